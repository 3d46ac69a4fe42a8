using Sprites.Engine.Css.Backgrounds;

namespace Sprites.Engine.Css.Cascade;

/// <summary>Finds the rules of a stylesheet that can apply to the same element as a given one.</summary>
internal sealed class RelatedRules
{
    private readonly RuleIndex index;
    private readonly Implications implications;
    private readonly FactIndex spriteless;
    private readonly FactIndex spriteStates;
    private readonly BaseClasses baseClasses;
    private readonly Forms forms;

    public RelatedRules(RuleIndex index, Func<RuleEntry, bool> hasSprite)
    {
        this.index = index;
        implications = new Implications(index);

        // Two sprite rules are for different elements, as .icon.home and .icon.user are, unless one is for a state
        // of the other's base class, as .icon:hover is.
        spriteless = index.ByLabel(entry => !hasSprite(entry));
        spriteStates = index.ByLabel(entry => hasSprite(entry) && IsStateOfOneName(entry));
        baseClasses = new BaseClasses(index, implications, spriteless);
        forms = new Forms(index, implications);
    }

    /// <summary>
    /// The styles that an element matching <paramref name="root"/> can have: alone first, then with related rules
    /// in ones, twos and threes. Null if there are more than the most.
    /// </summary>
    public List<ComputedStyle>? Situations(RuleEntry root, IEnumerable<string> presumed, int most)
    {
        var (known, bases) = Known(root, presumed);
        var modifiers = Modifiers(root, known, bases)
            .Take(most)
            .GroupBy(entry => string.Join(' ', entry.Properties.Distinct().Order()))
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
                if (combinations.Count > most)
                    return null;
            }
        }

        return combinations.ConvertAll(combination =>
            Style(root, implications.AddTo([.. known, .. combination.SelectMany(entry => entry.Facts)]))
        );
    }

    public ComputedStyle Alone(RuleEntry entry, IEnumerable<string> presumed) =>
        Style(entry, Known(entry, presumed).Facts);

    /// <summary>The rules that an entry's selector implies, and those of its base classes.</summary>
    public IEnumerable<RuleEntry> Beneath(RuleEntry entry)
    {
        var (facts, bases) = Known(entry, []);
        return index.ImpliedBy(facts, entry.PseudoElement).Concat(bases.SelectMany(each => each.Entries));
    }

    private static bool IsStateOfOneName(RuleEntry entry) =>
        entry.SelectorFacts.Length > 1
        && entry.SelectorFacts.Count(fact => fact[0] != ':' && !Selector.IsAboutOthers(fact)) == 1;

    /// <summary>False for .footer .x given .nav .x: one element is seldom in both.</summary>
    private static bool FitsSurroundings(RuleEntry entry, RuleEntry root, HashSet<string> known) =>
        entry.SelectorFacts.Where(Selector.IsAboutOthers).All(known.Contains)
        || root.SelectorFacts.Where(Selector.IsAboutOthers).All(entry.SelectorFacts.Contains);

    /// <summary>What other rules may have in common with it. An attribute counts only where there is no name.</summary>
    private IEnumerable<string> Labels(RuleEntry root, HashSet<string> known)
    {
        var hasName = root.Names.Any();
        return root
            .Names.Concat(root.SelectorFacts.SelectMany(implications.NamesBehind))
            .Concat(known.Where(fact => Selector.IsList(fact) || Implications.IsClassTest(fact)))
            .Concat(known.Where(fact => !hasName && fact is ['[', ..] and not "[class]"));
    }

    private ComputedStyle Style(RuleEntry root, HashSet<string> facts) =>
        new([.. index.ImpliedBy(facts, root.PseudoElement).Where(entry => entry.AppliesWith(facts))]);

    private Element Known(RuleEntry root, IEnumerable<string> presumed)
    {
        var facts = implications.AddTo([.. root.Facts, .. presumed]);
        var bases = baseClasses.Of(root, facts);
        facts.UnionWith(bases.Where(each => each.IsPresumed).Select(each => each.Name));
        return new Element(bases.Count > 0 ? implications.AddTo(facts) : facts, bases);
    }

    private IEnumerable<RuleEntry> Modifiers(RuleEntry root, HashSet<string> known, List<BaseClass> bases)
    {
        var siblings = Labels(root, known)
            .SelectMany(label => spriteless[label])
            .Concat(bases.SelectMany(each => spriteless[each.Name].Concat(spriteStates[each.Name])))
            .Concat(FormsOf(root, known, bases))
            .Where(entry => FitsSurroundings(entry, root, known));
        return index
            .Extending(root)
            .Concat(index.ImpliedBy(known, root.PseudoElement))
            .Concat(siblings)
            .Concat(bases.SelectMany(each => each.Entries))
            .Where(entry => entry.PseudoElement == root.PseudoElement && !entry.AppliesWith(known))
            .Distinct();
    }

    private List<RuleEntry> FormsOf(RuleEntry root, HashSet<string> known, List<BaseClass> bases)
    {
        var labels = bases.Select(each => each.Name).Concat(known.Where(Implications.IsClassTest));
        var found = root.Names.SelectMany(forms.OfOwnClass).Concat(labels.SelectMany(forms.OfBase)).ToList();

        // An image that is not placed would tile in a larger box, so .icon-button is then no form of it.
        if (found.Count > 0 && !index.ImpliedBy(known, root.PseudoElement).Any(LayerProperties.PlacesImage))
            found.RemoveAll(entry => !LayerProperties.PlacesImage(entry) && !RuleTraits.ShowsImage(entry));
        return found;
    }

    private sealed record Element(HashSet<string> Facts, List<BaseClass> Bases);
}
