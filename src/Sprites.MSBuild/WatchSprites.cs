using Microsoft.Build.Framework;
using Sprites.Protocol;

namespace Sprites.MSBuild;

/// <summary>Starts an engine that watches the project until this process ends, and passes on what it prints.</summary>
public sealed class WatchSprites : EngineTask
{
    /// <summary>The arguments after the project file, for the MSBuild that runs when files come or go.</summary>
    public string[] Arguments { get; set; } = [];

    /// <summary>Their folders are watched too, if they lie outside the project.</summary>
    public ITaskItem[] Inputs { get; set; } = [];

    /// <summary>Whether the project has build steps that generate our inputs, as a Sass compiler does.</summary>
    public bool HasSteps { get; set; }

    /// <summary>For dotnet watch: the task returns at once, and the engine watches until this process ends.</summary>
    public bool InBackground { get; set; }

    protected override void Run()
    {
        string[] arguments = ["exec", EngineFile, "watch", .. Options().ToArguments()];
        if (InBackground)
        {
            if (TryClaimProject() is { } claim)
                new Thread(() => WatchInBackground(arguments, claim)) { IsBackground = true }.Start();
            return;
        }

        Log.LogMessage(MessageImportance.High, "Sprites: watching for changes. Press Ctrl+C to stop.");
        var run = ChildProcess.Run(EngineHost, arguments, ProjectFolder, () => IsCancelled, line =>
            Log.LogMessage(MessageImportance.High, "{0}", line)
        );
        TaskErrors.EngineFailed(Log, ProjectFile, run);
    }

    /// <summary>Null if the project has a watcher already. dotnet watch loads it often, in several processes.</summary>
    private FileStream? TryClaimProject()
    {
        var path = LockFile + ".watcher";
        Directory.CreateDirectory(Path.GetDirectoryName(path));
        try
        {
            return new FileStream(path, FileMode.OpenOrCreate, FileAccess.Read, FileShare.None);
        }
        catch (IOException) when (File.Exists(path))
        {
            return null;
        }
    }

    // This prints to the console, because the task has returned and its log is closed.
    private void WatchInBackground(string[] arguments, FileStream claim)
    {
        using (claim)
        {
            var run = ChildProcess.Run(EngineHost, arguments, ProjectFolder, () => false, Console.WriteLine);
            if (run.Reason is { } reason)
                Console.WriteLine($"Sprites: stopped watching. {reason}");
        }
    }

    private WatchOptions Options() =>
        new()
        {
            ProjectFile = ProjectFile,
            StateFolder = StateFolder,
            OutputFolder = OutputFolder,
            LockFile = LockFile,
            EngineStamp = EngineStamp,
            HasSteps = HasSteps,
            IsUnderDotNetWatch = InBackground,
            Folders = [ProjectFolder, .. OtherFolders()],
            MSBuildCommand = [SdkHost, "msbuild", ProjectFile, .. Arguments],
        };

    private List<string> OtherFolders()
    {
        var folders = Inputs.Select(item => Path.GetDirectoryName(item.GetMetadata("FullPath"))).Distinct();
        List<string> outermost = [];
        foreach (var folder in folders.Where(Directory.Exists).OrderBy(folder => folder.Length))
        {
            if (!IsIn(ProjectFolder, folder) && !outermost.Exists(outer => IsIn(outer, folder)))
                outermost.Add(folder);
        }

        return outermost;
    }

    private static bool IsIn(string folder, string path) =>
        (path + Path.DirectorySeparatorChar).StartsWith(folder + Path.DirectorySeparatorChar, StringComparison.Ordinal);
}
