namespace Sprites.Engine.Css.Cascade;

/// <summary>The entries of a stylesheet, by what their selectors demand.</summary>
internal sealed class RuleIndex
{
    private readonly List<RuleEntry> entries;
    private readonly FactIndex withFact;
    private readonly FactIndex byRarestFact;

    public RuleIndex(List<RuleEntry> entries)
    {
        this.entries = entries;
        withFact = new FactIndex(entries, entry => entry.SelectorFacts);
        byRarestFact = new FactIndex(entries, entry => [Rarest(entry)]);
    }

    public IEnumerable<string> FactsThatStartWith(string start) => withFact.FactsThatStartWith(start);

    public IEnumerable<RuleEntry> With(string fact) => withFact[fact];

    /// <summary>Some of the entries, by those of their facts that are labels.</summary>
    public FactIndex ByLabel(Func<RuleEntry, bool> isWanted) =>
        new(entries, entry => isWanted(entry) ? Array.FindAll(entry.SelectorFacts, Selector.IsLabel) : []);

    /// <summary>Those whose selector demands no more than these facts. Their at-rules may.</summary>
    public IEnumerable<RuleEntry> ImpliedBy(HashSet<string> facts, string pseudoElement) =>
        facts
            .Append("")
            .SelectMany(fact => byRarestFact[fact])
            .Where(entry => entry.PseudoElement == pseudoElement && entry.SelectorFacts.All(facts.Contains));

    /// <summary>Those whose selector demands all that this one's does.</summary>
    public IEnumerable<RuleEntry> Extending(RuleEntry root)
    {
        HashSet<string> demanded = [.. root.SelectorFacts];
        return (demanded.Count == 0 ? entries : withFact[Rarest(root)]).Where(entry =>
            entry.SelectorFacts.Count(demanded.Contains) == demanded.Count
        );
    }

    private string Rarest(RuleEntry entry) =>
        entry.SelectorFacts is [var only] ? only : entry.SelectorFacts.MinBy(withFact.CountOf) ?? "";
}
