using System.Text.RegularExpressions;
using Sprites.Engine.Files;
using Sprites.Engine.Model.Requests;
using Sprites.Protocol;

namespace Sprites.Engine.Stylesheets.Usage;

/// <summary>
/// The words and file names in the project's markup, code and scripts, each of which has a number. They are read
/// only once something asks, since each file that is read makes its next edit start the engine.
/// </summary>
internal sealed partial class SourceIndex
{
    private readonly List<string> paths;
    private readonly SourceQuestions questions;
    private readonly Lazy<List<string>> texts;
    private readonly Dictionary<string, HashSet<int>> byName = [];
    private readonly Dictionary<int, ILookup<string, string[]>> elements = [];

    public SourceIndex(BuildRequest request, InputFiles inputs)
    {
        paths = [.. request.OfType("Page").Select(item => request.Project.FullPath(item.Spec))];
        paths.Sort(StringComparer.Ordinal);
        texts = new(() => paths.ConvertAll(inputs.ReadSource));
        questions = inputs.Questions;
    }

    public FileMentions Files => field ??= FindFiles();

    /// <summary>Those with a style of their own that makes images pixelated, other than on an img or canvas.</summary>
    public List<int> Pixelating => field ??= [.. Enumerable.Range(0, paths.Count).Where(Pixelates)];

    private Dictionary<string, HashSet<int>> Words => field ??= FindWords();

    private List<bool> WholePages =>
        field ??= [
            .. paths.Zip(texts.Value, (path, text) =>
                Path.GetExtension(path).ToLowerInvariant() is ".html" or ".htm"
                && text.Contains(".css", StringComparison.OrdinalIgnoreCase)
            ),
        ];

    public string NameOf(int source) => Path.GetFileName(paths[source]);

    /// <summary>An HTML document is all that its page has. A view or a script is a part of pages unknown.</summary>
    public bool IsWholePage(int source) => WholePages[source];

    /// <summary>The sources that have a class or an id. For md:w-1/2, those with each of its words.</summary>
    public HashSet<int> With(string name)
    {
        if (byName.TryGetValue(name, out var known))
            return known;

        var parts = Word().Matches(name).Select(word => word.Value).ToList();
        parts.ForEach(questions.AskWord);
        var each = parts.ConvertAll(word => Words.GetValueOrDefault(word) ?? []);
        return byName[name] = each is [var only]
            ? only
            : [.. Enumerable.Range(0, paths.Count).Where(source => each.TrueForAll(some => some.Contains(source)))];
    }

    /// <summary>Whether one element of a whole page has all of these classes.</summary>
    public bool HasElementWith(int source, List<string> classes)
    {
        if (!elements.TryGetValue(source, out var byClass))
        {
            var lists = ClassAttribute().Matches(texts.Value[source]).Select(match => match.Groups["list"].Value);
            elements[source] = byClass = lists
                .Distinct()
                .Select(list => list.Split((char[]?)null))
                .SelectMany(list => list, (list, name) => (list, name))
                .ToLookup(each => each.name, each => each.list);
        }

        return classes
            .Select(name => byClass[name])
            .MinBy(lists => lists.Count())!
            .Any(list => classes.All(list.Contains));
    }

    private Dictionary<string, HashSet<int>> FindWords()
    {
        var words = new Dictionary<string, HashSet<int>>();
        var lookup = words.GetAlternateLookup<ReadOnlySpan<char>>();
        foreach (var (source, text) in texts.Value.Index())
        {
            foreach (var match in Word().EnumerateMatches(text))
            {
                var word = text.AsSpan(match.Index, match.Length);
                if (!lookup.TryGetValue(word, out var sources))
                    lookup[word] = sources = [];
                sources.Add(source);
            }
        }

        return words;
    }

    private FileMentions FindFiles()
    {
        questions.AskPattern(FileMentions.Pattern);
        var mentions = new FileMentions();
        foreach (var (source, text) in texts.Value.Index())
            mentions.Add(source, text);
        return mentions;
    }

    private bool Pixelates(int source)
    {
        questions.AskPattern("(?si)image-rendering(?<=(.*))(.*)");
        var text = texts.Value[source];
        return text.Contains("image-rendering", StringComparison.OrdinalIgnoreCase)
            && Pixelated()
                .Matches(text)
                .Any(match =>
                    text[(text.LastIndexOfAny(['<', '}', '>'], match.Index) + 1)..match.Index].TrimStart() is var owner
                    && !owner.StartsWith("img", StringComparison.OrdinalIgnoreCase)
                    && !owner.StartsWith("canvas", StringComparison.OrdinalIgnoreCase)
                );
    }

    [GeneratedRegex(@"[\w-]+")]
    private static partial Regex Word();

    [GeneratedRegex("""class\s*=\s*(?:"(?<list>[^"]*)"|'(?<list>[^']*)')""", RegexOptions.IgnoreCase)]
    private static partial Regex ClassAttribute();

    [GeneratedRegex(@"image-rendering\s*:\s*(pixelated|crisp-edges)", RegexOptions.IgnoreCase)]
    private static partial Regex Pixelated();
}
