using System.Text;

namespace Sprites.Engine.Text;

/// <summary>Turns the names of files into names that are valid in code.</summary>
internal static class Identifiers
{
    // The compiler refuses very long names.
    private const int LongestName = 400;

    /// <summary>
    /// Hands out names for the members of a class. None may hide a member of object, or be the name of the class.
    /// </summary>
    public static UniqueNames MembersOf(string className, params string[] more) =>
        new(
            StringComparer.Ordinal,
            "_",
            [
                className,
                "Equals",
                "Finalize",
                "GetHashCode",
                "GetType",
                "MemberwiseClone",
                "ReferenceEquals",
                "ToString",
                .. more,
            ]
        );

    /// <summary>
    /// arrow-left becomes ArrowLeft, 2 becomes _2, and +1 becomes Plus1. The result is never a C# keyword, since those
    /// are all in lower case.
    /// </summary>
    public static string Pascal(string name)
    {
        var result = new StringBuilder(name.Length);
        var startsWord = true;
        foreach (var letter in WithSymbolsSpeltOut(name))
        {
            if (char.IsLetterOrDigit(letter) || (result.Length > 0 && Accents.IsCombiningMark(letter)))
            {
                // Without the underscore, 1-11 and 11-1 would get the same name.
                if (startsWord && char.IsDigit(letter) && (result.Length == 0 || char.IsDigit(result[^1])))
                    result.Append('_');
                result.Append(startsWord ? char.ToUpperInvariant(letter) : letter);
            }

            startsWord = !char.IsLetterOrDigit(letter);
        }

        return result.Length == 0 ? "Unnamed" : result.ToString(0, Math.Min(result.Length, LongestName));
    }

    /// <summary>
    /// Makes a name that is valid after a prefix in Sass, Less and Stylus. It has no '_', which Sass takes for '-'.
    /// </summary>
    public static string Kebab(string name)
    {
        var letters = WithSymbolsSpeltOut(name)
            .Select(letter =>
                char.IsAsciiLetterOrDigit(letter) ? $"{letter}"
                : !char.IsAscii(letter) ? $"u{(int)letter:x}"
                : "-"
            );
        return string.Join(
            '-',
            string.Concat(letters).Split('-', StringSplitOptions.RemoveEmptyEntries).DefaultIfEmpty("unnamed")
        );
    }

    private static string WithSymbolsSpeltOut(string name) =>
        (name is ['-', >= '0' and <= '9', ..] ? "minus" + name : name)
            .Replace("+", "-plus-")
            .Replace("#", "-sharp-")
            .Replace("&", "-and-");
}
