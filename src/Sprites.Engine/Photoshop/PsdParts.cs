using Sprites.Engine.Diagnostics;
using Sprites.Engine.Groups;
using Sprites.Engine.Sheets;
using Sprites.Engine.Text;

namespace Sprites.Engine.Photoshop;

/// <summary>Where a sprite was in its document.</summary>
internal sealed record LayerOrigin(string Name, PsdRectangle Bounds, int DocumentWidth, int DocumentHeight);

/// <summary>Picks the images of a Photoshop file that the Layers setting names.</summary>
internal sealed class PsdParts(PsdFile file, Action<Problem> warn)
{
    private readonly PsdPainter painter = new(file, warn);
    private readonly List<PsdLayer> visible = [.. Visible(file.Layers)];
    private readonly UniqueNames names = new(StringComparer.Ordinal, "-");

    public List<Part> Of(string? patterns) =>
        patterns is null
            ?
            [
                new Part(painter.Document())
                {
                    Layer = new LayerOrigin("", new(0, 0, file.Width, file.Height), file.Width, file.Height),
                },
            ]
            :
            [
                .. ValueKinds
                    .Split(Accents.Compose(patterns))
                    .SelectMany(pattern => pattern.EndsWith('/') ? Frames(pattern[..^1]) : Layers(pattern)),
            ];

    /// <summary>Bottom first, each group before what is in it.</summary>
    private static IEnumerable<PsdLayer> Visible(List<PsdLayer> layers) =>
        layers.Where(layer => layer.IsVisible).SelectMany(layer => Visible(layer.Children).Prepend(layer));

    // In a layer's name, a slash is a letter like any other.
    private static bool Matches(string pattern, PsdLayer layer) =>
        Glob.IsMatch(pattern.Replace('/', '\\'), Accents.Compose(layer.Name).Replace('/', '\\'));

    private List<Part> Layers(string pattern)
    {
        var chosen = Drawable(visible.FindAll(layer => !layer.IsGroup && Matches(pattern, layer)), pattern);
        return chosen.ConvertAll(layer =>
            PartOf(layer, layer.Bounds) with
            {
                Name = names.Take(SpriteName.Clean(layer.Name)),
            }
        );
    }

    private List<Part> Frames(string name)
    {
        var group = visible.Find(layer => layer.IsGroup && Matches(name, layer));
        var chosen = Drawable(group?.Children.FindAll(layer => layer.IsVisible) ?? [], name + "/", keepsBlank: true);
        var (bounds, animation) = (PsdPainter.BoundsOf(chosen), SpriteName.Clean(group!.Name));
        return
        [
            .. chosen.Select(
                (layer, i) => PartOf(layer, bounds) with { Name = $"{animation}-{i}", Animation = animation }
            ),
        ];
    }

    private List<PsdLayer> Drawable(List<PsdLayer> layers, string pattern, bool keepsBlank = false)
    {
        // An adjustment changes what lies below it.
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
                    string.Join(", ", visible.Take(30).Select(each => each.Name + (each.IsGroup ? "/" : "")))
                )
                .Exception()
            : drawable;
    }

    private Part PartOf(PsdLayer layer, PsdRectangle window) =>
        new(painter.Alone(layer, window))
        {
            Layer = new LayerOrigin(layer.Name, PsdPainter.BoundsOf([layer]), file.Width, file.Height),
        };
}
