using System.Collections.Concurrent;
using Sprites.Engine.Diagnostics;
using Sprites.Engine.Text;
using Sprites.Protocol;
using Sprites.Protocol.Sources;

namespace Sprites.Engine.Files;

/// <summary>All reading goes through here, so the next build knows exactly what this one depended on.</summary>
internal sealed class InputFiles
{
    private readonly ConcurrentDictionary<string, string> stamps = new();
    private readonly ConcurrentDictionary<string, string> sourceStamps = new();

    /// <summary>
    /// Each file that this run depends on, with its stamp. Images whose stamps are in the request are left out.
    /// </summary>
    public IEnumerable<KeyValuePair<string, string>> Stamps =>
        sourceStamps.Concat(stamps.Where(stamp => !sourceStamps.ContainsKey(stamp.Key)));

    /// <summary>
    /// Notes that this run depends on a file, and returns its stamp. Call it before reading the file, so that an edit
    /// made in between is noticed by the next build.
    /// </summary>
    public string Stamp(string path, string stampInRequest = "") =>
        stampInRequest.Length > 0 ? stampInRequest : stamps.GetOrAdd(path, FileStamp.Of);

    /// <summary>Whether a file was read only by the scanner, so that only its mentions can affect this run.</summary>
    public bool IsOnlySource(string path) => !stamps.ContainsKey(path);

    public bool Exists(string path) => Stamp(path) != FileStamp.Missing;

    public byte[] Read(string path, long limit = Limits.FileBytes, string stampInRequest = "")
    {
        if (Stamp(path, stampInRequest) == FileStamp.Missing)
            throw Problems.MissingFile(path).Exception();

        try
        {
            using var file = File.OpenHandle(path, share: FileShare.ReadWrite | FileShare.Delete);
            var length = RandomAccess.GetLength(file);
            if (length > limit)
                throw Problems.PastLimit(path, "bytes", limit).Exception();

            var bytes = GC.AllocateUninitializedArray<byte>((int)length);
            var filled = 0;
            while (filled < length && RandomAccess.Read(file, bytes.AsSpan(filled), filled) is > 0 and var count)
                filled += count;
            return filled == length ? bytes : bytes[..filled];
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or NotSupportedException)
        {
            throw Problems.UnreadableFile(path, Directory.Exists(path) ? "it is a folder." : error.Message).Exception();
        }
    }

    public string ReadText(string path) => TextFile.Plain(Read(path, Limits.TextFileBytes), path);

    /// <summary>
    /// A folder's entries in a fixed order. The run then depends on the folder's time, which changes when an entry is
    /// added or removed.
    /// </summary>
    public string[] List(string folder) =>
        Exists(folder) && Directory.Exists(folder)
            ?
            [
                .. Directory
                    .GetFileSystemEntries(folder, "*", new EnumerationOptions { AttributesToSkip = 0 })
                    .Order(StringComparer.Ordinal),
            ]
            : [];

    /// <summary>
    /// The file as it is spelt on disk, whatever the letter case and the form of accents, or null if there is none.
    /// Only the part below <paramref name="root"/> is compared.
    /// </summary>
    public string? Find(string root, string relativePath)
    {
        var path = root;
        foreach (var part in relativePath.Split('/', StringSplitOptions.RemoveEmptyEntries))
        {
            if (Entry(path, part) is not { } found)
                return null;
            path = found;
        }

        return Exists(path) && !Directory.Exists(path) ? path : null;
    }

    // This avoids List, which would make the run depend on the folder's time. Our own outputs change the time of
    // wwwroot, so the next build would never be up to date.
    private static bool ExistsAsSpelt(string folder, string name, string exact) =>
        Path.Exists(exact)
        && (OperatingSystem.IsLinux() || Directory.EnumerateFileSystemEntries(folder, name).Contains(exact));

    /// <summary>The text of markup, code or a script, which only the <see cref="Scanner"/> looks into.</summary>
    public SourceText ReadSource(string path)
    {
        sourceStamps.GetOrAdd(path, _ => stamps.GetValueOrDefault(path) ?? FileStamp.Of(path));
        return SourceText.Read(path);
    }

    /// <summary>For a file whose faults are reported elsewhere, or do not matter.</summary>
    public string ReadTextOrEmpty(string path) => new Report().Try(new Origin(path), () => ReadText(path)) ?? "";

    private string? Entry(string folder, string name)
    {
        var exact = Path.GetFullPath(Path.Combine(folder, name));
        if (name is "." or ".." || ExistsAsSpelt(folder, name, exact))
            return exact;

        var wanted = Accents.Compose(name);
        return List(folder)
            .FirstOrDefault(entry =>
                Accents.Compose(Path.GetFileName(entry)).Equals(wanted, StringComparison.OrdinalIgnoreCase)
            );
    }
}
