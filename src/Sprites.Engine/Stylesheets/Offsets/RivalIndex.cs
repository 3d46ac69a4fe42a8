using Sprites.Engine.Css.Syntax;
using Sprites.Engine.Stylesheets.Geometry;
using Sprites.Engine.Usage;

namespace Sprites.Engine.Stylesheets.Offsets;

/// <summary>
/// Finds the rivals of a sprite's rule: the rules, in any stylesheet, that may apply to the same element.
/// </summary>
internal sealed class RivalIndex
{
    private readonly Dictionary<LayerRule, List<string>> asked = [];
    private readonly List<(LayerRule Rule, List<string> Keys)> offered = [];
    private readonly HashSet<string> movingKeyframes = [];
    private Dictionary<string, Rivals> byKey = [];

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
                OverlapKeys.Asked(selector, rule, isVouchedFor, parts)
                    .Concat(isVouchedFor ? [] : OfExtraNames(selector))
            );
        }

        var all = asked.Values.SelectMany(keys => keys).ToHashSet();
        foreach (var rule in rules)
        {
            if (Of(rule, selector => OverlapKeys.Offered(selector, rule)).FindAll(all.Contains) is [_, ..] keys)
                offered.Add((rule, keys));
        }

        IEnumerable<string> OfExtraNames(Selector selector) =>
            ExtraName.Of(selector, pages).SelectMany(extra => OverlapKeys.Asked(extra, parts));
    }

    /// <summary>Call before <see cref="For"/>, and again when a rule has lost its offset.</summary>
    public void SumUp(Func<LayerRule, bool> mayGetOffset)
    {
        byKey = [];
        foreach (var (rule, keys) in offered)
        {
            foreach (var key in keys)
            {
                (byKey.TryGetValue(key, out var known) ? known : byKey[key] = new()).Add(
                    rule,
                    mayGetOffset(rule)
                );
            }
        }
    }

    public List<Rivals> For(LayerRule rule) => [.. asked[rule].Select(byKey.GetValueOrDefault).OfType<Rivals>()];

    /// <summary>Whether it plays keyframes that change a box or a layer.</summary>
    public bool Moves(Longhand? animation) => animation?.Value is string[] names && names.Any(movingKeyframes.Contains);

    private static List<string> Of(LayerRule rule, Func<Selector, IEnumerable<string>> keys) =>
        [
            .. rule
                .Block.Selectors.SelectMany(each =>
                    keys(each).Select(key => rule.Kind + each.PseudoElement + " " + key)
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
