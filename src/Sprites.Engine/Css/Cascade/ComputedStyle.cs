namespace Sprites.Engine.Css.Cascade;

/// <summary>A longhand with its place in the cascade.</summary>
internal sealed record Winner(Longhand Longhand, RuleEntry Entry)
{
    public bool Important => Longhand.Declaration.Important;

    public bool Beats(Winner other)
    {
        if (Important != other.Important)
            return Important;
        if (Entry.Block.Layer != other.Entry.Block.Layer)
            return Entry.Block.Layer > other.Entry.Block.Layer != Important;
        if (Entry.Selector.Specificity != other.Entry.Selector.Specificity)
            return Entry.Selector.Specificity > other.Entry.Selector.Specificity;
        return Longhand.Declaration.Start > other.Longhand.Declaration.Start;
    }
}

/// <summary>The outcome of the cascade for an element that matches exactly these entries.</summary>
internal sealed class ComputedStyle
{
    private readonly Dictionary<string, Winner> winners = [];

    public ComputedStyle(List<RuleEntry> entries)
    {
        Entries = entries;
        foreach (var entry in entries)
        {
            foreach (var longhand in entry.Longhands)
            {
                var rival = new Winner(longhand, entry);
                if (!winners.TryGetValue(longhand.Property, out var holder) || rival.Beats(holder))
                    winners[longhand.Property] = rival;
            }
        }
    }

    public IReadOnlyList<RuleEntry> Entries { get; }

    public Winner? this[string property] => winners.GetValueOrDefault(property);
}
