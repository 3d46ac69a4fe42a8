using Sprites.Engine.Collecting;
using Sprites.Engine.Files;
using Sprites.Engine.Model.Requests;
using Sprites.Protocol;

namespace Sprites.Engine.Watching;

/// <summary>Builds the saved request again in this process, which spares the seconds that MSBuild takes.</summary>
/// <param name="options">Of the watch command.</param>
/// <param name="build">Runs a request, and returns the response.</param>
/// <param name="print">Takes a line for the user.</param>
internal sealed class Rebuilder(WatchOptions options, Func<BuildRequest, string> build, Action<string> print)
{
    private readonly string state = options.StateFolder;

    /// <summary>Returns false if these changes need MSBuild.</summary>
    public bool TryRebuild(List<string> changedPaths)
    {
        using var turn = ProjectLock.Take(options.LockFile);
        var saved = Records.ReadOrEmpty(Path.Combine(state, StateFiles.Request));
        if (saved.Length == 0)
            return false;

        // An ordinary build may have run since, and its request would rename files that a running app serves.
        var request = RequestFile.Read(state, namesOnly: false);
        if (!request.Project.IsWatched || request.Project["Engine"] != options.EngineStamp)
            return false;
        if (changedPaths.Exists(new KnownFiles(request, options.HasSteps).NeedsMSBuild))
            return false;

        var current = WithCurrentStamps(saved, request.Project);
        if (current == saved && LastRun.ReadResult(state) is { } result && LastRun.Renew(state, result))
            return true;

        var scoped = StampsOfScopedCopies(request.Project);
        LastRun.Replace(state, current);
        ProjectLines.Forget();
        Print(Records.Parse(build(RequestFile.Read(state, namesOnly: false))));

        // If a copy of scoped CSS has changed, MSBuild must still run, because only the SDK can bundle it.
        return scoped.SequenceEqual(StampsOfScopedCopies(request.Project));
    }

    /// <summary>The request as the task would write it now, so that the next build finds nothing to do.</summary>
    private static string WithCurrentStamps(string request, Project project)
    {
        var records = Records.Parse(request);
        List<string> specs = [];
        foreach (var record in records)
        {
            if (record[0] == RecordKind.Item)
                specs.Add(record[1]);

            // The stamps belong to the items just before them, so both lists are walked from their ends.
            for (var i = 1; record[0] == RecordKind.ImageStamps && i < record.Length; i++)
                record[^i] = record[^i].Length == 0 ? "" : FileStamp.Of(project.FullPath(specs[^i]));
        }

        return string.Concat(records.Select(Records.Line));
    }

    private static List<string> StampsOfScopedCopies(Project project) =>
        project.StatePath(StateLayout.Scoped) is var folder && Directory.Exists(folder)
            ? [.. Directory.GetFiles(folder, "*", SearchOption.AllDirectories).Order().Select(FileStamp.Of)]
            : [];

    /// <summary>Prints what MSBuild's minimal log would have.</summary>
    private void Print(List<string[]> response)
    {
        foreach (var record in response)
        {
            if (record is [RecordKind.Message, var message])
                print("  " + message);
            if (record is [RecordKind.Diagnostic, var severity, var code, var text, var file, var line, var column])
                print($"{file}({line},{column}): {severity} {code}: {text}");
        }
    }
}
