using System.Text;
using Sprites.Engine.Diagnostics;
using Sprites.Engine.Files;
using Sprites.Protocol;

namespace Sprites.Engine.Storage;

/// <summary>Keeps the <see cref="WrittenFiles"/> of one output folder, and deletes nothing that is not on it.</summary>
internal sealed class Ledger
{
    private readonly string folder;
    private readonly Dictionary<string, string[]> files;

    public Ledger(string outputFolder)
    {
        folder = outputFolder;
        ListFile = Path.Combine(folder, WrittenFiles.FileName);
        if (
            Records.Parse(Records.ReadOrEmpty(ListFile)) is [[WrittenFiles.Header, var version], ..]
            && version != WrittenFiles.Version
        )
        {
            throw Problems.NewerFileList(version).Exception(new Origin(ListFile, 1, 1));
        }

        files = WrittenFiles.Read(folder);
    }

    public string ListFile { get; }

    public bool Has(string path) => files.ContainsKey(path);

    /// <summary>
    /// Lists a file that is about to be written. Until <see cref="Confirm"/> is called, both its old and its new
    /// content count as ours, since the build may be killed in between.
    /// </summary>
    public void Announce(string path, Content content)
    {
        var hash = content.HashOfAnyLineEnds;

        // The entry is removed first, because a dictionary that ignores case would keep the old spelling of the path.
        files.Remove(path, out var former);
        files[path] = [.. (former ?? []).Where(other => other != hash), hash];
    }

    public void Confirm(string path) => files[path] = files[path][^1..];

    /// <summary>
    /// Deletes the listed files, except the kept ones. A file that the user has edited since we wrote it stays on the
    /// disk, and is only taken off the list.
    /// </summary>
    public List<string> DeleteAllBut(IReadOnlySet<string> kept)
    {
        var deleted = new List<string>();
        foreach (var path in files.Keys.ToList())
        {
            Disk.Delete(path + WrittenFiles.TemporarySuffix);
            if (kept.Contains(path))
                continue;

            if (Disk.ReadOrNull(path) is { } content && files[path].Contains(new Content(content).HashOfAnyLineEnds))
            {
                Disk.Delete(path);
                Disk.DeleteEmptyFolders(Path.GetDirectoryName(path)!, below: folder);
                deleted.Add(path);
            }

            files.Remove(path);
        }

        return deleted;
    }

    public void Save()
    {
        if (files.Count == 0)
        {
            Disk.Delete(ListFile);
            if (Path.GetFileName(folder) != "wwwroot")
                Disk.DeleteEmptyFolders(folder, below: Path.GetDirectoryName(folder)!);
            return;
        }

        var text = new StringBuilder().AppendRecord(WrittenFiles.Header, WrittenFiles.Version);
        foreach (var path in files.Keys.OrderBy(Relative, StringComparer.Ordinal))
            text.AppendRecord([WrittenFiles.Entry, Relative(path), .. files[path]]);
        Disk.Write(ListFile, Content.Of(text.ToString()));
    }

    private string Relative(string path) => Path.GetRelativePath(folder, path).Replace('\\', '/');
}
