using System.Text.RegularExpressions;

namespace Sprites.Engine.Collecting.Slips;

/// <summary>How Razor and C# name sprites.</summary>
internal static partial class SourcePatterns
{
    public static string[] All => [Element().ToString(), TagHelpers().ToString()];

    /// <summary>Each has the group "tag" if it is an element, and "name" or "group" if that is written out.</summary>
    public static IEnumerable<Match> ElementsIn(string text) =>
        text.Contains("sprite", StringComparison.OrdinalIgnoreCase)
            ? Element().Matches(text).Where(match => match.Groups["tag"].Success || match.Groups["name"].Success)
            : [];

    public static bool AddsTagHelpers(string text) => TagHelpers().Matches(text).Any(match => match.Groups[1].Success);

    // Comments are matched too, and so passed over. A value with an @ is code.
    [GeneratedRegex(
        """(?s)@\*.*?(?:\*@|$)|<!--.*?(?:-->|$)|(?<=\n|^)[ \t]*//[^\n]*|SpriteIcon\.Markup\("(?<name>[^"\\]*)"\)"""
            + """|<(?<tag>sprite|SpriteIcon)\s"""
            + """(?:(?:[^<>"']|"[^"<]*"|'[^'<]*')*?(?<=\s)(?i:name)\s*=\s*(?<q>["'])(?<name>[^"'@<{]*)\k<q>)?"""
            + """|<(?<tag>sprite-stylesheet|SpriteStylesheet)\s"""
            + """(?:[^<>]*?(?<=\s)(?i:group)\s*=\s*(?<q>["'])(?<group>[^"'@<{]*)\k<q>)?"""
    )]
    private static partial Regex Element();

    [GeneratedRegex("""(?s)@\*.*?(?:\*@|$)|(@addTagHelper)\b[^\n]*Sprites\.AspNetCore""")]
    private static partial Regex TagHelpers();
}
