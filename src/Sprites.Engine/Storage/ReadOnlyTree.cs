using Sprites.Engine.Model.Requests;
using Sprites.Engine.Model.Results;
using Sprites.Protocol;

namespace Sprites.Engine.Storage;

/// <summary>
/// Moves the outputs into obj for a project whose source tree cannot be written. The app serves them from there.
/// </summary>
internal static class ReadOnlyTree
{
    public static BundleResult Relocate(BundleResult result, Project project) =>
        project.IsReadOnly
            ? result with { Files = [.. result.Files.SelectMany(file => Relocate(file, project))] }
            : result;

    public static string Note(Project project) =>
        $"{project.Relative(project.OutputFolder)} is read-only, so the plain copies were not written there. "
        + "The app serves and publishes them all the same.";

    private static OutputFile[] Relocate(OutputFile file, Project project)
    {
        if (project.IsInStateFolder(file.Path))
            return [file];
        if (file.Role != OutputRole.Asset || project.WebPath(file.Path) is not { } webPath)
            return [];

        // If the outputs are under version control, an earlier one lies at the usual path, and this copy must be served
        // in its place.
        var path = project.StatePath(StateLayout.Served, webPath);
        return [file with { Path = path, Role = OutputRole.Copy, WebPath = webPath, Replaces = file.Path }];
    }
}
