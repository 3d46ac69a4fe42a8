namespace Sprites.Protocol;

/// <summary>
/// The list of files that we wrote, each with the hashes it may have. It lies among the outputs and not in obj,
/// so it survives with them when obj is deleted or the outputs are committed.
/// </summary>
internal static class WrittenFiles
{
    public const string FileName = ".sprites-files";
    public const string Header = "sprites-files";
    public const string Version = "1";
    public const string Entry = "file";

    /// <summary>Ends the name of a file that is still being written.</summary>
    public const string TemporarySuffix = ".sprites-tmp";

    /// <summary>
    /// Ignores letter case on Windows and on macOS (which has /System/Library), as their usual file systems do.
    /// </summary>
    public static readonly StringComparer PathComparer =
        Path.DirectorySeparatorChar == '\\' || Directory.Exists("/System/Library")
            ? StringComparer.OrdinalIgnoreCase
            : StringComparer.Ordinal;

    public static Dictionary<string, string[]> Read(string outputFolder)
    {
        var files = new Dictionary<string, string[]>(PathComparer);
        foreach (var record in Records.Parse(Records.ReadOrEmpty(Path.Combine(outputFolder, FileName))))
        {
            if (record.Length >= 3 && record[0] == Entry && record[1].IndexOfAny(Path.GetInvalidPathChars()) < 0)
                files[Path.GetFullPath(Path.Combine(outputFolder, record[1]))] = [.. record.Skip(2)];
        }

        return files;
    }
}
