using System.Collections.Concurrent;
using Microsoft.Build.Framework;
using Sprites.Protocol;

namespace Sprites.MSBuild;

/// <summary>
/// Builds the sprites anew after each change in the project, in a new MSBuild so that globs find new files.
/// </summary>
public sealed class WatchSprites : EngineTask
{
    private static readonly ConcurrentDictionary<string, Thread> Watched = new();

    /// <summary>The command line for the new MSBuild, after the project.</summary>
    public string[] Arguments { get; set; } = [];

    /// <summary>Their folders are watched too, if they lie outside the project.</summary>
    public ITaskItem[] Inputs { get; set; } = [];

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
        using var changed = new AutoResetEvent(!InBackground);
        var watchers = Folders().Select(folder => Watcher(folder, changed)).ToList();
        try
        {
            while (InBackground || !IsCancelled)
            {
                if (!changed.WaitOne(200))
                    continue;

                // Editors save in several steps.
                while (changed.WaitOne(60))
                    continue;
                var run = ChildProcess.Run(Host, ["msbuild", ProjectFile, .. Arguments], ProjectFolder, () =>
                    !InBackground && IsCancelled
                );
                if ((run.Output + run.Errors).Trim() is { Length: > 0 } text)
                    print(text);
            }
        }
        finally
        {
            watchers.ForEach(watcher => watcher.Dispose());
        }
    }

    private IEnumerable<string> Folders() =>
        Inputs
            .Select(item => Path.GetDirectoryName(item.GetMetadata("FullPath")))
            .Where(folder => !IsIn(ProjectFolder, folder))
            .Distinct()
            .Where(Directory.Exists)
            .Append(ProjectFolder);

    private FileSystemWatcher Watcher(string folder, AutoResetEvent changed)
    {
        var watcher = new FileSystemWatcher(folder) { IncludeSubdirectories = true };
        watcher.Changed += Notice;
        watcher.Created += Notice;
        watcher.Deleted += Notice;
        watcher.Renamed += Notice;
        watcher.EnableRaisingEvents = true;
        return watcher;

        // Our own writing causes one more build at most, which writes nothing.
        void Notice(object sender, FileSystemEventArgs change)
        {
            var parts = (change.Name ?? "").Split('/', '\\');
            var isNoise =
                parts.Any(part => part is "bin" or "obj" or "node_modules" or ".git" or ".vs")
                || IsIn(Path.GetDirectoryName(StateFolder), change.FullPath)
                || change.FullPath.EndsWith(WrittenFiles.TemporarySuffix, StringComparison.Ordinal)
                || (IsIn(OutputFolder, change.FullPath) && change is RenamedEventArgs);
            if (!isNoise)
                changed.Set();
        }
    }

    private static bool IsIn(string folder, string path) =>
        (path + Path.DirectorySeparatorChar).StartsWith(folder + Path.DirectorySeparatorChar, StringComparison.Ordinal);
}
