using Sprites.Protocol.Sources;

namespace Sprites.Protocol;

/// <summary>A quick look at a stylesheet, so that a project without sprites never starts the engine.</summary>
internal static class SpriteMarks
{
    public const string DefaultParameter = "sprite";

    /// <summary>It may be true in vain, such as for a mark in a comment, but it is never false in error.</summary>
    public static bool AreIn(string stylesheet, string? queryParameter)
    {
        var text = stylesheet.ToUpperInvariant();
        var parameter = Or(queryParameter, DefaultParameter).ToUpperInvariant();
        return Follows(text, parameter, "?&")
            || Follows(text, "-SPRITE-", "{;/ \t\r\n")
            || text.Contains("PROCSS.SPRITE")
            || HasEscapedUrl(text)
            || HasMisspeltMark(text, parameter);
    }

    /// <summary>Whether SpriteCssFilter, on a stylesheet or else on its project, selects images without a mark.</summary>
    public static bool IsFilter(string? ofStylesheet, string ofProject) =>
        !Or(ofStylesheet, Or(ofProject, "query")).Equals("query", StringComparison.OrdinalIgnoreCase);

    private static string Or(string? value, string fallback) => value?.Trim() is { Length: > 0 } text ? text : fallback;

    private static bool Follows(string text, string word, string letters) =>
        text.PlacesOf(word).Any(at => at > 0 && letters.Contains(text[at - 1]));

    private static bool HasMisspeltMark(string text, string parameter) =>
        text.PlacesOf("?")
            .Concat(text.PlacesOf("&"))
            .Select(at => text.Substring(at + 1, Math.Min(parameter.Length + 3, text.Length - at - 1)))
            .Any(rest => Spelling.IsTypo(string.Concat(rest.TakeWhile(char.IsLetterOrDigit)), parameter));

    // An escape can spell any part of the mark.
    private static bool HasEscapedUrl(string text)
    {
        for (var at = 0; (at = text.IndexOf("URL(", at, StringComparison.Ordinal)) >= 0;)
        {
            at = text.EndOf(at, letter => letter is not (')' or '\\' or ',' or '#'));
            if (text.At(at) == '\\')
                return true;
        }

        return false;
    }
}
