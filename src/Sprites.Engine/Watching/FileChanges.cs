using Sprites.Protocol;

namespace Sprites.Engine.Watching;

/// <summary>Gathers the paths that change in some folders.</summary>
internal sealed class FileChanges : IDisposable
{
    /// <summary>Stands in for a path if we cannot tell what has changed, as when the system has lost events.</summary>
    public const string Unknown = "";

    // Editors save a file in several steps, so a change counts as complete only after this long without another.
    private const int QuietMilliseconds = 20;

    private readonly List<FileSystemWatcher> watchers;
    private readonly AutoResetEvent changed = new(false);
    private readonly HashSet<string> paths = new(WrittenFiles.PathComparer);
    private readonly Func<string, bool> isIgnored;

    public FileChanges(IEnumerable<string> folders, Func<string, bool> isIgnored)
    {
        this.isIgnored = isIgnored;
        watchers = [.. folders.Select(Watch)];
    }

    /// <summary>Waits for a change, and then until no more follow.</summary>
    public List<string> Next()
    {
        changed.WaitOne();
        while (changed.WaitOne(QuietMilliseconds))
            continue;
        lock (paths)
        {
            var all = paths.ToList();
            paths.Clear();
            return all;
        }
    }

    public void Dispose()
    {
        watchers.ForEach(watcher => watcher.Dispose());
        changed.Dispose();
    }

    private static bool IsToolFolder(string name) => name is "bin" or "obj" or "node_modules" or ".git" or ".vs";

    private void Add(string path)
    {
        lock (paths)
            paths.Add(path);
        changed.Set();
    }

    private FileSystemWatcher Watch(string folder)
    {
        var watcher = new FileSystemWatcher(folder) { IncludeSubdirectories = true };

        // A folder's time changes with its files, which have events of their own.
        watcher.Changed += (_, change) => Notice(Directory.Exists(change.FullPath) ? null : change.Name);
        watcher.Created += (_, change) => Notice(change.Name);
        watcher.Deleted += (_, change) => Notice(change.Name);
        watcher.Renamed += (_, change) => Array.ForEach([change.OldName, change.Name], Notice);
        watcher.Error += (_, _) => Add(Unknown);
        watcher.EnableRaisingEvents = true;
        return watcher;

        void Notice(string? name)
        {
            if (name is null || name.Split('/', '\\').Any(IsToolFolder))
                return;

            var path = Path.Combine(folder, name);
            if (!isIgnored(path))
                Add(path);
        }
    }
}
