using Microsoft.Build.Utilities;

namespace Sprites.MSBuild;

/// <summary>The two errors that arise where the engine cannot report them. All others are the engine's.</summary>
internal static class TaskErrors
{
    public static void EngineFailed(TaskLoggingHelper log, string project, ChildProcess run)
    {
        var reason = run.Errors.Split('\n').Select(line => line.Trim()).FirstOrDefault(line => line.Length > 0);
        log.LogMessage(Microsoft.Build.Framework.MessageImportance.Low, "{0}", run.Errors);
        Report(
            log,
            "SPR9001",
            project,
            $"The sprite engine ended with exit code {run.ExitCode}. {reason} "
                + "It needs .NET 10 or later. Build again; with -v:detailed the log has all that it printed."
        );
    }

    public static void CannotUseFile(TaskLoggingHelper log, string project, string reason) =>
        Report(
            log,
            "SPR9002",
            project,
            $"A file of the sprite build cannot be used: {reason} "
                + "Check the folder's permissions and free space, and build again."
        );

    private static void Report(TaskLoggingHelper log, string code, string project, string message) =>
        log.LogError(null, code, null, project, 0, 0, 0, 0, "{0}", message);
}
