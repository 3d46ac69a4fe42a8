using Sprites.Engine.Model.Requests;
using Sprites.Engine.Model.Results;
using Sprites.Protocol;

namespace Sprites.Engine.Outputs;

/// <summary>
/// A Release build renders a bundle twice: once for wwwroot, as in every configuration, and once with its images in
/// their smallest form. The app serves the second set, so every stylesheet and manifest that it serves names the
/// smaller images.
/// </summary>
internal static class SmallerCopies
{
    public static BundleResult Join(BundleResult plain, BundleResult smaller, bool hasTemplates, Project project)
    {
        var served = smaller.Files.Where(file => project.IsInStateFolder(file.Path)).ToList();
        var replaced = served.Select(file => file.Replaces).ToHashSet();
        var inProject = plain.Files.Where(file => !project.IsInStateFolder(file.Path)).ToList();
        List<OutputFile> files =
        [
            .. inProject.Select(file => replaced.Contains(file.Path) ? file with { Role = OutputRole.Source } : file),
            .. served.Select(file => file with { Summary = SummaryOf(file, smaller) }),
        ];

        // Sass and the like, and the output of templates, name the hashed PNG and may be compiled into files that we
        // cannot rewrite. So that PNG is served as well.
        if (hasTemplates || inProject.Exists(file => HashedCopies.IsSassOrLike(file.Path)))
        {
            files.AddRange(
                plain.Files.Where(file =>
                    file.IsImmutable
                    && project.IsInStateFolder(file.Path)
                    && !served.Exists(each => each.Path == file.Path)
                )
            );
        }

        // A template may leave out the ?v= by which a URL is recognised and given its hashed name. So the smaller file
        // is also served under its plain name.
        var renamed = smaller.Files.Where(file =>
            hasTemplates && file.Version is not null && !inProject.Exists(each => each.Path == file.Path)
        );
        files.AddRange(
            renamed.Select(file =>
                OutputFile.ServedAt(project.WebPath(file.Path)!, file.Content!, file.Origin, project)
            )
        );
        return new BundleResult(files, smaller.Placements, plain.Diagnostics);
    }

    private static string? SummaryOf(OutputFile copy, BundleResult smaller) =>
        copy.IsImmutable && Path.GetExtension(copy.Path) is ".png" or ".webp"
            ? smaller.Files.FirstOrDefault(file => file.Content == copy.Content && file.Summary is not null)?.Summary
            : copy.Summary;
}
