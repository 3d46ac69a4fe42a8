using Sprites.Engine.Css.Backgrounds;
using Sprites.Engine.Css.Cascade;
using Sprites.Engine.Css.Marks;
using Sprites.Engine.Css.Values;
using Sprites.Engine.Groups;
using Sprites.Engine.Packing;
using Sprites.Engine.Raster;

namespace Sprites.Engine.Css.Planning;

/// <summary>Makes the patch for each owner of situations, or declines the images that stand in the way.</summary>
internal sealed class Patcher(
    Stylesheet stylesheet,
    Directives directives,
    RelatedRules related,
    GroupTable table,
    Func<LayerImage, bool> isSprite,
    Action<IEnumerable<LayerImage>, Declined> decline
)
{
    public List<Patch> Patches(List<Situation> situations)
    {
        var owned = situations
            .GroupBy(situation => (situation.Owner.Entry, situation.Kind))
            .ToDictionary(own => own.Key, own => own.ToList());
        var patches = new Dictionary<(RuleEntry, string), Patch>();
        foreach (var (key, own) in owned.Where(pair => pair.Value.Exists(ShowsSprite)))
            Try(own.SelectMany(situation => situation.Images), () => patches[key] = SpritePatch(own));

        var restoring = new List<Patch>();
        foreach (var own in owned.Values.Where(own => !own.Exists(ShowsSprite)))
        {
            var leaking = own.FindAll(situation =>
                !situation.IsBlank && !situation.IsReset && Beneath(situation).Any()
            );
            if (leaking.Count > 0)
                Try(Culprits(leaking), () => restoring.Add(RestoringPatch(leaking)));
        }

        // Whoever may override a patch with a size needs one too.
        var sized = patches.Values.Where(patch => patch.WritesSize).SelectMany(patch => patch.Entry.Names).ToHashSet();
        List<Patch> all =
        [
            .. patches
                .Values.Concat(restoring)
                .Select(patch =>
                    patch with
                    {
                        WritesSize =
                            patch.WritesSize
                            || patch.Entry.Names.Any(sized.Contains)
                            || owned[(patch.Entry, patch.Kind)].SelectMany(Beneath).Any(other => other.WritesSize),
                    }
                ),
        ];

        // A rule for one selector cannot be added within a nested rule.
        foreach (
            var block in all.Where(patch => patch.Entry.Block.RuleEnd is null)
                .GroupBy(patch => (patch.Entry.Block, patch.Kind))
        )
        {
            if (!Patch.AreUniform([.. block]))
                decline(block.SelectMany(patch => Culprits(owned[(patch.Entry, patch.Kind)])), Declined.NestedList());
        }

        return all;

        IEnumerable<LayerImage> Culprits(List<Situation> own) =>
            own.SelectMany(Beneath).SelectMany(patch => patch.Layers).Select(layer => layer.Layer.Image);

        IEnumerable<Patch> Beneath(Situation situation) =>
            situation.Style.Entries.Select(entry => patches.GetValueOrDefault((entry, situation.Kind))).OfType<Patch>();
    }

    private bool ShowsSprite(Situation situation) => situation.Images.Any(isSprite);

    private void Try(IEnumerable<LayerImage> images, Action plan)
    {
        try
        {
            plan();
        }
        catch (Declined reason)
        {
            decline(images, reason);
        }
    }

    private Patch SpritePatch(List<Situation> own)
    {
        var first = own.Find(ShowsSprite)!;
        var visible = own.FindAll(situation => !situation.IsBlank);

        // The patch reaches every element that its selector matches, also those that no sprite rule does.
        RequireAgreement([.. visible, Alone(first)]);
        var styles = visible.ConvertAll(situation => situation.Style);
        var layers = first.Layers.Select(layer => new PlannedLayer(
            layer,
            layer
                .Image.Candidates.Where(candidate => candidate.Sprite is not null && isSprite(layer.Image))
                .ToDictionary(candidate => candidate, candidate => Plan(layer, candidate, styles, first))
        ));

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

    private Patch RestoringPatch(List<Situation> leaking)
    {
        RequireAgreement([.. leaking, .. new[] { Alone(leaking[0]) }.Where(alone => !alone.IsBlank)]);
        return Bare(leaking[0]);
    }

    private Situation Alone(Situation situation) =>
        new(related.Alone(situation.Owner.Entry, directives.PresumedFor(situation.Images)), situation.Kind);

    private void RequireAgreement(List<Situation> situations)
    {
        if (
            situations.Select(situation => situation.Unknown).FirstOrDefault(unknown => unknown is not null) is
            { } unknown
        )
        {
            throw Declined.Unknown(unknown, stylesheet.At(unknown.Start).Line);
        }

        var first = situations[0];
        if (
            situations.Exists(other =>
                other.Owner.Important != first.Owner.Important || !other.Layers.SequenceEqual(first.Layers)
            )
        )
        {
            throw Declined.Entangled(stylesheet.At(first.Owner.Longhand.Declaration.Start).Line);
        }
    }

    private static Patch Bare(Situation situation)
    {
        var names = situation
            .Style.Entries.SelectMany(entry => entry.Longhands)
            .Where(longhand => situation.Kind == "mask" && longhand.Property == "mask-image")
            .Select(longhand => longhand.Declaration.Name[0] == '-' ? "-webkit-" : "");
        var layers = situation.Layers.Select(layer => new PlannedLayer(
            layer,
            new Dictionary<Candidate, PlannedSprite>()
        ));
        return new Patch(situation.Owner.Entry, situation.Kind, situation.Owner.Important, [.. layers])
        {
            Prefixes = [.. names.DefaultIfEmpty("").Distinct().OrderDescending(StringComparer.Ordinal)],
        };
    }

    private PlannedSprite Plan(Layer layer, Candidate candidate, List<ComputedStyle> styles, Situation situation)
    {
        var sprite = candidate.Sprite!;
        var settings = table.SettingsOf(sprite.Group);
        var fit = LayerFit.Of(
            layer,
            candidate,
            styles,
            sprite.Padding ?? sprite.ItemPadding ?? settings.Get(Settings.Padding)
        );

        // This looks like a hand-made sheet, which rules that we cannot relate to it move about.
        if (!sprite.IsMarked && fit.IsCropped && !situation.Image!.Entry.Sets(situation.Kind + "-position-x"))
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

        var source = new ImageSource(sprite.Path, sprite.SheetDensity, sprite.Origin);
        var request = new SpriteRequest(null, [source], SettingValues.Empty, fit.Margins)
        {
            KeepsMargins = fit.IsFluid,
            Edges = fit.Edges,
        };
        return new PlannedSprite(new GroupEntry(sprite.Group, request), fit, settings);
    }

    private static bool NeedsSize(PlannedLayer layer) =>
        layer.Sprites.Count > 0
        && (
            layer.Layer.Size != LayerSize.Auto
            || layer.Layer.Image.Candidates.Count > 1
            || layer.Sprites.Any(pair =>
                pair.Key.Sprite!.SheetDensity != 1
                || pair.Value.Fit.X.Size != Length.Pixels(pair.Key.Sprite.Facts.Width)
            )
        );

    /// <summary>
    /// True if, without the member's own declaration, the group's rule is the only one to give an image.
    /// </summary>
    private static bool CanDoWithoutImage(Situation situation, GroupRule rule) =>
        situation is { Kind: "background", Layers: [{ Image.Candidates.Count: 1 }], Image.Important: false }
        && situation.Image.Entry == situation.Owner.Entry
        && situation.Image.Entry.Block.Selectors.Count == 1
        && situation.Image.Entry.Block != rule.Block
        && situation.Image.Longhand.Declaration.Name == "background-image"
        && rule.Block.Conditions.Count == 0
        && situation
            .Style.Entries.SelectMany(entry => entry.Longhands)
            .Count(each => each.Property == "background-image") == 1;
}
