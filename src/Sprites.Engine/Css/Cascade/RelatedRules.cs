using Sprites.Engine.Diagnostics;

namespace Sprites.Engine.Css.Cascade;

/// <summary>Finds the rules of a stylesheet that can apply to the same element as a given one.</summary>
internal sealed class RelatedRules
{
    private readonly List<RuleEntry> entries;
    private readonly FactIndex withFact;
    private readonly FactIndex byRarestFact;
    private readonly FactIndex possibleSiblings;
    private readonly List<string> classTests;

    public RelatedRules(List<RuleEntry> entries, Func<RuleEntry, bool> hasSprite)
    {
        this.entries = entries;
        withFact = new FactIndex(entries, entry => entry.SelectorFacts);
        byRarestFact = new FactIndex(entries, entry => [Rarest(entry)]);

        // Sprites among each other need no look: whichever wins brings its whole geometry.
        possibleSiblings = new FactIndex(entries, entry => hasSprite(entry) ? [] : [.. entry.Names]);
        classTests = [.. withFact.FactsThatStartWith("[class")];
    }

    /// <summary>
    /// The styles that an element matching <paramref name="root"/> can have: alone first, then with related rules
    /// in ones, twos and threes. Null if there are too many.
    /// </summary>
    public List<ComputedStyle>? Situations(RuleEntry root, IEnumerable<string> presumed)
    {
        var known = Known(root, presumed);
        var modifiers = Modifiers(root, known)
            .GroupBy(entry => string.Join(' ', PropertiesOf(entry).Distinct().Order()))
            .Select(kind => kind.ToList())
            .ToList();

        // Of two rules that set the same properties one simply wins, so only different kinds are combined.
        var combinations = new List<RuleEntry[]> { Array.Empty<RuleEntry>() };
        var depth = modifiers.Sum(kind => kind.Count) <= 12 ? 3 : 2;
        foreach (var kind in modifiers)
        {
            foreach (var combination in combinations.FindAll(combination => combination.Length < depth))
            {
                combinations.AddRange(kind.Select(entry => (RuleEntry[])[.. combination, entry]));
                if (combinations.Count > Limits.RelatedRuleCombinations)
                    return null;
            }
        }

        return combinations.ConvertAll(combination =>
            Style(root, [.. known, .. combination.SelectMany(entry => entry.Facts)])
        );
    }

    public ComputedStyle Alone(RuleEntry entry, IEnumerable<string> presumed) => Style(entry, Known(entry, presumed));

    private static IEnumerable<string> PropertiesOf(RuleEntry entry) =>
        entry.Declarations.SelectMany(declaration => declaration.Longhands).Select(longhand => longhand.Property);

    private string Rarest(RuleEntry entry) =>
        entry.SelectorFacts is [var only] ? only : entry.SelectorFacts.MinBy(withFact.CountOf) ?? "";

    private ComputedStyle Style(RuleEntry root, HashSet<string> facts) =>
        new([.. Implied(root, facts).Where(entry => entry.AppliesWith(facts))]);

    private IEnumerable<RuleEntry> Implied(RuleEntry root, HashSet<string> facts) =>
        facts
            .Append("")
            .SelectMany(fact => byRarestFact[fact])
            .Where(entry => entry.PseudoElement == root.PseudoElement && entry.SelectorFacts.All(facts.Contains));

    private HashSet<string> Known(RuleEntry root, IEnumerable<string> presumed)
    {
        HashSet<string> known = [.. root.Facts, .. presumed];
        foreach (var name in root.Names.Where(name => name[0] == '.'))
            known.UnionWith(classTests.Where(test => Passes(name[1..], test)));

        // A size or position without an image only makes sense together with a class that has one.
        var bases = BaseClasses(root)
            .Where(entry =>
                PropertiesOf(entry)
                    .Any(name =>
                        name is "background-size" or "background-position-x" or "mask-size" or "mask-position-x"
                    )
            );
        known.UnionWith(bases.SelectMany(entry => entry.SelectorFacts));
        return known;
    }

    private static bool Passes(string className, string test) =>
        test[6..^1] switch
        {
            ['^' or '|', '=', .. var start] => className.StartsWith(start, StringComparison.Ordinal),
            ['$', '=', .. var end] => className.EndsWith(end, StringComparison.Ordinal),
            ['*', '=', .. var part] => $" {className} ".Contains(part),
            ['~', '=', .. var word] => className == word,
            var other => other.Length == 0,
        };

    /// <summary>The rules without an image for .icon, given .icon-home.</summary>
    private IEnumerable<RuleEntry> BaseClasses(RuleEntry root) =>
        root
            .Names.SelectMany(name =>
                Enumerable
                    .Range(2, Math.Max(0, name.Length - 2))
                    .Where(i => name[i] is '-' or '_')
                    .Select(i => name[..i])
            )
            .SelectMany(prefix => byRarestFact[prefix])
            .Where(entry => entry.Facts.Length == 1 && entry.PseudoElement == root.PseudoElement)
            .Where(entry => !entry.Sets("background-image") && !entry.Sets("mask-image"));

    private IEnumerable<RuleEntry> Modifiers(RuleEntry root, HashSet<string> known)
    {
        HashSet<string> demanded = [.. root.SelectorFacts];
        var extensions = (demanded.Count == 0 ? entries : withFact[Rarest(root)]).Where(entry =>
            entry.SelectorFacts.Count(demanded.Contains) == demanded.Count
        );
        var siblings = root
            .Names.SelectMany(name => possibleSiblings[name])
            .Where(entry => entry.SelectorFacts.All(fact => known.Contains(fact) || !Selector.IsAboutOthers(fact)));
        var boxes = root.Sets("width")
            ? []
            : BaseClasses(root).Where(entry => entry.Sets("width") && entry.Sets("height"));
        return extensions
            .Concat(Implied(root, known))
            .Concat(siblings)
            .Concat(boxes)
            .Where(entry => entry.PseudoElement == root.PseudoElement && !entry.AppliesWith(known))
            .Distinct();
    }
}
