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

    public static string Line(params string[] fields) => new StringBuilder().AppendRecord(fields).ToString();

    public static string[] Fields(string line)
    {
        var fields = line.Split('\t');
        for (var i = 0; i < fields.Length; i++)
            fields[i] = Unescape(fields[i]);
        return fields;
    }

    public static List<string[]> Parse(string text)
    {
        var records = new List<string[]>();
        foreach (var line in text.Split('\n'))
        {
            var fields = Fields(line.TrimEnd('\r'));
            if (fields[0].Length > 0)
                records.Add(fields);
        }

        return records;
    }

    /// <summary>Appends a checksum of the lines, so that <see cref="ReadSealed"/> can detect a damaged file.</summary>
    public static IEnumerable<string> Seal(IEnumerable<string> lines)
    {
        var checksum = Checksum.OfNothing;
        foreach (var line in lines)
        {
            checksum = Checksum.Add(checksum, line, line.Length);
            yield return line;
        }

        yield return Checksum.Text(checksum);
    }

    /// <summary>The records of a sealed file, or null if it is missing or damaged.</summary>
    public static List<string[]>? ReadSealed(string path)
    {
        var text = ReadOrEmpty(path);
        var length = text.LastIndexOf('\n') + 1;
        var isWhole = text.Substring(length) == Checksum.Text(Checksum.Add(Checksum.OfNothing, text, length));
        return isWhole ? Parse(text.Substring(0, length)) : null;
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

    // A backslash becomes \b. If it were doubled, the replacements in Unescape could misread the letter after it.
    private static string Escape(string field) =>
        field.IndexOfAny(Special) < 0
            ? field
            : field.Replace("\\", @"\b").Replace("\t", @"\t").Replace("\n", @"\n").Replace("\r", @"\r");

    private static string Unescape(string field) =>
        field.IndexOfAny(Special) < 0
            ? field
            : field.Replace(@"\t", "\t").Replace(@"\n", "\n").Replace(@"\r", "\r").Replace(@"\b", "\\");
}
