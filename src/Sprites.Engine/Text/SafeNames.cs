namespace Sprites.Engine.Text;

/// <summary>Names that are safe as a file, a class or an id.</summary>
internal static class SafeNames
{
    // File systems allow 255 characters in a name. These limits leave room for the suffixes and hashes that we add.
    private const int LongestGroupName = 64;
    private const int LongestStem = 100;
    private const int LongestFileName = 200;

    public static bool IsGroupName(string name) =>
        name.Length <= LongestGroupName
        && IsFileName(name)
        && name.All(each => char.IsLetterOrDigit(each) || each is '-' or '_' or '.' || Accents.IsCombiningMark(each));

    /// <summary>A file name that is close to this text.</summary>
    public static string ForFile(string text)
    {
        var stem = text.Take(LongestStem);
        var name = string.Concat(stem.Select(each => char.IsLetterOrDigit(each) || "-_~+".Contains(each) ? each : '-'));
        return IsFileName(name) ? name : "_" + name;
    }

    /// <summary>A name that every system allows and the web server serves.</summary>
    public static bool IsFileName(string name) =>
        name is [not ('.' or ' '), ..] and [.., not ('.' or ' ')] and { Length: <= LongestFileName }
        && !name.Contains("..", StringComparison.Ordinal)
        && !name.Any(letter => char.IsControl(letter) || "<>:\"|?*[]#%;".Contains(letter))
        && !IsWindowsDevice(name.Split('.')[0].ToUpperInvariant());

    /// <summary>
    /// Replaces white space, slashes and control characters by hyphens. All else may stand in a class or an id, and is
    /// escaped where it is written.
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

    private static bool IsWindowsDevice(string name) =>
        name is "CON" or "PRN" or "AUX" or "NUL" or [.. "COM" or "LPT", >= '1' and <= '9'];
}
