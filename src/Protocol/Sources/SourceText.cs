using System.Text;

namespace Sprites.Protocol.Sources;

/// <summary>The text of a source file. It is empty if the file is binary or cannot be read.</summary>
internal sealed class SourceText(string text, SourceKind kind)
{
    // A larger file counts as empty. No editor or compiler copes with one, and a string cannot hold much more.
    private const long MostBytes = 512 << 20;

    private const int SampleBytes = 4096;

    // What a decoder gives for bytes that make no character.
    private const char Undecodable = '\uFFFD';

    private List<int>? lineStarts;

    public string Text => text;

    public SourceKind Kind => kind;

    public static SourceText Read(string path) => new(Decode(ReadOrNothing(path)), SourceKinds.Of(path));

    public (int Line, int Column) PlaceOf(Mention mention)
    {
        lineStarts ??= FindLineStarts();
        var found = lineStarts.BinarySearch(mention.Offset);
        var line = found >= 0 ? found : ~found - 1;
        return (line + 1, mention.Offset - lineStarts[line] + 1);
    }

    private static byte[] ReadOrNothing(string path)
    {
        try
        {
            var share = FileShare.ReadWrite | FileShare.Delete;
            using var file = new FileStream(path, FileMode.Open, FileAccess.Read, share, bufferSize: 1);
            return file.Length > MostBytes ? [] : new BinaryReader(file).ReadBytes((int)file.Length);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or NotSupportedException)
        {
            // Scanning must never fail a build. If the file matters, the tool that compiles it reports the error.
            return [];
        }
    }

    private static string Decode(byte[] bytes)
    {
        // A byte-order mark tells the encoding. Without one, a zero in every second byte means UTF-16.
        (Encoding? Encoding, int Start) marked = (At(0), At(1), At(2), At(3)) switch
        {
            (0xEF, 0xBB, 0xBF, _) => (Encoding.UTF8, 3),
            (0xFF, 0xFE, 0, 0) => (Encoding.UTF32, 4),
            (0, 0, 0xFE, 0xFF) => (new UTF32Encoding(bigEndian: true, byteOrderMark: true), 4),
            (0xFF, 0xFE, _, _) => (Encoding.Unicode, 2),
            (0xFE, 0xFF, _, _) => (Encoding.BigEndianUnicode, 2),
            ( > 0, 0, > 0, 0) => (Encoding.Unicode, 0),
            (0, > 0, 0, > 0) => (Encoding.BigEndianUnicode, 0),
            _ => (null, 0),
        };
        if (marked.Encoding is not null)
            return marked.Encoding.GetString(bytes, marked.Start, bytes.Length - marked.Start);
        if (IsBinary(bytes))
            return "";

        var text = Encoding.UTF8.GetString(bytes);
        return text.IndexOf(Undecodable) < 0 ? text : DecodeByLine(bytes);

        int At(int index) => index < bytes.Length ? bytes[index] : -1;
    }

    /// <summary>
    /// Reads each line that is not UTF-8 as Latin-1. Every legacy code page agrees with that on ASCII, which is what
    /// most names are made of.
    /// </summary>
    private static string DecodeByLine(byte[] bytes)
    {
        var (text, latin1) = (new StringBuilder(), Encoding.GetEncoding("iso-8859-1"));
        for (var start = 0; start < bytes.Length;)
        {
            var end = Array.IndexOf(bytes, (byte)'\n', start) is >= 0 and var at ? at + 1 : bytes.Length;
            var line = Encoding.UTF8.GetString(bytes, start, end - start);
            text.Append(line.IndexOf(Undecodable) < 0 ? line : latin1.GetString(bytes, start, end - start));
            start = end;
        }

        return text.ToString();
    }

    // An extension can mislead: a .ts file may be a video. About a tenth of random bytes are control characters and
    // text has almost none, so the limit lies halfway, at a twentieth of a full sample.
    private static bool IsBinary(byte[] bytes)
    {
        var (sampled, controls) = (Math.Min(bytes.Length, SampleBytes), 0);
        for (var i = 0; i < sampled; i++)
            controls += bytes[i] is < (byte)'\t' or (> (byte)'\r' and < (byte)' ') ? 1 : 0;
        return controls > SampleBytes / 20;
    }

    private List<int> FindLineStarts()
    {
        List<int> starts = [0];
        for (var i = 0; i < text.Length; i++)
        {
            if (text[i] == '\n' || (text[i] == '\r' && text.At(i + 1) != '\n'))
                starts.Add(i + 1);
        }

        return starts;
    }
}
