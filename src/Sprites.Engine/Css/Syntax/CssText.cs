using System.Globalization;
using System.Text;

namespace Sprites.Engine.Css.Syntax;

/// <summary>
/// Reads and writes CSS escapes. What it writes is ASCII, so it is right in a stylesheet of any encoding.
/// </summary>
internal static class CssText
{
    private const int MostHexDigits = 6;

    public static string Identifier(string name) =>
        Escape(name, (letter, i) =>
            char.IsAsciiLetter(letter)
            || letter == '_'
            || (letter == '-' && name.Length > 1)
            || (char.IsAsciiDigit(letter) && i > (name[0] == '-' ? 1 : 0))
        );

    /// <summary>
    /// Writes a quoted string. It is also safe within a style element, and in Sass and Less, which would otherwise
    /// interpolate within it.
    /// </summary>
    public static string String(string text) =>
        "\"" + Escape(text, (letter, _) => letter is >= ' ' and <= '~' and not ('"' or '\\' or '<' or '{')) + "\"";

    /// <summary>Writes a url() with a fragment. The "#" alone is no reason for quotes.</summary>
    /// <param name="url">Any text.</param>
    /// <param name="fragment">Of letters, digits, '-' and '_'.</param>
    public static string Url(string url, string fragment) =>
        Url(url) is [.., '"', ')'] ? Url($"{url}#{fragment}") : $"url({url}#{fragment})";

    public static string Url(string url) =>
        url.All(letter => char.IsAsciiLetterOrDigit(letter) || "-._~/?=&%@:".Contains(letter))
            ? $"url({url})"
            : $"url({String(url)})";

    /// <summary>Puts CSS on one line. An escaped line break in a string means nothing, so it is removed.</summary>
    public static string OneLine(string css) => css.Replace("\\\r\n", "").Replace("\\\n", "").ReplaceLineEndings(" ");

    public static string Unescape(ReadOnlySpan<char> text)
    {
        if (!text.Contains('\\'))
            return text.ToString();

        var result = new StringBuilder();
        for (var at = 0; at < text.Length;)
        {
            var end = text[at] == '\\' ? EscapeEnd(text, at) : at + 1;
            var body = text[at] == '\\' ? text[(at + 1)..end] : text[at..end];
            if (text[at] == '\\' && !body.IsEmpty && char.IsAsciiHexDigit(body[0]))
            {
                var code = int.Parse(body.TrimEnd(), NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture);
                result.Append(code != 0 && Rune.IsValid(code) ? char.ConvertFromUtf32(code) : "\uFFFD");
            }
            else if (text[at] != '\\' || body is not ['\n' or '\r' or '\f', ..])
            {
                result.Append(body);
            }

            at = end;
        }

        return result.ToString();
    }

    /// <summary>The offset after the escape whose backslash is at <paramref name="start"/>.</summary>
    public static int EscapeEnd(ReadOnlySpan<char> text, int start)
    {
        var at = start + 1;
        while (at < text.Length && at <= start + MostHexDigits && char.IsAsciiHexDigit(text[at]))
            at++;
        if (at == text.Length || (at > start + 1 && !Tokenizer.IsSpace(text[at])))
            return at;
        return text[at..].StartsWith("\r\n") ? at + 2 : at + 1;
    }

    private static string Escape(string text, Func<char, int, bool> isPlain)
    {
        StringBuilder? result = null;
        for (var i = 0; i < text.Length; i++)
        {
            if (isPlain(text[i], i))
            {
                result?.Append(text[i]);
                continue;
            }

            result ??= new StringBuilder(text[..i]);
            if (".+@!$&=,~%".Contains(text[i]))
            {
                result.Append('\\').Append(text[i]);
                continue;
            }

            Rune.DecodeFromUtf16(text.AsSpan(i), out var rune, out var length);
            result.Append(CultureInfo.InvariantCulture, $"\\{rune.Value:x} ");
            i += length - 1;
        }

        return result?.ToString() ?? text;
    }
}
