using Sprites.Engine.Diagnostics;
using Sprites.Protocol;

namespace Sprites.Engine.Storage;

/// <summary>
/// The only code that changes files. A file appears whole or not at all, and a failure is a coded error.
/// </summary>
internal static class Disk
{
    public static byte[]? ReadOrNull(string path) =>
        File.Exists(path) ? Attempt(path, () => File.ReadAllBytes(path)) : null;

    public static bool Holds(string path, Content content) =>
        new FileInfo(path) is { Exists: true } file
        && file.Length == content.Length
        && Attempt(path, () => StartsWith(path, content));

    public static void Write(string path, Content content)
    {
        if (!Holds(path, content))
            WriteAll([new OutputFile(path, OutputRole.Source, content, new Origin(path))]);
    }

    /// <summary>
    /// Replaces no file until all are on the disk, so a full disk leaves the last outputs as they were.
    /// </summary>
    public static void WriteAll(List<OutputFile> files)
    {
        try
        {
            foreach (var (path, _, content, _) in files)
            {
                Attempt(path, () => Directory.CreateDirectory(Path.GetDirectoryName(path)!));
                Attempt(path, () => Create(path + WrittenFiles.TemporarySuffix, content!));
            }

            foreach (var (path, _, _, _) in files)
                Attempt(path, () => File.Move(path + WrittenFiles.TemporarySuffix, path, overwrite: true));
        }
        catch (ProblemException)
        {
            foreach (var file in files)
                Delete(file.Path + WrittenFiles.TemporarySuffix);
            throw;
        }
    }

    public static void Delete(string path)
    {
        if (File.Exists(path))
            Attempt(path, () => File.Delete(path));
    }

    public static void DeleteEmptyFolders(string folder, string below)
    {
        while (
            Requests.Project.Below(below, folder) is not null
            && Directory.Exists(folder)
            && !Directory.EnumerateFileSystemEntries(folder).Any()
        )
        {
            Attempt(folder, () => Directory.Delete(folder));
            folder = Path.GetDirectoryName(folder)!;
        }
    }

    private static bool StartsWith(string path, Content content)
    {
        using var file = File.OpenRead(path);
        var (buffer, isSame) = (new byte[32 << 10], true);
        content.Read(chunk =>
        {
            while (isSame && !chunk.IsEmpty)
            {
                var count = file.Read(buffer, 0, Math.Min(buffer.Length, chunk.Length));
                isSame = count > 0 && chunk.StartsWith(buffer.AsSpan(0, count));
                chunk = chunk[count..];
            }
        });
        return isSame;
    }

    private static void Create(string path, Content content)
    {
        using var file = new FileStream(path, FileMode.Create, FileAccess.Write);
        content.Read(file.Write);
    }

    private static void Attempt(string path, Action action) => Attempt(path, () =>
        {
            action();
            return true;
        });

    // On Windows, a virus scanner or the web server holds a file for a moment.
    private static T Attempt<T>(string path, Func<T> action)
    {
        for (var attempt = 1; ; attempt++)
        {
            try
            {
                return action();
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException)
            {
                if (attempt == 6)
                    throw Problems.CannotWrite(path, error.Message).Exception();
                Thread.Sleep(10 << attempt);
            }
        }
    }
}
