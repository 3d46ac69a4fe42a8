using System.Text;
using Microsoft.Build.Framework;
using Sprites.Protocol;

namespace Sprites.MSBuild;

/// <summary>A quick look at a stylesheet, so that a project without sprites never starts the engine.</summary>
internal static class SpriteMarks
{
    /// <summary>May be true in vain, such as for a mark in a comment, but is never false in error.</summary>
    public static bool AreIn(ITaskItem stylesheet, string projectFilter)
    {
        var path = stylesheet.GetMetadata("FullPath");
        if (!File.Exists(path))
            return true;

        // Without its zero bytes, UTF-16 shows the same ASCII as every other encoding.
        var text = Encoding.UTF8.GetString(File.ReadAllBytes(path)).Replace("\0", "").ToUpperInvariant();
        if (HasFilter(stylesheet, projectFilter))
            return text.Contains("URL(") || text.Contains("IMAGE-SET(") || text.Contains("-SPRITE-");

        var parameter = Or(stylesheet.GetMetadata("QueryParameter"), "sprite").ToUpperInvariant();
        return Follows(text, parameter, "?&")
            || Follows(text, "-SPRITE-", "{;/ \t\r\n")
            || text.Contains("PROCSS.SPRITE")
            || HasEscapedUrl(text)
            || HasMisspeltMark(text, parameter);
    }

    public static bool HasFilter(ITaskItem stylesheet, string projectFilter) =>
        !Or(stylesheet.GetMetadata("SpriteCssFilter"), Or(projectFilter, "query"))
            .Equals("query", StringComparison.OrdinalIgnoreCase);

    private static string Or(string value, string fallback) => value.Trim().Length > 0 ? value.Trim() : fallback;

    private static bool Follows(string text, string word, string letters) =>
        Places(text, word).Any(at => at > 0 && letters.Contains(text[at - 1]));

    private static bool HasMisspeltMark(string text, string parameter) =>
        Places(text, "?")
            .Concat(Places(text, "&"))
            .Select(at => text.Substring(at + 1, Math.Min(parameter.Length + 3, text.Length - at - 1)))
            .Any(rest => Spelling.IsTypo(string.Concat(rest.TakeWhile(char.IsLetterOrDigit)), parameter));

    // An escape can spell any part of the mark.
    private static bool HasEscapedUrl(string text) =>
        Places(text, "URL(")
            .Any(at =>
            {
                var end = text.IndexOfAny([')', '\\', ',', '#'], at);
                return end > 0 && text[end] == '\\';
            });

    private static IEnumerable<int> Places(string text, string word)
    {
        for (var at = 0; (at = text.IndexOf(word, at, StringComparison.Ordinal)) >= 0; at++)
            yield return at;
    }
}
