using Sprites.Engine.Css.Syntax;

namespace Sprites.Engine.Css.Cascade;

/// <summary>What is kept of a <see cref="StyleBlock"/> that matters to the cascade.</summary>
internal sealed class ExpandedBlock(StyleBlock block, ExpandedDeclaration[] declarations)
{
    private readonly Range prelude = block.PlainRule?.PreludeSpan ?? default;
    private readonly int ruleEnd = block.PlainRule?.End ?? 0;

    public ExpandedDeclaration[] Declarations => declarations;

    public Scope Scope { get; } = block.Scope;

    /// <summary>Of distinct selectors.</summary>
    public int SelectorCount { get; } = block.Selectors.Distinct().Count();

    /// <summary>Where rules can be added right after it, or null if it takes part in nesting.</summary>
    public int? RuleEnd => ruleEnd > 0 ? ruleEnd : null;

    /// <summary>The distinct selectors of a block that has a <see cref="RuleEnd"/>.</summary>
    /// <param name="text">Of its stylesheet.</param>
    public List<string> ReadSelectors(string text) =>
        [.. Selector.Split(new CssSource(text, prelude).Compact()).Distinct()];
}
