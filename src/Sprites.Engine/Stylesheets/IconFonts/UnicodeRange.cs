using System.Globalization;

namespace Sprites.Engine.Stylesheets.IconFonts;

/// <summary>The value of the unicode-range descriptor.</summary>
internal sealed class UnicodeRange(List<(int First, int Last)> spans)
{
    // Spans are joined across gaps to keep the range short. A longer gap than this may hold the letters of some
    // language, and text in that language must not make the browser fetch the whole font.
    private const int LongestGap = 256;

    private const int LastCharacter = 0x10FFFF;
    private const int MostDigits = 6;

    public static UnicodeRange All { get; } = new([(0, LastCharacter)]);

    /// <summary>Null if it is not valid.</summary>
    public static UnicodeRange? Parse(string text)
    {
        List<(int, int)> spans = [];
        foreach (var part in text.Split(',', StringSplitOptions.TrimEntries))
        {
            var ends = part.StartsWith("U+", StringComparison.OrdinalIgnoreCase) ? part[2..].Split('-') : [];
            if (ends.Length is not (1 or 2) || (ends.Length == 2 && part.Contains('?')))
                return null;
            if (Hex(ends[0].Replace('?', '0')) is not { } first || Hex(ends[^1].Replace('?', 'f')) is not { } last)
                return null;
            if (first > last || last > LastCharacter)
                return null;
            spans.Add((first, last));
        }

        return new UnicodeRange(spans);
    }

    /// <summary>A short range that has all of some characters and none of the others.</summary>
    public static UnicodeRange Covering(IEnumerable<int> characters, IEnumerable<int> others)
    {
        List<(int First, int Last)> spans = [];
        var (covered, canExtend) = (characters.ToHashSet(), false);
        foreach (var character in covered.Union(others).Order())
        {
            var isCovered = covered.Contains(character);
            if (isCovered && canExtend && character - spans[^1].Last <= LongestGap)
                spans[^1] = (spans[^1].First, character);
            else if (isCovered)
                spans.Add((character, character));
            canExtend = isCovered;
        }

        // The descriptor cannot be empty, and no page shows U+0.
        return new UnicodeRange(spans.Count > 0 ? spans : [(0, 0)]);
    }

    public bool Has(int character) => spans.Exists(span => character >= span.First && character <= span.Last);

    public override string ToString() =>
        string.Join(
            ',',
            spans.Select(span => span.First == span.Last ? $"U+{span.First:x}" : $"U+{span.First:x}-{span.Last:x}")
        );

    private static int? Hex(string digits) =>
        digits.Length <= MostDigits
        && int.TryParse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out var number)
            ? number
            : null;
}
