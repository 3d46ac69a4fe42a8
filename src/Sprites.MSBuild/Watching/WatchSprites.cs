using System.Collections.Concurrent;
using Microsoft.Build.Framework;
using Sprites.Protocol;

namespace Sprites.MSBuild;

/// <summary>
/// Builds the sprites anew after each change in the project: at once after an edit, and in a new MSBuild where globs
/// or the project's own steps have to run.
/// </summary>
public sealed class WatchSprites : EngineTask
{
    private static readonly ConcurrentDictionary<string, Thread> Watched = new();

    /// <summary>The command line for the new MSBuild, after the project.</summary>
    public string[] Arguments { get; set; } = [];

    /// <summary>Their folders are watched too, if they lie outside the project.</summary>
    public ITaskItem[] Inputs { get; set; } = [];

    /// <summary>Whether the project has steps that make our inputs of other files.</summary>
    public bool HasSteps { get; set; }

    /// <summary>Returns at once, and watches for as long as dotnet watch runs, within its process.</summary>
    public bool InBackground { get; set; }

    protected override void Run()
    {
        if (!InBackground)
        {
            Log.LogMessage(MessageImportance.High, "Sprites: watching for changes. Press Ctrl+C to stop.");
            Watch(text => Log.LogMessage(MessageImportance.High, "{0}", text));
        }
        else if (Environment.CommandLine.Contains("dotnet-watch"))
        {
            var thread = new Thread(WatchQuietly) { IsBackground = true };
            if (Watched.TryAdd(ProjectFile, thread))
                thread.Start();
        }
    }

    private void WatchQuietly()
    {
        try
        {
            Watch(Console.WriteLine);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            Console.WriteLine($"Sprites: stopped watching. {error.Message}");
        }
    }

    private void Watch(Action<string> print)
    {
        using var changes = new FileChanges(Folders(), path =>
            IsIn(Path.GetDirectoryName(StateFolder), path)
            || path.EndsWith(WrittenFiles.TemporarySuffix, StringComparison.Ordinal)
        );
        using var engine = new ResidentEngine(Host, EngineFile, ProjectFolder);
        engine.Start();
        if (!InBackground)
            changes.Add(FileChanges.Unknown);

        while (InBackground || !IsCancelled)
        {
            if (changes.Next() is not { Count: > 0 } paths)
                continue;
            var written = FileStamp.Of(Path.Combine(OutputFolder, WrittenFiles.FileName));
            if (LastTask() is not { } task || !AreEdits(paths, task) || !RunAgain(task, engine, print))
                RunMSBuild(print);

            // The page now reloads, and for that time dotnet watch cannot tell it of the next change.
            if (InBackground && written != FileStamp.Of(Path.Combine(OutputFolder, WrittenFiles.FileName)))
                Thread.Sleep(1000);
        }
    }

    private MakeSprites? LastTask()
    {
        // Without a log, since this may run long after MSBuild has ended the task.
        using var turn = WaitForTurn(isLogged: false);
        return SavedTask.Load(StateFolder);
    }

    /// <summary>Whether MSBuild would give the task the same items, and the project's steps would do nothing.</summary>
    private bool AreEdits(List<string> paths, MakeSprites task)
    {
        var listed = PathsOf([.. task.Images, .. task.IconSets, .. task.ImageLists]);
        var known = PathsOf([.. task.Sources, .. task.Content, .. task.Stylesheets]);
        var read = new HashSet<string>(
            BuildResult.Read(StateFolder)?.Stamps().Keys.AsEnumerable() ?? [],
            WrittenFiles.PathComparer
        );
        var ours = WrittenFiles.Read(OutputFolder);
        return paths.TrueForAll(path =>
            path != FileChanges.Unknown
            && (
                ours.ContainsKey(path)
                || Path.GetFileName(path) == WrittenFiles.FileName
                || (File.Exists(path) ? IsEdit(path) : IsGoneUnseen(path))
            )
        );

        bool IsEdit(string path) =>
            Path.GetExtension(path).ToLowerInvariant() switch
            {
                ".cs" or ".razor" or ".cshtml" or ".css" or ".js" or ".html" => !HasSteps
                    && (known.Contains(path) || read.Contains(path)),
                ".scss" or ".sass" or ".less" or ".styl" or ".ts" or ".tsx" or ".csproj" or ".props" or ".targets" =>
                    false,
                _ => listed.Contains(path) || read.Contains(path),
            };

        // An editor's temporary file.
        bool IsGoneUnseen(string path) =>
            !Directory.Exists(path) && !listed.Concat(known).Concat(read).Any(each => IsIn(path, each));

        static HashSet<string> PathsOf(ITaskItem[] items) =>
            new(items.Select(item => item.GetMetadata("FullPath")), WrittenFiles.PathComparer);
    }

    /// <summary>False if scoped CSS has changed, which the SDK has to bundle.</summary>
    private bool RunAgain(MakeSprites task, ResidentEngine engine, Action<string> print)
    {
        var before = ScopedCopies();
        (task.BuildEngine, task.Resident, task.IsEarly) = (new PrintedLog(print), engine, false);
        task.Execute();
        return before.SequenceEqual(ScopedCopies());

        List<string> ScopedCopies() =>
            Path.Combine(StateFolder, "scoped") is var folder && Directory.Exists(folder)
                ? [.. Directory.GetFiles(folder, "*", SearchOption.AllDirectories).Select(FileStamp.Of)]
                : [];
    }

    private void RunMSBuild(Action<string> print)
    {
        var run = ChildProcess.Run(Host, ["msbuild", ProjectFile, .. Arguments], ProjectFolder, () =>
            !InBackground && IsCancelled
        );
        if ((run.Output + run.Errors).Trim() is { Length: > 0 } text)
            print(text);
    }

    private IEnumerable<string> Folders() =>
        Inputs
            .Select(item => Path.GetDirectoryName(item.GetMetadata("FullPath")))
            .Where(folder => !IsIn(ProjectFolder, folder))
            .Distinct()
            .Where(Directory.Exists)
            .Append(ProjectFolder);

    private static bool IsIn(string folder, string path) =>
        (path + Path.DirectorySeparatorChar).StartsWith(folder + Path.DirectorySeparatorChar, StringComparison.Ordinal);
}
