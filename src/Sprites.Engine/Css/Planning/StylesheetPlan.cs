using Sprites.Engine.Css.Backgrounds;
using Sprites.Engine.Css.Cascade;
using Sprites.Engine.Css.Marks;
using Sprites.Engine.Groups;

namespace Sprites.Engine.Css.Planning;

/// <summary>All that will change in a stylesheet, but for the places in the sheets.</summary>
internal sealed record StylesheetPlan(Stylesheet Stylesheet, Directives Directives, IReadOnlyList<Patch> Patches)
{
    public IEnumerable<GroupEntry> Requests =>
        Patches.SelectMany(patch => patch.Layers).SelectMany(layer => layer.Sprites).Select(sprite => sprite.Entry);
}

/// <summary>A candidate of a layer's image as the layer draws it.</summary>
internal sealed record PlannedSprite(
    Candidate Candidate,
    GroupEntry Entry,
    AxisFit X,
    AxisFit Y,
    SettingValues GroupSettings
);

/// <summary>A layer, and those of its image's candidates that come from a sheet.</summary>
internal sealed record PlannedLayer(Layer Layer, IReadOnlyList<PlannedSprite> Sprites);

/// <summary>
/// The position, size and repeat to add to one selector of a rule, for all layers of its background or mask.
/// A patch with no sprite restores what another patch would otherwise pass on to a swapped image.
/// </summary>
internal sealed record Patch(RuleEntry Entry, string Kind, bool Important, IReadOnlyList<PlannedLayer> Layers)
{
    public bool WritesSize { get; init; }

    /// <summary>"", "-webkit-" or both, as the author has them.</summary>
    public required IReadOnlyList<string> Prefixes { get; init; }

    /// <summary>The group's rule, if that can supply the image in place of the member's own declaration.</summary>
    public GroupRule? SuppliedBy { get; init; }

    public bool HasDensities => Layers.Any(layer => layer.Sprites.Count > 0 && layer.Layer.Image.Candidates.Count > 1);

    /// <summary>
    /// Whether the patches of one block are the same for all of its selectors, and so can stand in it.
    /// </summary>
    public static bool AreUniform(List<Patch> patches) =>
        patches.Count == patches[0].Entry.Block.SelectorCount && patches.TrueForAll(patches[0].LooksLike);

    private bool LooksLike(Patch other) =>
        Important == other.Important
        && WritesSize == other.WritesSize
        && Layers.Select(layer => layer.Layer).SequenceEqual(other.Layers.Select(layer => layer.Layer))
        && Axes().SequenceEqual(other.Axes());

    private IEnumerable<(AxisFit, AxisFit)> Axes() =>
        Layers.SelectMany(layer => layer.Sprites).Select(sprite => (sprite.X, sprite.Y));
}
