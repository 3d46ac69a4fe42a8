using Sprites.Protocol;

namespace Sprites.MSBuild;

/// <summary>Deletes the files that we wrote, and no others.</summary>
public sealed class CleanSprites : EngineTask
{
    protected override void Run()
    {
        if (!File.Exists(Path.Combine(OutputFolder, WrittenFiles.FileName)) && !Directory.Exists(StateFolder))
            return;

        using var turn = WaitForTurn();
        RunEngine("clean", StateFolder, OutputFolder).LogDiagnostics(Log);
    }
}
