using System.Globalization;

namespace Sprites.Protocol.Sources;

/// <summary>The classes of character that scanning tells apart, and ways to step over runs of them.</summary>
internal static class Letters
{
    public static bool IsInIdentifier(char letter) =>
        letter is (>= 'a' and <= 'z') or (>= 'A' and <= 'Z') or (>= '0' and <= '9') or '_'
        || (letter > '\u007F' && (char.IsLetterOrDigit(letter) || IsAccent(letter)));

    public static bool IsInWord(char letter) => letter == '-' || IsInIdentifier(letter);

    /// <summary>
    /// Whether it can be in a sprite's name. Names come from file names, so only the characters that usually end a name
    /// in code are ruled out.
    /// </summary>
    public static bool IsInName(char letter) =>
        letter is not (<= ' ' or '"' or '\'' or '`' or '<' or '>' or '(' or ')' or '{' or '}' or '[' or ']')
        && letter is not (',' or ';' or '=' or '@' or '$' or '\\' or '/');

    public static bool IsQuote(char letter) => letter is '"' or '\'' or '`';

    /// <summary>
    /// Whether Unicode normalisation may merge it with the letter before it. That holds for combining marks, and for
    /// the vowels and final consonants of Hangul (U+1161 to U+11C2).
    /// </summary>
    public static bool IsAccent(char letter) =>
        letter is >= '\u1161' and <= '\u11C2'
        || (letter >= '\u0300' && char.GetUnicodeCategory(letter) == UnicodeCategory.NonSpacingMark);

    /// <summary>The character at an index, or zero outside the text.</summary>
    public static char At(this string text, int index) => (uint)index < (uint)text.Length ? text[index] : '\0';

    public static bool HasAt(this string text, int index, string part) =>
        (uint)index < (uint)text.Length && string.CompareOrdinal(text, index, part, 0, part.Length) == 0;

    public static string Between(this string text, int start, int end) => text.Substring(start, end - start);

    /// <summary>The end of the run that starts at an index.</summary>
    public static int EndOf(this string text, int start, Func<char, bool> isInRun, int longest = int.MaxValue)
    {
        var end = start;
        while (end < text.Length && end - start < longest && isInRun(text[end]))
            end++;
        return end;
    }

    /// <summary>The start of the run that ends before an index.</summary>
    public static int StartOf(this string text, int end, Func<char, bool> isInRun, int longest = int.MaxValue)
    {
        var start = end;
        while (start > 0 && end - start < longest && isInRun(text[start - 1]))
            start--;
        return start;
    }

    public static int SkipSpace(this string text, int start) => text.EndOf(start, char.IsWhiteSpace);

    public static IEnumerable<int> PlacesOf(this string text, string part, bool ignoreCase = false)
    {
        var comparison = ignoreCase ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal;
        for (var at = 0; (at = text.IndexOf(part, at, comparison)) >= 0; at += part.Length)
            yield return at;
    }

    /// <summary>
    /// The index of the bracket that pairs with the one at an index, searching forwards from an opening bracket and
    /// backwards from a closing one. It is -1 if there is none nearby.
    /// </summary>
    public static int PartnerOf(this string text, int bracket)
    {
        // Without a limit, a file with many unpaired brackets would take quadratic time.
        const int Reach = 400;
        var step = text[bracket] is '(' or '[' or '{' ? 1 : -1;
        var depth = 0;
        for (var at = bracket; at >= 0 && at < text.Length && Math.Abs(at - bracket) < Reach; at += step)
        {
            if (text[at] is '(' or '[' or '{')
                depth++;
            else if (text[at] is ')' or ']' or '}')
                depth--;
            if (depth == 0)
                return at;
        }

        return -1;
    }
}
