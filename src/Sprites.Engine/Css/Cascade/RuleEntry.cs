namespace Sprites.Engine.Css.Cascade;

/// <summary>One selector of a block.</summary>
/// <param name="block">The block.</param>
/// <param name="index">Among its distinct selectors.</param>
/// <param name="selector">That selector.</param>
internal sealed class RuleEntry(ExpandedBlock block, int index, Selector selector)
{
    public ExpandedBlock Block => block;

    public int Index => index;

    public int Specificity { get; } = selector.Specificity;

    public string PseudoElement { get; } = selector.PseudoElement;

    public string[] SelectorFacts { get; } = selector.Facts;

    /// <summary>All that must hold for the entry to apply.</summary>
    public string[] Facts =>
        block.Scope.Conditions.Length == 0 ? SelectorFacts : [.. SelectorFacts, .. block.Scope.Conditions];

    public ExpandedDeclaration[] Declarations => block.Declarations;

    /// <summary>The classes and the id that it demands of the element itself.</summary>
    public IEnumerable<string> Names => SelectorFacts.Where(Selector.IsName);

    public IEnumerable<Longhand> Longhands => Declarations.SelectMany(declaration => declaration.Longhands);

    public IEnumerable<string> Properties => Longhands.Select(longhand => longhand.Property);

    public bool Sets(string property) => Array.Exists(Declarations, declaration => declaration.Sets(property));

    public bool AppliesWith(HashSet<string> facts) => Array.TrueForAll(Facts, facts.Contains);
}
