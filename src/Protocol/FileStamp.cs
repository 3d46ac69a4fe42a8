using System.Globalization;

namespace Sprites.Protocol;

/// <summary>Size and time of a file. Stamps are compared for equality, so an older file is a change too.</summary>
internal static class FileStamp
{
    public const string Missing = "-";

    public static string Of(string path)
    {
        var file = new FileInfo(path);
        if (!file.Exists)
            return Directory.Exists(path) ? Text(Directory.GetLastWriteTimeUtc(path).Ticks) : Missing;

        // A link's own size and time say nothing of its target, which netstandard2.0 has no call to find.
        if ((file.Attributes & FileAttributes.ReparsePoint) != 0)
            return Checksum.OfFile(path) is { } checksum ? "link:" + checksum : Missing;
        return Text(file.Length) + ":" + Text(file.LastWriteTimeUtc.Ticks);
    }

    public static bool AllHold(IEnumerable<string[]> records) =>
        records.All(record => record[0] != RecordKind.Stamp || Of(record[1]) == record[2]);

    private static string Text(long number) => number.ToString(CultureInfo.InvariantCulture);
}
