using Sprites.Engine.Diagnostics;
using Sprites.Engine.Files;
using Sprites.Engine.Loading.Variants;
using Sprites.Engine.Model.Configuration;
using Sprites.Engine.Raster;
using Sprites.Engine.Raster.Png;
using Sprites.Engine.Svg;
using Sprites.Engine.Svg.Document;
using Sprites.Engine.Svg.Minifying;
using Sprites.Engine.Svg.Normalising;
using Sprites.Engine.Text;

namespace Sprites.Engine.Loading;

/// <summary>
/// Makes an icon of an SVG file: reads and normalises it, applies its variant and theme, minifies it, and gives it ids
/// of its own.
/// </summary>
internal static class IconMaker
{
    public static (Icon Icon, Viewport Viewport) Make(
        string path,
        byte[] content,
        SettingValues settings,
        bool forRasteriser,
        bool forRuntime,
        Report report
    )
    {
        var root = SvgReader.Read(path, content, report);
        var viewport = Normaliser.Run(root, path, report);
        SetText(root, "desc", settings.Get(Settings.Description), "aria-describedby");
        SetText(root, "title", settings.Get(Settings.Title), "aria-label", "aria-labelledby");
        if (settings.HasVariant)
        {
            Repainting.Run(root, settings, path, report);
            viewport = VectorVariant.Apply(root, viewport, settings, path, report);
        }

        var drawing = forRasteriser ? Rasteriser.Prepare(root, viewport, path, report) : null;

        if (settings.Get(Settings.CurrentColor))
            TextColour.Follow(root);

        // This comes before theming, which may add CSS for transitions. An icon can do without those, so they must not
        // keep it from being linked.
        var obstacle = LinkObstacle.Of(root);
        if (settings.Get(Settings.Theme) != Theme.False)
            new Theming(settings).Run(root);

        var openPaints = forRuntime ? string.Join(' ', OpenPaints.MoveToRoot(root)) : "";
        var minifies = settings.Get(Settings.Minify);
        if (minifies)
            Minifier.Run(root, settings.Has(Settings.PathPrecision) ? settings.Get(Settings.PathPrecision) : null);
        new Isolation(minifies).Run(root);
        var (attributes, markup) = (SvgWriter.Attributes(root), SvgWriter.Content(root));
        var icon = new Icon(attributes, markup, drawing)
        {
            AspectRatio = viewport.AspectRatio,
            LinkObstacle = obstacle,
            OpenPaints = openPaints,
            ExtractedStyles = obstacle is null
                ? null
                : ExtractedStyles.Take(root, () => $"c{ContentHash.Of(attributes + markup)[..8]}_"),
        };
        return (icon, viewport);
    }

    /// <summary>Wraps a raster image in an icon, for the outputs that can hold only SVG.</summary>
    public static Icon Embed(Pixels pixels, double width, double height)
    {
        var data = Convert.ToBase64String(PngWriter.Write(TiledImage.Of(pixels), Compression.Balanced));
        var image = $"<image{Icon.Size(width, height)} href=\"data:image/png;base64,{data}\"/>";
        return new Icon($" viewBox=\"{new Rectangle(0, 0, width, height)}\"", image, null);
    }

    /// <summary>
    /// Replaces the title or description, and removes the attributes that screen readers would prefer to it.
    /// </summary>
    private static void SetText(SvgNode root, string element, string? text, params string[] overridingAttributes)
    {
        if (text is null)
            return;
        root.Children.RemoveAll(child => child.Name == element);
        root.Attributes.RemoveAll(attribute => overridingAttributes.Contains(attribute.Name));
        root.Insert(
            root.Children.FindIndex(child => child.Name == "title") + 1,
            new SvgNode(element).AddText(Markup.Legal(text))
        );
    }
}
