using Sprites.Engine.Files;
using Sprites.Engine.Model.Requests;
using Sprites.Protocol;

namespace Sprites.Engine.Watching;

/// <summary>
/// Builds the sprites anew after each change: by itself after an edit, and otherwise through MSBuild.
/// </summary>
internal sealed class Watcher(WatchOptions options, Func<BuildRequest, string> build, Action<string> print)
{
    // After a change of our files, the next build waits this long. While the page reloads, it is not connected to
    // dotnet watch and would miss a second change.
    private const int ReloadMilliseconds = 1000;

    private readonly Rebuilder rebuilder = new(options, build, print);

    /// <summary>It goes on until the process ends.</summary>
    public void Run()
    {
        using var changes = new FileChanges(options.Folders, IsIgnored);
        var list = Path.Combine(options.OutputFolder, WrittenFiles.FileName);

        // Unless dotnet watch has just built the project, files may have come or gone since the last request.
        for (List<string> paths = options.IsUnderDotNetWatch ? [] : [FileChanges.Unknown]; ; paths = changes.Next())
        {
            var written = FileStamp.Of(list);
            if (!TryRebuild(paths))
                MSBuildRun.Run(options, print);
            if (options.IsUnderDotNetWatch && written != FileStamp.Of(list))
                Thread.Sleep(ReloadMilliseconds);
        }
    }

    private bool TryRebuild(List<string> paths)
    {
        try
        {
            return rebuilder.TryRebuild(paths);
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            // Watching must outlast a failed build. If the cause remains, the build in MSBuild reports it with a code.
            return false;
        }
    }

    private bool IsIgnored(string path) =>
        Paths.Below(Path.GetDirectoryName(options.StateFolder)!, path) is not null
        || path.EndsWith(WrittenFiles.TemporarySuffix, StringComparison.Ordinal);
}
