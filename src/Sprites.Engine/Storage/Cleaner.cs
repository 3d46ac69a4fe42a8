using Sprites.Engine.Diagnostics;
using Sprites.Engine.Files;
using Sprites.Protocol;

namespace Sprites.Engine.Storage;

/// <summary>Deletes the files that we wrote, for dotnet clean and when outputs have become stale.</summary>
internal static class Cleaner
{
    public static string Run(string stateFolder, string outputFolder)
    {
        var report = new Report();
        report.Try(new Origin(outputFolder), () =>
        {
            Empty(outputFolder);
            if (LastOutputFolder(stateFolder) is { } last)
                Empty(last);
            return DeleteState(stateFolder, new HashSet<string>());
        });
        return new Response().WithDiagnostics(report).ToString();
    }

    /// <summary>
    /// The file that records the last output folder, so that our files there can be deleted when the project changes
    /// SpriteOutputPath.
    /// </summary>
    public static string OutputFolderNote(string stateFolder) => Path.Combine(stateFolder, "output-folder.txt");

    public static string? LastOutputFolder(string stateFolder)
    {
        var note = Records.ReadOrEmpty(OutputFolderNote(stateFolder));
        return note.Length == 0 || note.Contains('\0') ? null : ItemPaths.Full(stateFolder, note);
    }

    public static List<string> Empty(string outputFolder)
    {
        var ledger = new Ledger(outputFolder);
        if (!File.Exists(ledger.ListFile))
            return [];

        var deleted = ledger.DeleteAllBut(new HashSet<string>());
        ledger.Save();
        return [.. deleted, ledger.ListFile];
    }

    /// <summary>
    /// Deletes all files but the kept ones. The state folder holds no file of the user's, so no list is checked.
    /// </summary>
    public static List<string> DeleteState(string folder, IReadOnlySet<string> kept)
    {
        var files = Directory.Exists(folder) ? Directory.GetFiles(folder, "*", SearchOption.AllDirectories) : [];
        var stale = files.Where(file => !kept.Contains(file)).ToList();
        foreach (var file in stale)
        {
            Disk.Delete(file);
            Disk.DeleteEmptyFolders(Path.GetDirectoryName(file)!, below: Path.GetDirectoryName(folder)!);
        }

        return stale;
    }
}
