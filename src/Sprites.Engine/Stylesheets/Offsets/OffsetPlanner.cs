using Sprites.Engine.Collecting;
using Sprites.Engine.Css.Syntax;
using Sprites.Engine.Css.Values;
using Sprites.Engine.Model.Configuration;
using Sprites.Engine.Stylesheets.Geometry;
using Sprites.Engine.Stylesheets.Reading;
using Sprites.Engine.Usage;

namespace Sprites.Engine.Stylesheets.Offsets;

/// <summary>
/// Decides which rules show their images from an offset sheet: those that fix their own box, and those that the
/// author vouches for. No cascade is run. A rule that another might contradict gets a view instead.
/// </summary>
internal sealed class OffsetPlanner(
    List<StyleReader> readers,
    GroupTable table,
    Pages pages,
    Func<ImageUse, bool> isPixelated
)
{
    // A rule that loses its offset may cost another one its own. Past this, all that depend on others lose it.
    private const int MostRounds = 4;

    private readonly PatchMaker maker = new(table);
    private readonly Dictionary<LayerRule, bool> wanted = [];

    public List<Patch> Plan()
    {
        foreach (var rule in readers.SelectMany(RulesWithImages))
        {
            var isVouchedFor = IsVouchedFor(rule);
            if (!isVouchedFor && !AllSprites(rule, each => each is { IsMarked: true, Technique: Technique.Auto }))
                continue;
            if ((Unreadable(rule) ?? (isVouchedFor ? null : Guess(rule) ?? SizedByMarkup(rule))) is { } reason)
                rule.Uses.ForEach(use => use.NoOffset = reason);
            else
                wanted[rule] = isVouchedFor;
        }

        var patches = wanted.Count == 0 ? [] : Settle(new RivalIndex(readers, wanted, pages));
        foreach (var use in patches.SelectMany(patch => patch.Rule.Uses))
            use.HasOffset = true;
        return patches;
    }

    private static IEnumerable<LayerRule> RulesWithImages(StyleReader reader) =>
        from block in reader
            .Uses.Where(use => use.IsUndecided && !use.Declaration.IsCustom)
            .Select(use => use.Block!)
            .Distinct()
        where block.SelectorTexts.Count > 0
        let style = reader.Of(block)
        from kind in LayerProperties.Kinds
        let rule = new LayerRule(reader, block, style, kind)
        where rule.Uses.Count > 0
        select rule;

    private static bool AllSprites(LayerRule rule, Func<SpriteReference, bool> test) =>
        rule.Uses.SelectMany(use => use.Image.Sprites).All(test);

    private static bool IsVouchedFor(LayerRule rule)
    {
        var hasGroupRule = rule.Reader.Directives.RuleFor(rule.Uses.Select(use => use.Image)) is not null;
        return AllSprites(rule, sprite =>
            sprite.Technique == Technique.Offset
            || (sprite is { Technique: Technique.Auto, IsMarked: true } && (sprite.IsVouchedFor || hasGroupRule))
        );
    }

    private static Declined? Unreadable(LayerRule rule) =>
        rule.Unknown is { } unknown
            ? Declined.Unknown(unknown.Name, rule.Reader.Stylesheet.At(unknown.Start).Line)
            : null;

    /// <summary>What we would have to guess of a rule that nobody vouches for.</summary>
    private static Declined? Guess(LayerRule rule)
    {
        var isSized =
            rule.Style["width"]?.Value is Length { Percent: 0 }
            && rule.Style["height"]?.Value is Length { Percent: 0 }
            && rule.Style["stretch"] is null;
        if (!isSized || !rule.Block.Selectors.TrueForAll(selector => TakesSize(selector, rule.Block)))
            return Declined.BoxNotFixed();

        // WebKit does not stretch an SVG without a viewBox, as others and a sheet do.
        var isStretched = rule.Layers.Any(layer =>
            layer.Size != LayerSize.Auto
            && layer.Image.Sprites.Any(sprite => sprite.Facts is { IsVector: true, Stretches: true })
        );
        return isStretched || rule.Layers.Any(DependsOnBox) ? Declined.NotPlacedByLengths() : null;
    }

    private Declined? SizedByMarkup(LayerRule rule) =>
        rule.Block.Selectors.Where(selector => selector.PseudoElement.Length == 0)
            .SelectMany(selector => Companion.Of(selector, pages))
            .Where(companion => companion.LooksSizing)
            .Select(companion => Declined.SizedByMarkup(companion.Name, companion.Element.Origin.Short))
            .FirstOrDefault();

    /// <summary>A cell grows with its table, and a link ignores its width unless it is made a box.</summary>
    private static bool TakesSize(Selector selector, StyleBlock block) =>
        (selector.Names.Count > 0 || selector.Tag is not null)
        && (
            selector.PseudoElement.Length > 0
            || selector.Tag is null or "div" or "p" or "li" or "button" or "img"
            || block.Declarations.Exists(each => each.Name is "display" or "float")
        );

    private List<Patch> Settle(RivalIndex index)
    {
        for (var round = 1; ; round++)
        {
            var isOffset = round < MostRounds ? wanted.Keys.ToHashSet() : [];
            index.SumUp(isOffset.Contains);
            var patches = wanted.Keys.ToList().Select(rule => Try(rule, index, isOffset)).OfType<Patch>().ToList();
            if (patches.Count == isOffset.Count || round == MostRounds || !wanted.ContainsValue(true))
                return patches;
        }
    }

    private Patch? Try(LayerRule rule, RivalIndex index, HashSet<LayerRule> isOffset)
    {
        var rivals = index.For(rule);
        var others = rivals.SelectMany(each => each.Placers).Where(other => other.Identity != rule.Identity).ToList();
        var groupRule = rule.Reader.Directives.RuleFor(rule.Uses.Select(use => use.Image));
        var own = groupRule is null ? rule.Style : WithBoxOf(rule.Reader.Of(groupRule.Block), rule.Style);
        var (larger, enlarger) = LargestBox.Of(own, rivals);
        var rival = !wanted[rule]
            ? others.FirstOrDefault() ?? enlarger
            : rivals.SelectMany(each => each.Kinds).FirstOrDefault(other => !Agrees(rule, other, isOffset))
                ?? (rule.Layers.Any(DependsOnBox) ? enlarger : null);

        var reason =
            rival is not null ? Declined.Contested(rival.Place)
            : Slides(rivals, index, swaps: others.Count > 0) ? Declined.Slides()
            : null;
        try
        {
            if (reason is null)
                return Make(rule, own.With(larger), groupRule, others);
        }
        catch (Declined declined)
        {
            reason = declined;
        }

        wanted.Remove(rule);
        rule.Uses.ForEach(use => use.NoOffset = reason);
        return null;
    }

    private Patch Make(LayerRule rule, BlockStyle box, GroupRule? groupRule, List<LayerRule> others)
    {
        var patch = maker.Make(rule, box, groupRule, hasRivals: others.Count > 0);
        var sprites = patch.Layers.SelectMany(layer => layer.Sprites).ToList();
        if (!wanted[rule] && sprites.Exists(sprite => sprite.IsCropped))
            throw Declined.Cropped();

        // The sheet would hold such an image enlarged, and so smoothed.
        if (sprites.Exists(sprite => sprite.Entry.Sprite.Edges.Zoom > 1) && rule.Uses.Exists(use => isPixelated(use)))
            throw Declined.NotPlacedByLengths();
        return patch;
    }

    private static BlockStyle WithBoxOf(BlockStyle groupRule, BlockStyle member) =>
        new BlockStyle(groupRule.Longhands.Where(each => BoxProperties.Has(each.Property))).With(member.Longhands);

    /// <summary>Whether an element with both rules is right whichever wins: each must bring its own position.</summary>
    private static bool Agrees(LayerRule rule, LayerRule other, HashSet<LayerRule> isOffset) =>
        other == rule
        || (other.IsReset && rule.IsReset)
        || (other.Placing == rule.Placing && (other.IsReset || isOffset.Contains(other)));

    private static bool DependsOnBox(Layer layer) =>
        layer.Image.Candidates.Count > 0
        && (
            layer is not { X.Percent: 0, Y.Percent: 0, Size.Keyword: null }
            || layer.Size is { Width.Percent: not 0 } or { Height.Percent: not 0 }
            || (layer.Size == LayerSize.Auto && layer.Image.Sprites.Any(sprite => !sprite.Facts.HasNaturalSize))
        );

    private static bool Slides(List<Rivals> rivals, RivalIndex index, bool swaps) =>
        rivals
            .SelectMany(each => each.BoxValues)
            .Any(each =>
                index.Moves(each.Longhand)
                || (swaps && each.Longhand is { Property: "transition", Value: true })
                || (swaps && each.Longhand.Property == "transition-duration" && each.Rule.Style["transition"] is null)
            );
}
