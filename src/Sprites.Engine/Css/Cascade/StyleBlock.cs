using Sprites.Engine.Css.Syntax;

namespace Sprites.Engine.Css.Cascade;

/// <summary>What the enclosing at-rules say of a block.</summary>
/// <param name="Conditions">As facts, such as "@media print".</param>
/// <param name="Layer">Its cascade layer, as a text that sorts by rank; the highest is no layer.</param>
internal sealed record Scope(string[] Conditions, string Layer);

/// <summary>A run of declarations in a style rule, with all that decides where it applies.</summary>
/// <param name="Declarations">At least one.</param>
/// <param name="Selectors">With those of the enclosing rules written out.</param>
/// <param name="Scope">Its at-rules.</param>
/// <param name="PlainRule">Its rule, if others can be added right after that; null if it takes part in nesting.</param>
internal sealed record StyleBlock(List<Declaration> Declarations, List<string> Selectors, Scope Scope, Rule? PlainRule)
{
    /// <summary>Each is read as it is asked for.</summary>
    public static IEnumerable<StyleBlock> In(IEnumerable<CssNode> stylesheet)
    {
        foreach (var block in new Flattener().Walk(stylesheet, new Place(null, [], ""), null))
            yield return block;
    }

    private sealed record Place(List<string>? Selectors, string[] Conditions, string LayerName);

    private sealed class Flattener
    {
        private const int MostSelectors = 1024;

        private readonly Dictionary<string, int> firstMention = [];
        private readonly Interner interner = new();

        public IEnumerable<StyleBlock> Walk(IEnumerable<CssNode> nodes, Place place, Rule? plainRule)
        {
            List<Declaration> run = [];
            foreach (var node in nodes.Append(null))
            {
                if (node is Declaration declaration)
                {
                    run.Add(declaration);
                    continue;
                }

                if (run.Count > 0 && place.Selectors is not null)
                    yield return new StyleBlock(run, place.Selectors, ScopeOf(place), plainRule);
                run = [];
                foreach (var block in node is Rule rule ? Enter(rule, place) : [])
                    yield return block;
            }
        }

        private Scope ScopeOf(Place place) => interner.Of(new Scope(place.Conditions, Rank(place.LayerName)));

        // A layer's own rules outrank those of the layers within it.
        private string Rank(string layer)
        {
            if (layer.Length == 0)
                return "~";

            var parts = layer.Split('.');
            var path = Enumerable
                .Range(2, parts.Length - 1)
                .Select(count => firstMention[string.Join('.', parts[..count])]);
            return string.Concat(path.Select(number => $"{number:d8}")) + "~";
        }

        private IEnumerable<StyleBlock> Enter(Rule rule, Place place)
        {
            if (rule.AtName is null)
                return EnterStyleRule(rule, place);
            if (rule.AtName == "layer")
            {
                var names = Selector.Split(rule.Prelude).ConvertAll(name => Mention(place.LayerName, name, rule.Start));
                return Walk(rule.Children ?? [], place with { LayerName = names[0] }, null);
            }

            if (rule.Children is null || rule.IsKeyframes)
                return [];

            var condition = $"@{rule.AtName} {rule.Prelude.Replace(" ", "").ToLowerInvariant()}";
            var conditions = interner.Of<string[]>([.. place.Conditions, condition]);
            return Walk(rule.Children, place with { Conditions = conditions }, null);
        }

        private IEnumerable<StyleBlock> EnterStyleRule(Rule rule, Place place)
        {
            var own = Selector.Split(rule.Prelude);
            var children = rule.Children!.ToList();
            if (place.Selectors is null)
            {
                var isPlain = rule.IsClosed && children.TrueForAll(node => node is Declaration);
                return Walk(children, place with { Selectors = own }, isPlain ? rule : null);
            }

            // Nested lists multiply. What is passed over here is reported as being in no style rule.
            var all = place
                .Selectors.SelectMany(parent => own.Select(nested => Selector.Nest(parent, nested)))
                .Take(MostSelectors + 1)
                .ToList();
            return all.Count <= MostSelectors && all.TrueForAll(selector => selector.Length < 2048)
                ? Walk(children, place with { Selectors = all }, null)
                : [];
        }

        private string Mention(string parent, string name, int offset)
        {
            foreach (var part in (name.Length > 0 ? name : $"#{offset}").Split('.').Take(32))
                firstMention.TryAdd(parent += "." + part, firstMention.Count);
            return parent;
        }
    }
}
