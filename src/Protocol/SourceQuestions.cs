using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace Sprites.Protocol;

/// <summary>
/// All that a run of the engine asked of the project's code, and the code as it was then. An edit that changes no
/// answer changes no output, and the task can tell that without starting the engine.
/// </summary>
internal sealed class SourceQuestions
{
    public const string FileName = "sources.txt";

    private const string WordsRecord = "words";
    private const string PatternsRecord = "patterns";
    private const string SourceRecord = "source";

    // Beyond this the task would take longer than the engine.
    private const int MostPatterns = 100;

    private readonly HashSet<string> words = [];
    private readonly HashSet<string> patterns = [];

    /// <summary>Notes that it matters whether a file has this word: a run of letters, digits, _, - and dots.</summary>
    public void AskWord(string word) => words.Add(word);

    /// <summary>Notes that the groups that a pattern captures matter, though not their order or place.</summary>
    public void AskPattern(string pattern) => patterns.Add(pattern);

    /// <summary>A dotted word also counts by its parts, and by each two of them.</summary>
    public static IEnumerable<string> FormsOf(string word)
    {
        var parts = word.Split('.');
        return parts.Concat(parts.Zip(parts.Skip(1), (first, second) => $"{first}.{second}")).Append(word);
    }

    /// <param name="sources">
    /// Paths and texts. The engine reads HTML and CSS more closely, so those are left out.
    /// </param>
    public string Write(IEnumerable<KeyValuePair<string, string>> sources)
    {
        var text = new StringBuilder()
            .AppendRecord([WordsRecord, .. words, ""])
            .AppendRecord([PatternsRecord, .. patterns]);
        foreach (var source in sources.Where(source => patterns.Count <= MostPatterns && IsCode(source.Key)))
            text.AppendRecord(SourceRecord, source.Key, source.Value);
        return text.ToString();
    }

    /// <summary>Whether each of these files, as it is now, gives the answers that it gave.</summary>
    public static bool AreAnsweredAlike(string stateFolder, List<string> paths)
    {
        var saved = paths.TrueForAll(IsCode) ? Records.ReadOrEmpty(Path.Combine(stateFolder, FileName)) : "";
        if (LineOf(saved, Records.Line(PatternsRecord).TrimEnd()) is not { } asked)
            return false;

        var words = saved.Substring(0, saved.IndexOf('\n'));
        var patterns = Records.Fields(asked).Skip(1).ToList();
        return paths.TrueForAll(path =>
            LineOf(saved, Records.Line(SourceRecord, path, "").TrimEnd('\n')) is { } line
            && File.Exists(path)
            && AreAlike(Records.Fields(line)[2], File.ReadAllText(path), words, patterns)
        );
    }

    private static bool IsCode(string path) =>
        Path.GetExtension(path).ToLowerInvariant()
            is ".cs"
                or ".vb"
                or ".fs"
                or ".razor"
                or ".cshtml"
                or ".js"
                or ".mjs"
                or ".jsx"
                or ".ts"
                or ".tsx"
                or ".vue";

    private static string? LineOf(string text, string start) =>
        text.IndexOf("\n" + start, StringComparison.Ordinal) is >= 0 and var at
        && text.IndexOf('\n', at + 1) is > 0 and var end
            ? text.Substring(at + 1, end - at - 1)
            : null;

    private static bool AreAlike(string before, string after, string words, List<string> patterns)
    {
        if (after.Any(IsReadOtherwise))
            return false;

        var changed = WordsIn(before);
        changed.SymmetricExceptWith(WordsIn(after));
        return !changed.Any(word => word.Length > 0 && words.Contains($"\t{word}\t"))
            && patterns
                .Select(pattern => new Regex(pattern, RegexOptions.CultureInvariant))
                .All(pattern => CapturesIn(before, pattern).SetEquals(CapturesIn(after, pattern)));
    }

    // The engine knows more encodings, and joins accents to their letters.
    private static bool IsReadOtherwise(char letter) =>
        letter is '\0' or '\uFFFD' or (>= '\u1100' and <= '\u11FF')
        || (
            letter is >= '\u0300' and not '\uFE0F'
            && char.GetUnicodeCategory(letter) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark
        );

    private static HashSet<string> WordsIn(string text)
    {
        var found = new HashSet<string>();
        foreach (Match word in Regex.Matches(text, @"[\w.-]+"))
        {
            if (found.Add(word.Value) && word.Value.Contains('.'))
                found.UnionWith(FormsOf(word.Value));
        }

        return found;
    }

    private static HashSet<string> CapturesIn(string text, Regex pattern)
    {
        var found = new HashSet<string>();
        foreach (Match match in pattern.Matches(text))
        {
            var groups = Enumerable.Range(1, match.Groups.Count - 1).Select(number => match.Groups[number]).ToList();
            if (groups.Exists(group => group.Success))
                found.Add(string.Join("\0", groups.Select(group => group.Success ? "=" + group.Value : "")));
        }

        return found;
    }
}
