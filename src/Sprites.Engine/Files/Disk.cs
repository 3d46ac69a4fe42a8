using Sprites.Engine.Diagnostics;
using Sprites.Protocol;

namespace Sprites.Engine.Files;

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
        && content.Bytes.AsSpan().SequenceEqual(ReadOrNull(path));

    public static void Write(string path, Content content)
    {
        if (!Holds(path, content))
            WriteAll([(path, content)]);
    }

    /// <summary>
    /// Replaces no file until all are on the disk, so a full disk leaves the last outputs as they were.
    /// </summary>
    public static void WriteAll(List<(string Path, Content Content)> files)
    {
        try
        {
            foreach (var (path, content) in files)
            {
                Attempt(path, () => Directory.CreateDirectory(Path.GetDirectoryName(path)!));
                Attempt(path, () => File.WriteAllBytes(path + WrittenFiles.TemporarySuffix, content.Bytes));
            }

            foreach (var (path, _) in files)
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
            Paths.Below(below, folder) is not null
            && Directory.Exists(folder)
            && !Directory.EnumerateFileSystemEntries(folder).Any()
        )
        {
            Attempt(folder, () => Directory.Delete(folder));
            folder = Path.GetDirectoryName(folder)!;
        }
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
