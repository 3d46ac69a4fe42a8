using System.Runtime.InteropServices;

namespace Sprites.Engine.Watching;

/// <summary>Builds of a project take turns by this lock. The tasks take it by opening its file unshared.</summary>
internal static partial class ProjectLock
{
    // These are LOCK_EX, and EINTR, on both Linux and macOS.
    private const int Exclusive = 2;
    private const int Interrupted = 4;

    private const int RetryMilliseconds = 25;

    public static IDisposable Take(string path)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        while (true)
        {
            try
            {
                var file = File.OpenHandle(path, FileMode.OpenOrCreate, FileAccess.Read, FileShare.None);

                // On Unix the runtime would call flock for an unshared file, but the engine has that turned off.
                // Where the file system has no locks, we go on without one, as the runtime does.
                while (!OperatingSystem.IsWindows() && Lock((int)file.DangerousGetHandle(), Exclusive) != 0)
                {
                    if (Marshal.GetLastPInvokeError() != Interrupted)
                        break;
                }

                return file;
            }
            catch (IOException) when (File.Exists(path))
            {
                Thread.Sleep(RetryMilliseconds);
            }
        }
    }

    [LibraryImport("libc", EntryPoint = "flock", SetLastError = true)]
    [DefaultDllImportSearchPaths(DllImportSearchPath.SafeDirectories)]
    private static partial int Lock(int file, int operation);
}
