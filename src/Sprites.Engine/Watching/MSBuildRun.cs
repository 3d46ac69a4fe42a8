using System.Diagnostics;
using System.Text;
using Sprites.Protocol;

namespace Sprites.Engine.Watching;

/// <summary>Has a new MSBuild list the project's items, run its steps and build the sprites.</summary>
internal static class MSBuildRun
{
    public static void Run(WatchOptions options, Action<string> print)
    {
        var start = new ProcessStartInfo(options.MSBuildCommand[0], options.MSBuildCommand[1..])
        {
            WorkingDirectory = Path.GetDirectoryName(options.ProjectFile),
            CreateNoWindow = true,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            StandardOutputEncoding = Encoding.UTF8,
        };

        // The task has set these so that the engine collects garbage often. Inherited, they would slow MSBuild down.
        start.Environment.Remove("DOTNET_GCgen0size");
        start.Environment.Remove("DOTNET_GCgen0MaxBudget");

        using var process = Process.Start(start)!;
        AppDomain.CurrentDomain.ProcessExit += Stop;
        process.StandardInput.Close();
        while (process.StandardOutput.ReadLine() is { } line)
            print(line);
        process.WaitForExit();
        AppDomain.CurrentDomain.ProcessExit -= Stop;

        void Stop(object? sender, EventArgs exit) => process.Kill(entireProcessTree: true);
    }
}
