using Sprites.Engine.Model.Configuration;
using Sprites.Engine.Model.Groups;
using Sprites.Engine.Stylesheets.Geometry;
using Sprites.Engine.Stylesheets.Reading;

namespace Sprites.Engine.Stylesheets.Offsets;

/// <summary>A candidate of a layer's image as the layer draws it.</summary>
internal sealed record PlannedSprite(
    Candidate Candidate,
    GroupEntry Entry,
    AxisFit X,
    AxisFit Y,
    bool IsCropped,
    SettingValues GroupSettings
);

/// <summary>A layer, and those of its image's candidates that come from a sheet.</summary>
internal sealed record PlannedLayer(Layer Layer, IReadOnlyList<PlannedSprite> Sprites);

/// <summary>The position, size and repeat to add to a rule, for all layers of its background or mask.</summary>
internal sealed record Patch(LayerRule Rule, bool Important, IReadOnlyList<PlannedLayer> Layers)
{
    public bool WritesSize { get; init; }

    /// <summary>"", "-webkit-" or both, as the author has them.</summary>
    public required IReadOnlyList<string> Prefixes { get; init; }

    /// <summary>
    /// The group's rule, if it can give the sheet's URL, so that this rule's own image can be removed.
    /// </summary>
    public GroupRule? SuppliedBy { get; init; }

    public IEnumerable<GroupEntry> Entries => Layers.SelectMany(layer => layer.Sprites).Select(each => each.Entry);

    public bool HasDensities => Layers.Any(layer => layer.Sprites.Count > 0 && layer.Layer.Image.Candidates.Count > 1);
}
