using Sprites.Protocol;

namespace Sprites.MSBuild;

/// <summary>Deletes the files that we wrote, and no others.</summary>
public sealed class CleanSprites : EngineTask
{
    protected override void Run()
    {
        if (!File.Exists(Path.Combine(OutputFolder, WrittenFiles.FileName)) && !HasState())
            return;

        using var turn = WaitForTurn();
        RunEngine("clean", StateFolder, OutputFolder).LogDiagnostics(Log);
    }

    // Each web project has the list of its items there, even if it has no sprites.
    private bool HasState() =>
        Directory.Exists(StateFolder)
        && Directory.EnumerateFileSystemEntries(StateFolder).Any(path => Path.GetFileName(path) != StateFiles.Items);
}
