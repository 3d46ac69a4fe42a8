using System.Globalization;
using System.Text;

namespace Sprites.Engine.Text;

/// <summary>
/// Joins each letter with its combining marks, which macOS keeps apart in file names. We do not use
/// <see cref="string.Normalize()"/>, because that needs the system's ICU library.
/// </summary>
internal static class Accents
{
    // A Hangul syllable's code is computed from its letters (Unicode, chapter 3.12).
    private const char FirstSyllable = '\uAC00';
    private const char LastSyllable = '\uD7A3';
    private const char FirstLead = '\u1100';
    private const char LastLead = '\u1112';
    private const char FirstVowel = '\u1161';
    private const char LastVowel = '\u1175';
    private const char FirstTail = '\u11A8';
    private const char LastTail = '\u11C2';
    private const int VowelCount = 21;
    private const int TailCountWithNone = 28;

    private static readonly Lazy<Dictionary<(char, char), char>> Pairs = new(Load);

    public static bool IsCombiningMark(char letter) =>
        char.GetUnicodeCategory(letter) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark;

    public static string Compose(string text)
    {
        if (Ascii.IsValid(text))
            return text;

        var result = new StringBuilder(text.Length);
        foreach (var letter in text)
        {
            if (result.Length > 0 && Join(result[^1], letter) is { } joined)
                result[^1] = joined;
            else
                result.Append(letter);
        }

        return result.ToString();
    }

    private static char? Join(char first, char second)
    {
        if (first is >= FirstLead and <= LastLead && second is >= FirstVowel and <= LastVowel)
        {
            var pair = ((first - FirstLead) * VowelCount) + (second - FirstVowel);
            return (char)(FirstSyllable + (pair * TailCountWithNone));
        }

        var isSyllable = first is >= FirstSyllable and <= LastSyllable;
        if (isSyllable && (first - FirstSyllable) % TailCountWithNone == 0 && second is >= FirstTail and <= LastTail)
            return (char)(first + 1 + (second - FirstTail));

        return Pairs.Value.TryGetValue((first, second), out var joined) ? joined : null;
    }

    // Each line has a mark, then pairs of a letter and what it becomes: Unicode's canonical compositions.
    private static Dictionary<(char, char), char> Load()
    {
        var pairs = new Dictionary<(char, char), char>();
        foreach (var fields in Resources.Read("Accents.txt").Split('\n').Select(line => line.Trim().Split(' ')))
        {
            for (var i = 1; i < fields.Length; i++)
                pairs[(fields[i][0], (char)Convert.ToInt32(fields[0], 16))] = fields[i][1];
        }

        return pairs;
    }
}
