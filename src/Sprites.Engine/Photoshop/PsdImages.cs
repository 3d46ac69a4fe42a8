using Sprites.Engine.Diagnostics;
using Sprites.Engine.Files;
using Sprites.Engine.Raster.Codecs;
using Sprites.Engine.Text;

namespace Sprites.Engine.Photoshop;

/// <summary>Picks the images of a Photoshop file that a list such as "icon*;walk/" names.</summary>
internal sealed class PsdImages(PsdFile file, Action<Problem> warn)
{
    private const int MostLayersInMessage = 30;

    private readonly PsdPainter painter = new(file, warn);
    private readonly List<PsdLayer> visible = [.. Visible(file.Layers)];
    private readonly UniqueNames names = new(StringComparer.Ordinal, "-");

    public List<DecodedImage> Of(string? patterns)
    {
        if (patterns is null)
            return [new DecodedImage(painter.Document()) { Layer = Origin("", new(0, 0, file.Width, file.Height)) }];

        return
        [
            .. Accents
                .Compose(patterns)
                .Split(';', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
                .SelectMany(pattern => pattern.EndsWith('/') ? Frames(pattern[..^1]) : Layers(pattern)),
        ];
    }

    /// <summary>Bottom first, each group before what is in it.</summary>
    private static IEnumerable<PsdLayer> Visible(List<PsdLayer> layers) =>
        layers.Where(layer => layer.IsVisible).SelectMany(layer => Visible(layer.Children).Prepend(layer));

    // A glob's wildcard stops at a slash, but in a layer's name a slash is a letter like any other.
    private static bool Matches(string pattern, PsdLayer layer) =>
        Glob.IsMatch(pattern.Replace('/', '\\'), Accents.Compose(layer.Name).Replace('/', '\\'));

    private static string PatternOf(PsdLayer layer) => layer.IsGroup ? layer.Name + "/" : layer.Name;

    private List<DecodedImage> Layers(string pattern)
    {
        var chosen = Drawable(visible.FindAll(layer => !layer.IsGroup && Matches(pattern, layer)), pattern);
        return chosen.ConvertAll(layer =>
            ImageOf(layer, layer.Bounds) with
            {
                Name = names.Take(SafeNames.ForClass(layer.Name)),
            }
        );
    }

    private List<DecodedImage> Frames(string name)
    {
        var group = visible.Find(layer => layer.IsGroup && Matches(name, layer));
        var chosen = Drawable(group?.Children.FindAll(layer => layer.IsVisible) ?? [], name + "/", keepsBlank: true);
        var (bounds, animation) = (PsdPainter.BoundsOf(chosen), SafeNames.ForClass(group!.Name));
        return
        [
            .. chosen.Select(
                (layer, i) => ImageOf(layer, bounds) with { Name = $"{animation}-{i}", Animation = animation }
            ),
        ];
    }

    private List<PsdLayer> Drawable(List<PsdLayer> layers, string pattern, bool keepsBlank = false)
    {
        // An adjustment layer changes all that lies below it, so one above a chosen layer is warned of too.
        foreach (
            var layer in visible
                .SkipWhile(layer => !layers.Contains(layer))
                .Where(layer => layer.IsAdjustment || layers.Contains(layer))
        )
        {
            if (layer.Unrendered is { } what)
                painter.Warn(layer, what);
        }

        var drawable = layers.FindAll(layer => !layer.IsAdjustment && (keepsBlank || !layer.Bounds.IsEmpty));
        return PsdPainter.BoundsOf(drawable).IsEmpty
            ? throw Problems
                .NoSuchLayers(
                    file.Path,
                    pattern,
                    string.Join(", ", visible.Take(MostLayersInMessage).Select(PatternOf))
                )
                .Exception()
            : drawable;
    }

    private DecodedImage ImageOf(PsdLayer layer, PsdRectangle window) =>
        new(painter.Alone(layer, window)) { Layer = Origin(layer.Name, PsdPainter.BoundsOf([layer])) };

    private LayerOrigin Origin(string name, PsdRectangle bounds) =>
        new(name, (bounds.X, bounds.Y, bounds.Width, bounds.Height), file.Width, file.Height);
}
