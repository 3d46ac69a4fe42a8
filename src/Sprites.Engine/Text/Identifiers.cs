using System.Globalization;
using System.Text;

namespace Sprites.Engine.Text;

/// <summary>Makes names for code of names for files.</summary>
internal static class Identifiers
{
    /// <summary>A member must not hide one of object's, nor have the name of its class.</summary>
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
    /// arrow-left becomes ArrowLeft, 2 becomes _2, and +1 becomes Plus1. No C# keyword has a capital.
    /// </summary>
    public static string Pascal(string name)
    {
        var result = new StringBuilder(name.Length);
        var startsWord = true;
        foreach (var letter in Spoken(name))
        {
            if (
                char.IsLetterOrDigit(letter)
                || (
                    result.Length > 0
                    && char.GetUnicodeCategory(letter)
                        is UnicodeCategory.NonSpacingMark
                            or UnicodeCategory.SpacingCombiningMark
                )
            )
            {
                // Without it, 1-11 and 11-1 would be one name.
                if (startsWord && char.IsDigit(letter) && (result.Length == 0 || char.IsDigit(result[^1])))
                    result.Append('_');
                result.Append(startsWord ? char.ToUpperInvariant(letter) : letter);
            }

            startsWord = !char.IsLetterOrDigit(letter);
        }

        return result.Length == 0 ? "Unnamed" : result.ToString(0, Math.Min(result.Length, 400));
    }

    /// <summary>Valid after a prefix in Sass, Less and Stylus, which take - and _ for the same.</summary>
    public static string Kebab(string name)
    {
        var letters = Spoken(name)
            .Select(letter =>
                char.IsAsciiLetterOrDigit(letter) ? $"{letter}"
                : letter > 127 ? $"u{(int)letter:x}"
                : "-"
            );
        return string.Join(
            '-',
            string.Concat(letters).Split('-', StringSplitOptions.RemoveEmptyEntries).DefaultIfEmpty("unnamed")
        );
    }

    private static string Spoken(string name) =>
        (name is ['-', >= '0' and <= '9', ..] ? "minus" + name : name)
            .Replace("+", "-plus-")
            .Replace("#", "-sharp-")
            .Replace("&", "-and-");
}
