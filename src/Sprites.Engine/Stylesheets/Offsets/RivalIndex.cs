using Sprites.Engine.Css.Syntax;
using Sprites.Engine.Stylesheets.Geometry;
using Sprites.Engine.Usage;

namespace Sprites.Engine.Stylesheets.Offsets;

/// <summary>Finds, in all stylesheets, the rules that might reach the element of a sprite's rule.</summary>
internal sealed class RivalIndex
{
    private readonly Dictionary<LayerRule, List<string>> asked = [];
    private readonly List<(LayerRule Rule, List<string> Labels)> offered = [];
    private readonly HashSet<string> movingKeyframes = [];
    private Dictionary<string, Rivals> byLabel = [];

    /// <param name="readers">One for each stylesheet.</param>
    /// <param name="wanted">The rules that may get offsets, and whether the author vouches for each.</param>
    /// <param name="pages">They tell which further classes an element has.</param>
    public RivalIndex(List<StyleReader> readers, Dictionary<LayerRule, bool> wanted, Pages pages)
    {
        var known = wanted.Keys.ToDictionary(rule => (rule.Block, rule.Kind));
        var kinds = wanted.Keys.Select(rule => rule.Kind).Distinct().ToList();
        var rules = readers.SelectMany(reader => Rules(reader, kinds, known)).ToList();
        var parts = rules.SelectMany(rule => rule.Block.Selectors).SelectMany(each => each.ClassParts).ToHashSet();
        foreach (var (rule, isVouchedFor) in wanted)
        {
            asked[rule] = Of(rule, selector =>
                Labels.Asked(selector, rule, isVouchedFor, parts).Concat(isVouchedFor ? [] : OfCompanions(selector))
            );
        }

        var all = asked.Values.SelectMany(labels => labels).ToHashSet();
        foreach (var rule in rules)
        {
            if (Of(rule, selector => Labels.Offered(selector, rule)).FindAll(all.Contains) is [_, ..] labels)
                offered.Add((rule, labels));
        }

        IEnumerable<string> OfCompanions(Selector selector) =>
            Companion.Of(selector, pages).SelectMany(companion => Labels.Asked(companion, parts));
    }

    /// <summary>Call before <see cref="For"/>, and again when a rule has lost its offset.</summary>
    public void SumUp(Func<LayerRule, bool> mayGetOffset)
    {
        byLabel = [];
        foreach (var (rule, labels) in offered)
        {
            foreach (var label in labels)
            {
                (byLabel.TryGetValue(label, out var known) ? known : byLabel[label] = new()).Add(
                    rule,
                    mayGetOffset(rule)
                );
            }
        }
    }

    public List<Rivals> For(LayerRule rule) => [.. asked[rule].Select(byLabel.GetValueOrDefault).OfType<Rivals>()];

    /// <summary>Whether it plays keyframes that change a box or a layer.</summary>
    public bool Moves(Longhand? animation) => animation?.Value is string[] names && names.Any(movingKeyframes.Contains);

    private static List<string> Of(LayerRule rule, Func<Selector, IEnumerable<string>> labels) =>
        [
            .. rule
                .Block.Selectors.SelectMany(each =>
                    labels(each).Select(label => rule.Kind + each.PseudoElement + " " + label)
                )
                .Distinct(),
        ];

    private IEnumerable<LayerRule> Rules(
        StyleReader reader,
        List<string> kinds,
        Dictionary<(StyleBlock, string), LayerRule> known
    )
    {
        foreach (var block in reader.Stylesheet.Blocks)
        {
            var style = reader.Of(block);
            if (!style.Longhands.Any())
                continue;
            if (block.Rule.IsKeyframes)
                movingKeyframes.Add(block.Rule.Prelude.Trim('"', '\''));
            foreach (var kind in kinds)
                yield return known.GetValueOrDefault((block, kind)) ?? new LayerRule(reader, block, style, kind);
        }
    }
}
