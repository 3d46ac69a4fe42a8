namespace Sprites.Engine.Text;

/// <summary>Names that are safe as a file, a class or an id.</summary>
internal static class SafeNames
{
    public static bool IsGroupName(string name) =>
        name.Length <= 64
        && IsFileName(name)
        && name.All(letter => char.IsLetterOrDigit(letter) || letter is '-' or '_' or '.' || IsMark(letter));

    /// <summary>A file name that is close to this text.</summary>
    public static string ForFile(string text)
    {
        var name = string.Concat(
            text.Take(100).Select(letter => char.IsLetterOrDigit(letter) || "-_~+".Contains(letter) ? letter : '-')
        );
        return IsFileName(name) ? name : "_" + name;
    }

    /// <summary>A name that every system allows and the web server serves.</summary>
    public static bool IsFileName(string name) =>
        name is [not ('.' or ' '), ..] and [.., not ('.' or ' ')] and { Length: <= 200 }
        && !name.Contains("..", StringComparison.Ordinal)
        && !name.Any(letter => char.IsControl(letter) || "<>:\"|?*[]#%;".Contains(letter))
        && name.Split('.')[0].ToUpperInvariant()
            is not (
                "CON"
                or "PRN"
                or "AUX"
                or "NUL"
                or ['C', 'O', 'M', >= '1' and <= '9']
                or ['L', 'P', 'T', >= '1' and <= '9']
            );

    /// <summary>
    /// Only white space cannot be in a class or id. All else is kept, and escaped where it is written.
    /// </summary>
    public static string ForClass(string name)
    {
        var letters = Accents.Compose(name).ToCharArray();
        for (var i = 0; i < letters.Length; i++)
        {
            if (char.IsWhiteSpace(letters[i]) || char.IsControl(letters[i]) || letters[i] is '/' or '\\' or >= '\uFFFE')
                letters[i] = '-';
        }

        return letters.Length == 0 ? "_" : new string(letters);
    }

    private static bool IsMark(char letter) =>
        char.GetUnicodeCategory(letter)
            is System.Globalization.UnicodeCategory.NonSpacingMark
                or System.Globalization.UnicodeCategory.SpacingCombiningMark;
}
