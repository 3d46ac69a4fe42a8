using Sprites.Engine.Diagnostics;
using Sprites.Engine.Files;
using Sprites.Protocol;

namespace Sprites.Engine.Storage;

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

    /// <summary>Remembers the output folder, so that its files can go when the project names another.</summary>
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

    /// <summary>Everything in the state folder is ours, so it needs no list.</summary>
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
