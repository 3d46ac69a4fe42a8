using Sprites.Engine.Css.Backgrounds;
using Sprites.Engine.Css.Cascade;
using Sprites.Engine.Css.Marks;
using Sprites.Engine.Css.Values;
using Sprites.Engine.Groups;
using Sprites.Engine.Packing;
using Sprites.Engine.Raster;

namespace Sprites.Engine.Css.Planning;

/// <summary>Makes the patch that serves all situations of one owner, or throws <see cref="Declined"/>.</summary>
internal sealed class PatchMaker(
    Stylesheet stylesheet,
    Directives directives,
    RelatedRules related,
    GroupTable table,
    Func<LayerImage, bool> isSprite
)
{
    private readonly Dictionary<string, GroupEntry> firstAskers = [];
    private readonly Interner interner = new();

    public Patch SpritePatch(List<Situation> own)
    {
        var first = own.Find(situation => situation.Images.Any(isSprite))!;
        var visible = own.FindAll(situation => !situation.IsBlank);

        // The patch reaches every element that its selector matches, also those that no sprite rule does.
        RequireAgreement([.. visible, Alone(first)]);
        var layers = first.Layers.Select((_, i) => PlanLayer(i, visible, first));

        var patch = Bare(first) with { Layers = [.. layers] };
        var groupRule = directives.RuleFor(first.Images);
        return patch with
        {
            Important = patch.Important || groupRule?.Background is { Important: true, Name: "background" },
            WritesSize = patch.Layers.Any(NeedsSize),
            SuppliedBy =
                groupRule is not null && visible.TrueForAll(each => CanDoWithoutImage(each, groupRule))
                    ? groupRule
                    : null,
        };
    }

    public Patch RestoringPatch(List<Situation> leaking)
    {
        RequireAgreement([.. leaking, .. new[] { Alone(leaking[0]) }.Where(alone => !alone.IsBlank)]);
        return Bare(leaking[0]);
    }

    private PlannedLayer PlanLayer(int index, List<Situation> situations, Situation first)
    {
        var layer = situations.TrueForAll(each => each.Layers[index] == first.Layers[index])
            ? first.Layers[index]
            : AsDrawn(first.Layers[index]);
        var candidates = layer
            .Image.Candidates.Where(each => each.Sprite is not null && isSprite(layer.Image))
            .ToList();

        // Those in which nothing says no-repeat are only checked.
        var mayTile = situations.FindAll(each => each.Layers[index] != layer);
        foreach (var candidate in mayTile.Count > 0 ? candidates : [])
            Plan(mayTile[0].Layers[index], candidate, mayTile, first);
        return new PlannedLayer(
            layer,
            interner.Of(candidates.Select(each => Plan(layer, each, situations, first)).ToArray())
        );
    }

    /// <summary>A sprite is drawn once. Where nothing says so, it is declined unless one copy fills the box.</summary>
    private Layer AsDrawn(Layer layer) =>
        isSprite(layer.Image)
        && layer.Repeats == Repeats.Default
        && layer.Image.Sprites.Count() == layer.Image.Candidates.Count
            ? layer with
            {
                Repeats = Repeats.Once,
            }
            : layer;

    private Situation Alone(Situation situation) =>
        new(related.Alone(situation.Owner.Entry, directives.PresumedFor(situation.Images)), situation.Kind);

    private void RequireAgreement(List<Situation> situations)
    {
        if (
            situations.Select(situation => situation.Unknown).FirstOrDefault(unknown => unknown is not null) is
            { } unknown
        )
        {
            throw Declined.Unknown(unknown.Name, stylesheet.At(unknown.Start).Line);
        }

        var first = situations[0];
        if (
            situations.Exists(other =>
                other.Owner.Important != first.Owner.Important
                || !other.Layers.Select(AsDrawn).SequenceEqual(first.Layers.Select(AsDrawn))
            )
        )
        {
            throw Declined.Entangled(stylesheet.At(first.Owner.Declaration.Start).Line);
        }
    }

    private Patch Bare(Situation situation)
    {
        var names = situation
            .Style.Declarations.Where(declaration => situation.Kind == "mask" && declaration.Sets("mask-image"))
            .Select(declaration => declaration.Name[0] == '-' ? "-webkit-" : "");
        var layers = situation.Layers.Select(layer => new PlannedLayer(layer, []));
        return new Patch(situation.Owner.Entry, situation.Kind, situation.Owner.Important, [.. layers])
        {
            Prefixes = interner.Of(
                names.DefaultIfEmpty("").Distinct().OrderDescending(StringComparer.Ordinal).ToArray()
            ),
        };
    }

    private PlannedSprite Plan(Layer layer, Candidate candidate, List<Situation> situations, Situation first)
    {
        var sprite = candidate.Sprite!;
        var settings = table.SettingsOf(sprite.Group);
        var fit = LayerFit.Of(
            layer,
            candidate,
            situations.ConvertAll(each => each.Style),
            sprite.Padding ?? sprite.ItemPadding ?? settings.Get(Settings.Padding)
        );

        // This looks like a hand-made sheet, which rules that we cannot relate to it move about.
        if (!sprite.IsMarked && fit.IsCropped && !first.Image!.Entry.Sets(first.Kind + "-position-x"))
            throw Declined.Doubtful();
        if (
            fit.ShowsClearSpace
            && !sprite.Facts.IsVector
            && Sheets.FileNames.FormatOf(settings) == SheetFormat.Jpeg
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

        var source = new ImageSource(
            sprite.Path,
            sprite.SheetDensity,
            stylesheet.At(layer.Image.Start + sprite.Offset)
        );
        var request = new SpriteRequest(null, [source], SettingValues.Empty, fit.Margins)
        {
            KeepsMargins = fit.IsFluid,
            Edges = fit.Edges,
        };
        var entry = new GroupEntry(sprite.Group, request);
        var key = entry.Key;
        return new PlannedSprite(
            candidate,
            firstAskers.TryAdd(key, entry) ? entry : firstAskers[key],
            fit.X,
            fit.Y,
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
    /// True if, without the member's own declaration, the group's rule is the only one to give an image.
    /// </summary>
    private static bool CanDoWithoutImage(Situation situation, GroupRule rule) =>
        situation is { Kind: "background", Layers: [{ Image.Candidates.Count: 1 }], Image.Important: false }
        && situation.Image.Entry == situation.Owner.Entry
        && situation.Image.Entry.Block.SelectorCount == 1
        && !rule.Block.Declarations.Exists(each => each.Start == situation.Image.Declaration.Start)
        && situation.Image.Declaration.Name == "background-image"
        && rule.Block.Scope.Conditions.Length == 0
        && situation.Style.Declarations.Count(each => each.Sets("background-image")) == 1;
}
