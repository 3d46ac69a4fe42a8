using Sprites.Engine.Collecting;
using Sprites.Engine.Css.Values;
using Sprites.Engine.Model.Configuration;
using Sprites.Engine.Model.Groups;
using Sprites.Engine.Packing;
using Sprites.Engine.Raster.Codecs;
using Sprites.Engine.Stylesheets.Geometry;
using Sprites.Engine.Stylesheets.Reading;

namespace Sprites.Engine.Stylesheets.Offsets;

/// <summary>Works out the patch of a rule, and the clear space that its sprites need.</summary>
internal sealed class PatchMaker(GroupTable table)
{
    /// <param name="rule">The rule to patch.</param>
    /// <param name="box">The largest box that the element may have.</param>
    /// <param name="groupRule">The rule of its images' group, if there is one.</param>
    /// <param name="hasRivals">Whether another rule may give the element an image, and a size with it.</param>
    /// <exception cref="Declined">No sheet could look the same.</exception>
    public Patch Make(LayerRule rule, BlockStyle box, GroupRule? groupRule, bool hasRivals)
    {
        var layers = rule.Layers.Select(layer => PlanLayer(layer, rule, box)).ToList();
        var images = rule.Block.Declarations.FindAll(each =>
            ImageProperties.Unprefixed(each.Name) is var name && (name == rule.Kind || name == rule.Kind + "-image")
        );
        var prefixes = images.Select(each => rule.Kind == "mask" && each.Name[0] == '-' ? "-webkit-" : "");
        var isImportant = rule.IsImportant || groupRule?.Background is { Important: true, Name: "background" };
        var isSupplied = groupRule is not null && !hasRivals && images.Count == 1 && CanDoWithoutImage(rule, groupRule);
        return new Patch(rule, isImportant, layers)
        {
            WritesSize = hasRivals || layers.Exists(NeedsSize),
            Prefixes = [.. prefixes.Distinct().OrderDescending(StringComparer.Ordinal)],
            SuppliedBy = isSupplied ? groupRule : null,
        };
    }

    private PlannedLayer PlanLayer(Layer layer, LayerRule rule, BlockStyle box)
    {
        var isSprite = rule.Uses.Exists(use => use.Image == layer.Image);
        var candidates = layer.Image.Candidates.Where(each => isSprite && each.Sprite is not null);
        return new PlannedLayer(layer, [.. candidates.Select(each => Plan(layer, each, box))]);
    }

    private PlannedSprite Plan(Layer layer, Candidate candidate, BlockStyle box)
    {
        var sprite = candidate.Sprite!;
        var settings = table.SettingsOf(sprite.Group);
        var fit = LayerFit.Of(layer, candidate, box, sprite.PaddingIn(settings));
        if (
            fit.ShowsClearSpace
            && !sprite.Facts.IsVector
            && settings.SheetFormat == SheetFormat.Jpeg
            && !settings.Has(Settings.Background)
        )
        {
            throw Declined.OpaqueSheet();
        }

        var kept = fit
            .Margins.Select(margin => fit.IsFluid && margin != Margins.Open ? margin : 0)
            .Union(fit.Edges.Bleed);
        var width = (sprite.Facts.Width * fit.Edges.Zoom) + ((kept.Left + kept.Right) * sprite.SheetDensity);
        var height = (sprite.Facts.Height * fit.Edges.Zoom) + ((kept.Top + kept.Bottom) * sprite.SheetDensity);
        if (Math.Max(width, height) > settings.Get(Settings.MaxSize))
            throw Declined.TooLarge(settings.Get(Settings.MaxSize));

        var source = new ImageSource(sprite.File.Path, sprite.SheetDensity, sprite.Origin);
        var request = new SpriteRequest(null, [source], SettingValues.Empty, fit.Margins)
        {
            KeepsMargins = fit.IsFluid,
            Edges = fit.Edges,
        };
        return new PlannedSprite(
            candidate,
            new GroupEntry(sprite.Group, request),
            fit.X,
            fit.Y,
            fit.IsCropped,
            settings
        );
    }

    private static bool NeedsSize(PlannedLayer layer) =>
        layer.Sprites.Count > 0
        && (
            layer.Layer.Size != LayerSize.Auto
            || layer.Layer.Image.Candidates.Count > 1
            || layer.Sprites.Any(planned =>
                planned.Candidate.Sprite!.SheetDensity != 1
                || planned.X.Size != Length.Pixels(planned.Candidate.Sprite.Facts.Width)
            )
        );

    /// <summary>
    /// Whether the group's rule applies wherever this one does, so that it can give the image instead.
    /// </summary>
    private static bool CanDoWithoutImage(LayerRule rule, GroupRule groupRule) =>
        rule is { Layers: [{ Image.Candidates.Count: 1 }], Image: { Name: "background-image", Important: false } }
        && rule.Block.SelectorTexts.Count == 1
        && rule.Block != groupRule.Block
        && groupRule.Block.Conditions.Length == 0;
}
