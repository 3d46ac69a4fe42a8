using System.Text;
using System.Text.Unicode;
using Sprites.Engine.Diagnostics;

namespace Sprites.Engine.Text;

/// <summary>Decoded text that can be written back as it was saved.</summary>
internal sealed record TextFile(string Text, Encoding Encoding, byte[] ByteOrderMark)
{
    // An XML declaration stands at the very start of a file, and the name of an encoding is short.
    private const int DeclarationBytes = 200;
    private const int LongestLabel = 63;

    /// <summary>
    /// Decodes a list or a template. Such a file cannot declare a code page, so anything but Unicode is an error.
    /// </summary>
    public static string Plain(byte[] bytes, string path)
    {
        var file = ByByteOrder(bytes) ?? (Utf8.IsValid(bytes) ? Decode(bytes, Encoding.UTF8) : null);
        if (file is not null)
            return file.Text.Replace("\r\n", "\n").Replace('\r', '\n');

        var text = Encoding.UTF8.GetString(bytes);
        var line = text.AsSpan(0, text.IndexOf('\uFFFD')).Count('\n') + 1;
        throw Problems.BadText(path, "it is neither UTF-8 nor UTF-16").Exception(new Origin(path, line, 1));
    }

    /// <summary>A stylesheet, by CSS Syntax 3.2: the byte-order mark, then @charset, then UTF-8.</summary>
    public static TextFile Css(byte[] bytes) => Declared(bytes, Label(bytes, "@charset \""u8, "\""u8));

    /// <summary>An XML file: the byte-order mark, then its declaration, then UTF-8.</summary>
    public static TextFile Xml(byte[] bytes)
    {
        var head = bytes.AsSpan(0, Math.Min(bytes.Length, DeclarationBytes));
        var at = head.StartsWith("<?xml"u8) ? head.IndexOf("encoding"u8) : -1;
        var quote = at < 0 ? -1 : head[at..].IndexOfAny((byte)'"', (byte)'\'');
        var rest = quote < 0 ? [] : head[(at + quote)..];
        var file = Declared(bytes, rest.IsEmpty ? null : Label(rest, rest[..1], rest[..1]));

        // An XML file is never written back, so decoding may lose a byte. A file that is UTF-8 apart from a stray byte
        // is read as that, since Latin-1 would garble all its other letters.
        var unicode = file.Encoding == Encoding.Latin1 ? Decode(bytes, Encoding.UTF8, file.ByteOrderMark.Length) : null;
        return unicode?.Text.Any(letter => letter is > '\u007F' and not '\uFFFD') == true ? unicode : file;
    }

    private static TextFile Declared(byte[] bytes, string? label)
    {
        var file = ByByteOrder(bytes) ?? Decode(bytes, Named(label) ?? Encoding.UTF8);

        // If decoding would lose bytes, the file is read as Latin-1. That can write every byte back, whatever the
        // encoding really is.
        var lossless =
            file.Encoding is UnicodeEncoding or UTF32Encoding
            || (
                file.Encoding is UTF8Encoding
                    ? Utf8.IsValid(bytes)
                    : file.Encoding.GetBytes(file.Text).AsSpan().SequenceEqual(bytes)
            );
        return lossless ? file : Decode(bytes, Encoding.Latin1, file.ByteOrderMark.Length);
    }

    private static TextFile? ByByteOrder(byte[] bytes) =>
        bytes switch
        {
            [0xEF, 0xBB, 0xBF, ..] => Decode(bytes, Encoding.UTF8, 3),
            [0xFF, 0xFE, 0, 0, ..] => Decode(bytes, Encoding.UTF32, 4),
            [0xFF, 0xFE, ..] => Decode(bytes, Encoding.Unicode, 2),
            [0xFE, 0xFF, ..] => Decode(bytes, Encoding.BigEndianUnicode, 2),
            // UTF-16 without a mark is told by the zero byte in each of its first two characters.
            [> 0, 0, > 0, 0, ..] => Decode(bytes, Encoding.Unicode),
            [0, > 0, 0, > 0, ..] => Decode(bytes, Encoding.BigEndianUnicode),
            _ => null,
        };

    private static TextFile Decode(byte[] bytes, Encoding encoding, int mark = 0) =>
        new(encoding.GetString(bytes, mark, bytes.Length - mark), encoding, bytes[..mark]);

    private static string? Label(ReadOnlySpan<byte> bytes, ReadOnlySpan<byte> before, ReadOnlySpan<byte> after)
    {
        var length = bytes.StartsWith(before) ? bytes[before.Length..].IndexOf(after) : -1;
        return length is > 0 and <= LongestLabel ? Encoding.ASCII.GetString(bytes.Slice(before.Length, length)) : null;
    }

    // Like a browser, this takes the labels of Latin-1 and ASCII for Windows-1252. A label that starts with "utf" gives
    // null, and so UTF-8, because a file that really is UTF-16 has been recognised by its first bytes already.
    private static Encoding? Named(string? label) =>
        label?.Trim().ToLowerInvariant() switch
        {
            null or "" or ['u', 't', 'f', ..] => null,
            "iso-8859-1" or "latin1" or "ascii" or "us-ascii" or "cp1252" =>
                CodePagesEncodingProvider.Instance.GetEncoding(1252),
            var name => CodePagesEncodingProvider.Instance.GetEncoding(name),
        };
}
