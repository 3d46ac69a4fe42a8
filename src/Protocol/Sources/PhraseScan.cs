using System.Collections.Concurrent;
using System.Text.RegularExpressions;

namespace Sprites.Protocol.Sources;

/// <summary>Finds the mentions that are a fixed phrase, such as a using directive.</summary>
internal static class PhraseScan
{
    // The most characters that are read of a phrase, or of the selector before it. This keeps the scan's time linear.
    private const int Reach = 1000;
    private const int LongestComment = 10_000;

    private const string ImportedClass = @"(?:[\w@]+(?:\.|::))+@?(?<class>\w+)";

    private static readonly ConcurrentDictionary<string, Regex> Compiled = new();

    public static IEnumerable<Mention> Imports(string text) =>
        Matches(text, "using", @"\Gusing\s+(?:static\s+|(?<alias>\w+)\s*=\s*)" + ImportedClass)
            .Concat(Matches(text, "Imports ", @"\GImports\s+(?:(?<alias>\w+)\s*=\s*)?" + ImportedClass))
            .Select(match => new Mention(match.Groups["class"].Value, match.Groups["alias"].Value, match.Index));

    public static IEnumerable<Mention> MarkupCalls(string text) =>
        from match in Matches(text, "SpriteIcon.Markup(", """\G[\w.]+\("([^"\\]*)"\)""")
        where !text.HasAt(text.SkipSpace(text.StartOf(match.Index, letter => letter != '\n', Reach)), "//")
        where !IsInRazorComment(text, match.Index)
        select new Mention(match.Groups[1].Value, "", match.Groups[1].Index);

    // The shortest of these hashes, SHA-256, has 43 characters in Base64.
    public static IEnumerable<Mention> IntegrityHashes(string text) =>
        from start in new[] { "sha256-", "sha384-", "sha512-" }
        from match in Matches(text, start, @"\Gsha\d+-[A-Za-z0-9+/]{43,}")
        select new Mention(match.Value, "", match.Index);

    public static IEnumerable<Mention> MarkupModes(string text) =>
        from at in text.PlacesOf("mode", ignoreCase: true)
        let sign = text.SkipSpace(at + "mode".Length)
        let value = text.SkipSpace(sign + 1)
        where !Letters.IsInIdentifier(text.At(at - 1)) && text.At(sign) == '=' && text.At(value) is '"' or '\'' or '@'
        where !text.HasAt(value + 1, "Linked") && !text.HasAt(value + 1, "linked")
        select new Mention("", "", at);

    public static IEnumerable<Mention> TagHelperImports(string text) =>
        from match in Matches(text, "@addTagHelper", @"\G[^\n]*Sprites\.AspNetCore")
        where !IsInRazorComment(text, match.Index)
        select new Mention("", "", match.Index);

    public static IEnumerable<Mention> Pixelations(string text) =>
        from match in Matches(text, "image-rendering", @"(?i)\G[\w-]+\s*:\s*(pixelated|crisp-edges)")
        let start = text.StartOf(match.Index, letter => letter is not ('<' or '>' or '}'), Reach)
        let owner = text.Between(start, match.Index).TrimStart()
        where !owner.StartsWith("img", StringComparison.OrdinalIgnoreCase)
        where !owner.StartsWith("canvas", StringComparison.OrdinalIgnoreCase)
        select new Mention("", "", match.Index);

    /// <summary>
    /// Finds the extensions that the Blazor template's service worker keeps offline. Its list is made of regular
    /// expressions such as /\.png$/, so each word in it is taken for an extension.
    /// </summary>
    public static IEnumerable<Mention> OfflineKinds(string text) =>
        from list in Matches(text, "offlineAssetsInclude", @"\G\w+\s*=\s*\[([^;]*)")
        from word in Regex.Matches(list.Groups[1].Value, @"\w+").Cast<Match>()
        select new Mention(word.Value, "", list.Index);

    /// <summary>
    /// Tries a pattern wherever its first word occurs. Most files lack that word, and then the pattern is never
    /// compiled, which saves start-up time.
    /// </summary>
    private static IEnumerable<Match> Matches(string text, string firstWord, string pattern)
    {
        foreach (var at in text.PlacesOf(firstWord, ignoreCase: true))
        {
            var phrase = Compiled.GetOrAdd(pattern, _ => new Regex(pattern, RegexOptions.CultureInvariant));
            if (phrase.Match(text, at, Math.Min(Reach, text.Length - at)) is { Success: true } match)
                yield return match;
        }
    }

    private static bool IsInRazorComment(string text, int at)
    {
        var reach = Math.Min(at + 1, LongestComment);
        return text.LastIndexOf("@*", at, reach, StringComparison.Ordinal)
            > text.LastIndexOf("*@", at, reach, StringComparison.Ordinal);
    }
}
