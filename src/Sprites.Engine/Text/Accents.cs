using System.Text;

namespace Sprites.Engine.Text;

/// <summary>
/// Joins letters and their combining marks, as macOS stores them apart in file names.
/// <see cref="string.Normalize()"/> would need the system's ICU.
/// </summary>
internal static class Accents
{
    private static readonly Lazy<Dictionary<(char, char), char>> Pairs = new(Load);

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

    private static char? Join(char first, char second) =>
        (first, second) switch
        {
            // Hangul syllables follow a formula (Unicode, chapter 3.12).
            ( >= '\u1100' and <= '\u1112', >= '\u1161' and <= '\u1175') => (char)(
                0xAC00 + (((first - 0x1100) * 21) + (second - 0x1161)) * 28
            ),
            ( >= '\uAC00' and <= '\uD7A3', >= '\u11A8' and <= '\u11C2') when (first - 0xAC00) % 28 == 0 => (char)(
                first + second - 0x11A7
            ),
            _ => Pairs.Value.TryGetValue((first, second), out var joined) ? joined : null,
        };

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
