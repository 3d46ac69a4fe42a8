using System.Diagnostics;

namespace Sprites.IconPacker;

internal static class Programs
{
    public static void Run(string folder, string program, params string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
        };
        using var process = Process.Start(start)!;
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        if (process.ExitCode != 0)
            throw new IOException($"'{program} {string.Join(' ', arguments)}' failed. {output}".Trim());
    }
}
