using Sprites.Engine.Css.Syntax;

namespace Sprites.Engine.Css.Cascade;

/// <summary>A run of declarations in a style rule, with all that decides where it applies.</summary>
internal sealed class StyleBlock
{
    public required List<Declaration> Declarations { get; init; }

    public required IReadOnlyList<string> Selectors { get; init; }

    /// <summary>The enclosing at-rules, as facts such as "@media print".</summary>
    public required IReadOnlyList<string> Conditions { get; init; }

    /// <summary>The rank of its cascade layer; the highest is no layer.</summary>
    public required int Layer { get; init; }

    /// <summary>Where rules can be added right after it, or null if it takes part in nesting.</summary>
    public required int? RuleEnd { get; init; }

    public static List<StyleBlock> In(List<CssNode> stylesheet) => new Flattener().Run(stylesheet);

    private sealed record Scope(IReadOnlyList<string>? Selectors, IReadOnlyList<string> Conditions, string Layer);

    private sealed class Flattener
    {
        private const int MostSelectors = 1024;

        private readonly List<(List<Declaration> Run, Scope Scope, int? RuleEnd)> runs = [];
        private readonly Dictionary<string, int> firstMention = [];

        public List<StyleBlock> Run(List<CssNode> stylesheet)
        {
            Walk(stylesheet, new Scope(null, [], ""), null);
            var ranks = firstMention
                .Keys.OrderBy(SortKey, StringComparer.Ordinal)
                .Index()
                .ToDictionary(layer => layer.Item, layer => layer.Index);
            return runs.ConvertAll(run => new StyleBlock
            {
                Declarations = run.Run,
                Selectors = run.Scope.Selectors!,
                Conditions = run.Scope.Conditions,
                Layer = ranks.GetValueOrDefault(run.Scope.Layer, ranks.Count),
                RuleEnd = run.RuleEnd,
            });
        }

        // A layer's own rules outrank those of the layers within it.
        private string SortKey(string layer)
        {
            var parts = layer.Split('.');
            var path = Enumerable
                .Range(2, parts.Length - 1)
                .Select(count => firstMention[string.Join('.', parts[..count])]);
            return string.Concat(path.Select(number => $"{number:d8}")) + "~";
        }

        private void Walk(List<CssNode> nodes, Scope scope, int? ruleEnd)
        {
            List<Declaration>? run = null;
            foreach (var node in nodes)
            {
                if (node is Rule rule)
                {
                    run = null;
                    Enter(rule, scope);
                    continue;
                }

                if (run is null && scope.Selectors is not null)
                    runs.Add((run = [], scope, ruleEnd));
                run?.Add((Declaration)node);
            }
        }

        private void Enter(Rule rule, Scope scope)
        {
            if (rule.AtName == "layer")
            {
                var names = Selector.Split(rule.Prelude).ConvertAll(name => Mention(scope.Layer, name, rule.Start));
                Walk(rule.Children ?? [], scope with { Layer = names[0] }, null);
            }
            else if (rule.AtName is null)
            {
                var own = Selector.Split(rule.Prelude);
                var selectors = scope.Selectors?.SelectMany(parent =>
                    own.Select(nested => Selector.Nest(parent, nested))
                );
                var isPlain =
                    scope.Selectors is null && rule.IsClosed && rule.Children!.TrueForAll(node => node is Declaration);
                var all = selectors?.Take(MostSelectors + 1).ToList() ?? own;

                // Nested lists multiply. What is passed over here is reported as being in no style rule.
                if (
                    selectors is null
                    || (all.Count <= MostSelectors && all.TrueForAll(selector => selector.Length < 2048))
                )
                {
                    Walk(rule.Children!, scope with { Selectors = all }, isPlain ? rule.End : null);
                }
            }
            else if (rule.Children is not null && !rule.IsKeyframes)
            {
                var condition = $"@{rule.AtName} {rule.Prelude.Replace(" ", "").ToLowerInvariant()}";
                Walk(rule.Children, scope with { Conditions = [.. scope.Conditions, condition] }, null);
            }
        }

        private string Mention(string parent, string name, int offset)
        {
            foreach (var part in (name.Length > 0 ? name : $"#{offset}").Split('.').Take(32))
                firstMention.TryAdd(parent += "." + part, firstMention.Count);
            return parent;
        }
    }
}
