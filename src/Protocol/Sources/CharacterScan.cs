using System.Globalization;

namespace Sprites.Protocol.Sources;

/// <summary>Finds the characters beyond ASCII that a text has, as they are or as entities and escapes.</summary>
internal static class CharacterScan
{
    private const int LastCharacter = 0x10FFFF;

    public static string KeyOf(int character) => character.ToString("x", CultureInfo.InvariantCulture);

    public static IEnumerable<Mention> Characters(string text)
    {
        var seen = new HashSet<int>();
        var previous = 0;
        for (var at = 0; at < text.Length; at++)
        {
            var character = text[at] switch
            {
                '\\' => Escaped(text, at + 1),
                '&' when text.At(at + 1) == '#' => Entity(text, at + 2),
                var letter => letter,
            };
            if (character is <= 0x7F or > LastCharacter)
                continue;

            // C# and JavaScript write a character beyond U+FFFF as a surrogate pair, which is joined here.
            if (character is >= 0xDC00 and <= 0xDFFF && previous is >= 0xD800 and <= 0xDBFF)
                character = char.ConvertToUtf32((char)previous, (char)character);
            previous = character;
            if (seen.Add(character))
                yield return new Mention(KeyOf(character), "", at);
        }
    }

    private static int Escaped(string text, int start) =>
        text.At(start) switch
        {
            'u' when text.At(start + 1) == '{' => Hex(text, start + 2, mostDigits: 6),
            'u' or 'x' => Hex(text, start + 1, mostDigits: 4),
            'U' => Hex(text, start + 1, mostDigits: 8),

            // A CSS escape such as \f101 has no letter before its digits.
            _ => Hex(text, start, mostDigits: 6),
        };

    private static int Entity(string text, int start) =>
        text.At(start) is 'x' or 'X'
            ? Hex(text, start + 1, mostDigits: 8)
            : Parse(text.Between(start, text.EndOf(start, char.IsDigit, longest: 8)), NumberStyles.None);

    private static int Hex(string text, int start, int mostDigits) =>
        Parse(text.Between(start, text.EndOf(start, Uri.IsHexDigit, mostDigits)), NumberStyles.AllowHexSpecifier);

    private static int Parse(string digits, NumberStyles style) =>
        int.TryParse(digits, style, CultureInfo.InvariantCulture, out var number) ? number : 0;
}
