using Sprites.Engine.Css.Syntax;
using Sprites.Engine.Model.Results;
using Sprites.Engine.Stylesheets.Geometry;
using Sprites.Engine.Stylesheets.Offsets;
using Sprites.Engine.Stylesheets.Reading;
using Sprites.Engine.Text;

namespace Sprites.Engine.Stylesheets.Rewriting;

/// <summary>Writes patches as CSS.</summary>
internal sealed class PatchWriter(PlacementIndex sheets, SheetUrls urls)
{
    /// <summary>
    /// Whether the group's rule already gives the sheet that this sprite is in, so that the sprite's own rule needs no
    /// URL.
    /// </summary>
    public bool IsSupplied(Patch patch) =>
        patch.SuppliedBy is { } rule && sheets[patch.Layers[0].Sprites[0].Entry].Address == sheets.FirstOf(rule.Group);

    public string? GroupImage(GroupRule rule)
    {
        var importance = rule.Background is { Important: true } ? " !important" : "";
        return sheets.FirstOf(rule.Group) is { } sheet
            ? $"background-image:{Url(sheet)}{importance};background-repeat:no-repeat"
            : null;
    }

    public string Image(PlannedLayer layer, double resolution)
    {
        if (layer.Sprites.Count == 0)
            return layer.Layer.Image.Text.ReplaceLineEndings(" ");
        return SpriteAt(layer, resolution) is { } sprite
            ? Url(sheets[sprite.Entry].Address)
            : layer.Layer.Image.At(resolution).Text;
    }

    public string Geometry(Patch patch, double resolution = 0)
    {
        var layers = patch.Layers.Select(layer => Describe(layer, resolution)).ToList();
        var declarations = new List<(string Part, IEnumerable<string> Values)>();
        if (resolution > 0)
            declarations.Add(("image", patch.Layers.Select(layer => Image(layer, resolution))));
        declarations.Add(("position", layers.Select(layer => layer.Position)));

        // The position is written twice, so that a browser which lacks round() still has the first.
        if (layers.Exists(layer => layer.Snapped != layer.Position))
            declarations.Add(("position", layers.Select(layer => layer.Snapped)));
        if (patch.WritesSize)
            declarations.Add(("size", layers.Select(layer => layer.Size)));
        if (!IsSupplied(patch) || patch.Rule.Style["background-repeat"] is not null)
            declarations.Add(("repeat", layers.Select(layer => layer.Repeat)));

        var importance = patch.Important ? " !important" : "";
        return string.Join(
            ';',
            declarations.SelectMany(declaration =>
                patch.Prefixes.Select(prefix =>
                    $"{prefix}{patch.Rule.Kind}-{declaration.Part}:{string.Join(',', declaration.Values)}{importance}"
                )
            )
        );
    }

    /// <summary>
    /// The media rules for denser displays. Without a selector, they are written to be nested in the rule.
    /// </summary>
    public string DensityRules(Patch patch, string? selector) =>
        string.Concat(
            patch
                .Layers.Where(layer => layer.Sprites.Count > 0)
                .SelectMany(layer => layer.Layer.Image.Candidates.Skip(1).Select(candidate => candidate.From))
                .Distinct()
                .Order()
                .Select(from => (Query: $"(min-resolution:{Numbers.Format(from)}dppx)", Body: Geometry(patch, from)))
                .Select(rule =>
                    $"@media {rule.Query}{{{(selector is null ? rule.Body : $"{selector}{{{rule.Body}}}")}}}"
                )
        );

    private static PlannedSprite? SpriteAt(PlannedLayer layer, double resolution) =>
        layer.Sprites.FirstOrDefault(sprite => sprite.Candidate == layer.Layer.Image.At(resolution));

    private (string Position, string Snapped, string Size, string Repeat) Describe(
        PlannedLayer planned,
        double resolution
    )
    {
        if (SpriteAt(planned, resolution) is not { } sprite)
        {
            var layer = planned.Layer;
            return (layer.PositionCss, layer.PositionCss, layer.Size.ToCss(), layer.Repeats.Text);
        }

        var (place, units) = (sheets[sprite.Entry], sprite.GroupSettings.Units);
        var x = units.Write(sprite.X.SheetPosition(place.X, place.Width, place.SheetWidth));
        var y = units.Write(sprite.Y.SheetPosition(place.Y, place.Height, place.SheetHeight));
        var size =
            units.Write(sprite.X.SheetSize(place.Width, place.SheetWidth))
            + " "
            + units.Write(sprite.Y.SheetSize(place.Height, place.SheetHeight));
        return ($"{x} {y}", $"{Snap(sprite.X, x)} {Snap(sprite.Y, y)}", size, "no-repeat");
    }

    private static string Snap(AxisFit fit, string position) => fit.SnapsToPixels ? $"round({position},1px)" : position;

    private string Url(Address sheet) => CssText.Url(urls.Of(sheet));
}
