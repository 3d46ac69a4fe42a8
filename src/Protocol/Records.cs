using System.Text;

namespace Sprites.Protocol;

/// <summary>
/// The format of all files that the task and the engine exchange: a line per record, tabs between its fields.
/// It needs no library, which keeps the task loadable in every MSBuild and both sides quick to start.
/// </summary>
internal static class Records
{
    private static readonly char[] Special = ['\\', '\t', '\n', '\r'];

    public static StringBuilder AppendRecord(this StringBuilder text, params string[] fields)
    {
        for (var i = 0; i < fields.Length; i++)
        {
            text.Append(Escape(fields[i]));
            text.Append(i == fields.Length - 1 ? '\n' : '\t');
        }

        return text;
    }

    public static List<string[]> Parse(string text)
    {
        var records = new List<string[]>();
        foreach (var line in text.Split('\n'))
        {
            var fields = line.TrimEnd('\r').Split('\t');
            for (var i = 0; i < fields.Length; i++)
                fields[i] = Unescape(fields[i]);
            if (fields[0].Length > 0)
                records.Add(fields);
        }

        return records;
    }

    /// <summary>Ends the text with a checksum, by which <see cref="ReadSealed"/> tells a damaged file.</summary>
    public static string Seal(StringBuilder text)
    {
        var body = text.ToString();
        return body + Checksum(body, body.Length);
    }

    /// <summary>The records of a sealed file, or null if it is missing or damaged.</summary>
    public static List<string[]>? ReadSealed(string path)
    {
        var text = ReadOrEmpty(path);
        var length = text.LastIndexOf('\n') + 1;
        return text.Substring(length) == Checksum(text, length) ? Parse(text.Substring(0, length)) : null;
    }

    public static string ReadOrEmpty(string path)
    {
        try
        {
            return File.Exists(path) ? File.ReadAllText(path) : "";
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return "";
        }
    }

    private static string Checksum(string text, int length)
    {
        var hash = 14695981039346656037;
        for (var i = 0; i < length; i++)
            hash = unchecked((hash ^ text[i]) * 1099511628211);
        return $"{hash:x16}";
    }

    private static string Escape(string field) =>
        field.IndexOfAny(Special) < 0
            ? field
            : field.Replace("\\", @"\b").Replace("\t", @"\t").Replace("\n", @"\n").Replace("\r", @"\r");

    private static string Unescape(string field) =>
        field.IndexOfAny(Special) < 0
            ? field
            : field.Replace(@"\t", "\t").Replace(@"\n", "\n").Replace(@"\r", "\r").Replace(@"\b", "\\");
}
