using Sprites.Engine.Files;
using Sprites.Engine.Model.Requests;
using Sprites.Protocol;
using Sprites.Protocol.Sources;

namespace Sprites.Engine.Watching;

/// <summary>
/// The files that the last build listed or read. It tells which changes the watcher can build without MSBuild.
/// </summary>
internal sealed class KnownFiles
{
    private readonly bool hasSteps;
    private readonly string outputFolder;
    private readonly HashSet<string> inputs;
    private readonly HashSet<string> outputs;
    private readonly HashSet<string> sourcesOfRequest;
    private readonly ILookup<string, Item> unmarked;

    public KnownFiles(BuildRequest request, bool hasSteps)
    {
        var project = request.Project;
        (this.hasSteps, outputFolder) = (hasSteps, project.OutputFolder);
        var stamps = LastRun.ReadResult(project.StateFolder)?.Where(record => record[0] == RecordKind.Stamp) ?? [];
        var files = request.Items.Where(item => item.Source.Type is not (ItemTypes.Group or ItemTypes.Using));
        inputs = SetOf(files.Select(PathOf).Concat(stamps.Select(record => record[1])));
        outputs = SetOf(WrittenFiles.Read(outputFolder).Keys.Append(Path.Combine(outputFolder, WrittenFiles.FileName)));
        sourcesOfRequest = SetOf(
            [project.File, project.ServiceWorker.File, .. request.Items.Select(item => item.Source.ProjectFile)]
        );
        unmarked = request.OfType(ItemTypes.UnmarkedStylesheet).ToLookup(PathOf, WrittenFiles.PathComparer);

        string PathOf(Item item) => project.FullPath(item.Spec);
    }

    /// <summary>Whether a change of this file or folder may change the request, which only MSBuild can make.</summary>
    public bool NeedsMSBuild(string path)
    {
        if (outputs.Contains(path) || WrittenFiles.PathComparer.Equals(path, outputFolder))
            return false;
        if (path == FileChanges.Unknown || sourcesOfRequest.Contains(path) || Directory.Exists(path))
            return true;

        // A deleted path matters only if it was an input or held one. Any other was an editor's temporary file.
        if (!File.Exists(path))
            return inputs.Contains(path) || inputs.Any(input => Paths.Below(path, input) is not null);
        return !inputs.Contains(path) || MayFeedStep(path) || HasFirstMark(path);
    }

    private static HashSet<string> SetOf(IEnumerable<string> paths) => new(paths, WrittenFiles.PathComparer);

    // A build step may turn this file into one of our inputs, and only MSBuild can run the step. Sass and the like are
    // always compiled by some step, even if the project does not tell us of it.
    private bool MayFeedStep(string path) =>
        SourceKinds.Of(path) is not SourceKind.None and var kind
        && (hasSteps || (kind == SourceKind.Style && !SourceKinds.IsCss(path)));

    // The request lists a stylesheet as one to rewrite only once it has a mark.
    private bool HasFirstMark(string path) =>
        unmarked[path].Any(item => SpriteMarks.AreIn(SourceText.Read(path).Text, item["QueryParameter"]));
}
