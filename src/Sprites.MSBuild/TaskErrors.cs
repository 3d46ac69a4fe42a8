using Microsoft.Build.Utilities;

namespace Sprites.MSBuild;

/// <summary>The problems that arise where the engine cannot report them. All others are the engine's.</summary>
internal static class TaskErrors
{
    public static void EngineFailed(TaskLoggingHelper log, string project, ChildProcess run)
    {
        log.LogMessage(Microsoft.Build.Framework.MessageImportance.Low, "{0}", run.Errors);
        if (run.ExitCode == ChildProcess.NotStarted || run.Errors.Contains("You must install or update .NET"))
        {
            Report(log, "SPR9008", project,
                $"The sprite engine cannot start. {run.Reason} It needs the .NET 10 runtime or a later one on the "
                    + "machine that builds, whatever framework the project targets. Install that."
            );
            return;
        }

        Report(log, "SPR9001", project,
            $"The sprite engine ended with exit code {run.ExitCode}. {run.Reason} "
                + "Build again; with -v:detailed the log has all that it printed."
        );
    }

    public static void LateStylesheet(TaskLoggingHelper log, string stylesheet) =>
        log.LogWarning(null, "SPR3006", null, stylesheet, 1, 1, 0, 0,
            "A step of the build wrote this stylesheet after the sprites were made, so it is served as that step left "
                + "it, without sprites. Run the step before the compiler, as with BeforeTargets=\"BeforeCompile\"."
        );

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
