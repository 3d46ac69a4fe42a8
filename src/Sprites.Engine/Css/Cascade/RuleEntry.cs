using Sprites.Engine.Css.Syntax;

namespace Sprites.Engine.Css.Cascade;

/// <summary>The value that a declaration gives one longhand property; null if only a browser could tell.</summary>
internal sealed record Longhand(string Property, object? Value, Declaration Declaration);

/// <summary>One selector of a block.</summary>
internal sealed class RuleEntry(StyleBlock block, Selector selector, IReadOnlyList<Longhand> longhands)
{
    public StyleBlock Block => block;

    public Selector Selector => selector;

    public IReadOnlyList<Longhand> Longhands => longhands;

    /// <summary>All that must hold for the entry to apply.</summary>
    public HashSet<string> Facts { get; } =
        block.Conditions.Count == 0 ? selector.Facts : [.. selector.Facts, .. block.Conditions];

    public bool SetsImage { get; } =
        longhands.Any(longhand => longhand.Property.EndsWith("-image", StringComparison.Ordinal));

    /// <summary>The classes and the id that it demands of the element itself.</summary>
    public IEnumerable<string> Names => selector.Facts.Where(fact => fact[0] is '.' or '#');

    public bool Sets(string property) => longhands.Any(longhand => longhand.Property == property);
}
