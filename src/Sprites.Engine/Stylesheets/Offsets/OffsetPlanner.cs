using Sprites.Engine.Collecting;
using Sprites.Engine.Css.Syntax;
using Sprites.Engine.Css.Values;
using Sprites.Engine.Model.Configuration;
using Sprites.Engine.Stylesheets.Geometry;
using Sprites.Engine.Stylesheets.Reading;
using Sprites.Engine.Usage;

namespace Sprites.Engine.Stylesheets.Offsets;

/// <summary>
/// Decides which rules show their images from an offset sheet: those that fix their own box, and those whose box the
/// author vouches for, as with &amp;padding=. We do not see the pages, so we cannot run the cascade. A rule that
/// another might override gets a view instead.
/// </summary>
internal sealed class OffsetPlanner(
    List<StyleReader> readers,
    GroupTable table,
    Pages pages,
    Func<ImageUse, bool> isPixelated
)
{
    // When a rule loses its offset, a rule that agreed with it may lose its own, so planning repeats. In the last round
    // no rule may rely on another one's offset, which ends the chain.
    private const int MostRounds = 4;

    private readonly PatchMaker maker = new(table);

    // The rules that may still get an offset, each with whether the author vouches for its box.
    private readonly Dictionary<LayerRule, bool> wanted = [];

    public List<Patch> Plan()
    {
        foreach (var rule in readers.SelectMany(RulesWithImages))
        {
            var isVouchedFor = IsVouchedFor(rule);
            if (!isVouchedFor && !AllSprites(rule, each => each is { IsMarked: true, Technique: Technique.Auto }))
                continue;
            if ((Unreadable(rule) ?? (isVouchedFor ? null : UncertainBox(rule) ?? SizedByMarkup(rule))) is { } reason)
                rule.Uses.ForEach(use => use.WhyNoOffset = reason);
            else
                wanted[rule] = isVouchedFor;
        }

        var patches = wanted.Count == 0 ? [] : PlanUntilStable(new RivalIndex(readers, wanted, pages));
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

    /// <summary>Why the rule alone does not tell its box and the image's place in it, or null if it does.</summary>
    private static Declined? UncertainBox(LayerRule rule)
    {
        var isSized =
            rule.Style["width"]?.Value is Length { Percent: 0 }
            && rule.Style["height"]?.Value is Length { Percent: 0 }
            && rule.Style["stretch"] is null;
        if (!isSized || !rule.Block.Selectors.TrueForAll(selector => TakesSize(selector, rule.Block)))
            return Declined.BoxNotFixed();

        // WebKit does not stretch an SVG that has no viewBox, but it would stretch the sheet, so the look would change.
        var isStretched = rule.Layers.Any(layer =>
            layer.Size != LayerSize.Auto
            && layer.Image.Sprites.Any(sprite => sprite.Facts is { IsVector: true, Stretches: true })
        );
        return isStretched || rule.Layers.Any(DependsOnBox) ? Declined.NotPlacedByLengths() : null;
    }

    private Declined? SizedByMarkup(LayerRule rule) =>
        rule.Block.Selectors.Where(selector => selector.PseudoElement.Length == 0)
            .SelectMany(selector => ExtraName.Of(selector, pages))
            .Where(extra => extra.LooksSizing)
            .Select(extra => Declined.SizedByMarkup(extra.Name, extra.Element.Origin.Short))
            .FirstOrDefault();

    /// <summary>
    /// Whether width and height surely fix the element's size. A table cell grows with its table, and an inline element
    /// such as a link ignores them unless the rule sets display or float.
    /// </summary>
    private static bool TakesSize(Selector selector, StyleBlock block) =>
        (selector.Names.Count > 0 || selector.Tag is not null)
        && (
            selector.PseudoElement.Length > 0
            || selector.Tag is null or "div" or "p" or "li" or "button" or "img"
            || block.Declarations.Exists(each => each.Name is "display" or "float")
        );

    private List<Patch> PlanUntilStable(RivalIndex index)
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
            : rivals.SelectMany(each => each.Placings).FirstOrDefault(other => !Agrees(rule, other, isOffset))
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
        rule.Uses.ForEach(use => use.WhyNoOffset = reason);
        return null;
    }

    private Patch Make(LayerRule rule, BlockStyle box, GroupRule? groupRule, List<LayerRule> others)
    {
        var patch = maker.Make(rule, box, groupRule, hasRivals: others.Count > 0);
        var sprites = patch.Layers.SelectMany(layer => layer.Sprites).ToList();
        if (!wanted[rule] && sprites.Exists(sprite => sprite.IsCropped))
            throw Declined.Cropped();

        // The sheet would hold this image enlarged and smoothed, which would spoil a pixelated look.
        if (sprites.Exists(sprite => sprite.Entry.Sprite.Edges.Zoom > 1) && rule.Uses.Exists(use => isPixelated(use)))
            throw Declined.NotPlacedByLengths();
        return patch;
    }

    private static BlockStyle WithBoxOf(BlockStyle groupRule, BlockStyle member) =>
        new BlockStyle(groupRule.Longhands.Where(each => BoxProperties.Has(each.Property))).With(member.Longhands);

    /// <summary>
    /// Whether an element that matches both rules looks right whichever of them wins. The rule that gives the image
    /// must also give the position, or one sprite's offset would apply to another image.
    /// </summary>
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

    /// <summary>
    /// Whether an animation or a transition could move the sheet, which would show its other sprites.
    /// </summary>
    private static bool Slides(List<Rivals> rivals, RivalIndex index, bool swaps) =>
        rivals
            .SelectMany(each => each.BoxValues)
            .Any(each =>
                index.Moves(each.Longhand)
                || (swaps && each.Longhand is { Property: "transition", Value: true })
                || (swaps && each.Longhand.Property == "transition-duration" && each.Rule.Style["transition"] is null)
            );
}
