using Sprites.Engine.Diagnostics;
using Sprites.Protocol;

namespace Sprites.Engine.Files;

/// <summary>
/// The only code that changes files. A file appears whole or not at all, and a failure is a coded error.
/// </summary>
internal static class Disk
{
    // The wait doubles after each failure, so all attempts together take about 0.6 seconds.
    private const int MostAttempts = 6;
    private const int FirstWaitMilliseconds = 20;

    public static byte[]? ReadOrNull(string path) =>
        File.Exists(path) ? Attempt(path, () => File.ReadAllBytes(path)) : null;

    public static bool Holds(string path, Content content) =>
        new FileInfo(path) is { Exists: true } file
        && file.Length == content.Length
        && HasSameCase(path)
        && content.Bytes.AsSpan().SequenceEqual(ReadOrNull(path));

    public static void Write(string path, Content content)
    {
        if (!Holds(path, content))
            WriteAll([(path, content)]);
    }

    /// <summary>
    /// Writes all files or none. Each is first written under a temporary name, and if one then cannot be moved into
    /// place, those already replaced are restored. So a failure leaves the last build's outputs, which match each
    /// other.
    /// </summary>
    public static void WriteAll(List<(string Path, Content Content)> files)
    {
        var replaced = new List<(string Path, byte[]? Former)>();
        try
        {
            foreach (var (path, content) in files)
            {
                Attempt(path, () => Directory.CreateDirectory(Path.GetDirectoryName(path)!));
                Attempt(path, () => File.WriteAllBytes(path + WrittenFiles.TemporarySuffix, content.Bytes));
            }

            foreach (var (path, _) in files)
            {
                var former = files.Count > 1 ? ReadOrNull(path) : null;
                if (File.Exists(path) && !HasSameCase(path))
                    Delete(path);
                Attempt(path, () => File.Move(path + WrittenFiles.TemporarySuffix, path, overwrite: true));
                replaced.Add((path, former));
            }
        }
        catch (ProblemException)
        {
            files.ForEach(file => Delete(file.Path + WrittenFiles.TemporarySuffix));
            foreach (var (path, former) in replaced)
            {
                if (former is null)
                    Delete(path);
                else
                    Write(path, new Content(former));
            }

            throw;
        }
    }

    /// <summary>Whether the system forbids new files in a folder, or in the nearest one above it that exists.</summary>
    public static bool IsReadOnly(string folder)
    {
        // These are EROFS on Linux and macOS, and ERROR_WRITE_PROTECT on Windows.
        int[] readOnlyDisk = [30, unchecked((int)0x80070013)];
        while (!Path.Exists(folder) && Path.GetDirectoryName(folder) is { } parent)
            folder = parent;
        try
        {
            var probe = Path.Combine(folder, Environment.ProcessId + WrittenFiles.TemporarySuffix);
            File.OpenHandle(probe, FileMode.Create, FileAccess.Write, options: FileOptions.DeleteOnClose).Dispose();
            return false;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return error is UnauthorizedAccessException || readOnlyDisk.Contains(error.HResult);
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

    /// <summary>False for icons.png where the disk has Icons.png, which most web servers would not find.</summary>
    private static bool HasSameCase(string path) =>
        OperatingSystem.IsLinux()
        || Path.GetFileName(path) is var name
            && !Directory
                .EnumerateFiles(Path.GetDirectoryName(path)!, name)
                .Select(Path.GetFileName)
                .Any(found => found != name && name.Equals(found, StringComparison.OrdinalIgnoreCase));

    private static void Attempt(string path, Action action) => Attempt(path, () =>
        {
            action();
            return true;
        });

    // A failure is tried again, because on Windows a virus scanner or the web server may hold a file for a moment.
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
                if (attempt == MostAttempts)
                    throw Problems.CannotWrite(path, error.Message).Exception();
                Thread.Sleep(FirstWaitMilliseconds << (attempt - 1));
            }
        }
    }
}
