using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.Versioning;
using System.Text;
using Sprites.Protocol;

namespace Sprites.AspNetCore.Catalogs;

/// <summary>One run of the build's engine, which lists a group with nothing pruned. It starts at once.</summary>
[UnsupportedOSPlatform("browser")]
internal sealed class EngineQuery
{
    private readonly long startedAt = Stopwatch.GetTimestamp();
    private readonly EngineTimeLimits limits;
    private readonly Task<Outcome> run;

    public EngineQuery(GroupEntry group, EngineTimeLimits limits)
    {
        this.limits = limits;
        run = OnOwnThread(() => Run(group));
    }

    /// <summary>Why there is no answer, as a sentence. Null once there is one.</summary>
    public string? Problem =>
        run.IsCompleted ? run.Result.Problem : "The sprite engine is still listing them, so try again in a moment.";

    public bool IsDueForRetry =>
        run is { IsCompleted: true, Result: { Group: null } failure }
        && Stopwatch.GetElapsedTime(failure.EndedAt) >= limits.Retry;

    /// <summary>All callers share one deadline, so the waits of a page's icons do not add up.</summary>
    public GroupEntry? WaitForAnswer()
    {
        var timeLeft = limits.Wait - Stopwatch.GetElapsedTime(startedAt);
        return run.Wait(timeLeft > TimeSpan.Zero ? timeLeft : TimeSpan.Zero) ? run.Result.Group : null;
    }

    // Rendering cannot await, so the requests that wait for the engine may hold every thread of the pool.
    private static Task<T> OnOwnThread<T>(Func<T> work) =>
        Task.Factory.StartNew(work, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    private static ProcessStartInfo? CommandFor(GroupEntry group)
    {
        if (group.Assembly is null || BuildMetadata.CatalogFolder(group.Assembly) is not { } catalogFolder)
            return null;
        if (BuildMetadata.Engine(group.Assembly) is not var (engine, hosts) || !File.Exists(engine))
            return null;

        var stateFolder = Path.GetDirectoryName(Path.GetFullPath(catalogFolder))!;
        var host = Array.Find(hosts, File.Exists) ?? "dotnet";
        var command = new ProcessStartInfo(host, ["exec", engine, "whole", stateFolder, group.Name])
        {
            CreateNoWindow = true,

            // The engine ends when this pipe closes, so it never outlives the app.
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            StandardOutputEncoding = Encoding.UTF8,
        };

        // If the engine inherited these, dotnet watch would take it for the app and send it the hot reloads.
        command.Environment.Remove("DOTNET_STARTUP_HOOKS");
        command.Environment.Remove("DOTNET_MODIFIABLE_ASSEMBLIES");
        return command;
    }

    private Outcome Run(GroupEntry group)
    {
        if (CommandFor(group) is not { } command)
            return Outcome.Failure("The sprite engine that built the app is not on this machine.");

        try
        {
            using var engine = Process.Start(command)!;
            var output = OnOwnThread(engine.StandardOutput.ReadToEnd);
            if (!engine.WaitForExit(limits.Run))
            {
                engine.Kill();
                return Outcome.Failure($"The sprite engine did not finish in {limits.Run.TotalSeconds:0} seconds.");
            }

            if (engine.ExitCode != 0)
                return Outcome.Failure($"The sprite engine ended with code {engine.ExitCode}. Build the app again.");
            return CatalogFormat.Read(output.GetAwaiter().GetResult()) is { } catalog
                ? new Outcome(new GroupEntry(catalog), Problem: null)
                : Outcome.Failure($"The last build has no group '{group.Name}'. Build the app again.");
        }
        catch (Exception error) when (error is Win32Exception or IOException)
        {
            return Outcome.Failure($"The sprite engine could not be run: {error.Message}");
        }
    }

    private sealed record Outcome(GroupEntry? Group, string? Problem)
    {
        public long EndedAt { get; } = Stopwatch.GetTimestamp();

        public static Outcome Failure(string problem) => new(Group: null, problem);
    }
}
