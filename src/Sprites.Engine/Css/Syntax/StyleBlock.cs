namespace Sprites.Engine.Css.Syntax;

/// <summary>A run of declarations in a style rule or a keyframe, with all that decides where it applies.</summary>
internal sealed class StyleBlock
{
    private const int MostSelectors = 1024;
    private const int LongestSelector = 2048;

    private readonly Place place;

    private StyleBlock(List<Declaration> declarations, Place place) =>
        (Declarations, this.place) = (declarations, place);

    public List<Declaration> Declarations { get; }

    /// <summary>Its selectors, with those of the enclosing rules written into them. A keyframe has none.</summary>
    public List<string> SelectorTexts => place.Selectors!;

    public List<Selector> Selectors => field ??= SelectorTexts.ConvertAll(Selector.Parse);

    /// <summary>The at-rules around it, such as "@media print".</summary>
    public string[] Conditions => place.Conditions;

    /// <summary>The outermost style rule or @keyframes that it is in.</summary>
    public Rule Rule => place.Outermost!;

    /// <summary>
    /// Whether these declarations are all that <see cref="Rule"/> holds, and that rule has its closing brace.
    /// </summary>
    public bool IsWholeRule => Rule.IsClosed && Rule.Children!.Count == Declarations.Count
        && Rule.Children[0] == Declarations[0];

    public static List<StyleBlock> In(IEnumerable<CssNode> stylesheet) =>
        [.. Walk(stylesheet, new Place(null, [], null))];

    private static IEnumerable<StyleBlock> Walk(IEnumerable<CssNode> nodes, Place place)
    {
        List<Declaration> run = [];

        // The null at the end closes the last run of declarations.
        foreach (var node in nodes.Append(null))
        {
            if (node is Declaration declaration)
            {
                run.Add(declaration);
                continue;
            }

            if (run.Count > 0 && place.Selectors is not null)
                yield return new StyleBlock(run, place);
            run = [];
            if (node is not Rule { Children: { } children } rule || Enter(rule, place) is not { } inner)
                continue;
            foreach (var block in Walk(children, inner))
                yield return block;
        }
    }

    private static Place? Enter(Rule rule, Place place)
    {
        if (rule.IsKeyframes || place.Selectors is [])
            return place with { Selectors = [], Outermost = place.Outermost ?? rule };
        if (rule.AtName is not null)
            return place with { Conditions = [.. place.Conditions, $"@{rule.AtName} {rule.Prelude}"] };

        var own = Selector.Split(rule.Prelude);
        if (place.Selectors is null)
            return place with { Selectors = own, Outermost = rule };

        // Nested lists of selectors multiply, so a rule past the limits is passed over. An image in it is then reported
        // as being in no style rule.
        var all = place
            .Selectors.SelectMany(parent => own.Select(nested => Selector.Nest(parent, nested)))
            .Take(MostSelectors + 1)
            .ToList();
        var isWithinLimits = all.Count <= MostSelectors && all.TrueForAll(each => each.Length < LongestSelector);
        return isWithinLimits ? place with { Selectors = all } : null;
    }

    /// <summary>The rules around a node. Selectors is null outside any style rule, and empty in keyframes.</summary>
    private sealed record Place(List<string>? Selectors, string[] Conditions, Rule? Outermost);
}
