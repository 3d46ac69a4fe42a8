namespace Sprites.Engine.Css.Cascade;

/// <summary>The value of a longhand, with its place in the cascade.</summary>
internal sealed record Winner(object? Value, ExpandedDeclaration Declaration, RuleEntry Entry)
{
    public bool Important => Declaration.Important;

    public bool Beats(Winner other)
    {
        if (Important != other.Important)
            return Important;
        if (string.CompareOrdinal(Entry.Block.Scope.Layer, other.Entry.Block.Scope.Layer) is not 0 and var order)
            return order > 0 != Important;
        if (Entry.Specificity != other.Entry.Specificity)
            return Entry.Specificity > other.Entry.Specificity;
        return Declaration.Start > other.Declaration.Start;
    }
}

/// <summary>The outcome of the cascade for an element that matches exactly these entries.</summary>
internal sealed class ComputedStyle
{
    private readonly Dictionary<string, Winner> winners = [];

    public ComputedStyle(RuleEntry[] entries)
    {
        Entries = entries;
        foreach (var entry in entries)
        {
            foreach (var declaration in entry.Declarations)
                Add(declaration, entry);
        }
    }

    public RuleEntry[] Entries { get; }

    public IEnumerable<ExpandedDeclaration> Declarations => Entries.SelectMany(entry => entry.Declarations);

    public Winner? this[string property] => winners.TryGetValue(property, out var winner) ? winner : null;

    private void Add(ExpandedDeclaration declaration, RuleEntry entry)
    {
        foreach (var longhand in declaration.Longhands)
        {
            var rival = new Winner(declaration.ValueOf(longhand), declaration, entry);
            if (this[longhand.Property] is not { } holder || rival.Beats(holder))
                winners[longhand.Property] = rival;
        }
    }
}
