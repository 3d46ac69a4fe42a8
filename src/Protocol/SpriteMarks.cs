using Sprites.Protocol.Sources;

namespace Sprites.Protocol;

/// <summary>
/// Looks for sprite marks, such as ?sprite, in a stylesheet without parsing it. This lets the task skip the engine for
/// a project that has none.
/// </summary>
internal static class SpriteMarks
{
    public const string DefaultParameter = "sprite";

    /// <summary>
    /// Whether a stylesheet may have a mark. It can report one that is not there, such as a mark in a comment, but it
    /// never misses one.
    /// </summary>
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

    /// <summary>
    /// Whether SpriteCssFilter, on a stylesheet or else on its project, selects images without a mark.
    /// </summary>
    public static bool IsFilter(string? ofStylesheet, string ofProject) =>
        !Or(ofStylesheet, Or(ofProject, "query")).Equals("query", StringComparison.OrdinalIgnoreCase);

    private static string Or(string? value, string fallback) => value?.Trim() is { Length: > 0 } text ? text : fallback;

    private static bool Follows(string text, string word, string letters) =>
        text.PlacesOf(word).Any(at => at > 0 && letters.Contains(text[at - 1]));

    // The engine warns of a mark such as ?sprtie, so it must be started for that too. A typo adds two letters at most,
    // so reading three more than the mark has is enough to rule out a longer word.
    private static bool HasMisspeltMark(string text, string parameter) =>
        text.PlacesOf("?")
            .Concat(text.PlacesOf("&"))
            .Select(at => text.Substring(at + 1, Math.Min(parameter.Length + 3, text.Length - at - 1)))
            .Any(rest => Spelling.IsTypo(string.Concat(rest.TakeWhile(char.IsLetterOrDigit)), parameter));

    // A CSS escape in a URL could spell any part of the mark, so only the engine's parser can tell.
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
