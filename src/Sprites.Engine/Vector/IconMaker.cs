using Sprites.Engine.Diagnostics;
using Sprites.Engine.Groups;
using Sprites.Engine.Raster;
using Sprites.Engine.Text;
using Sprites.Engine.Variants;
using Sprites.Engine.Vector.Document;
using Sprites.Engine.Vector.Minifying;
using Sprites.Engine.Vector.Normalising;

namespace Sprites.Engine.Vector;

/// <summary>read → normalise → vary → theme → minify → isolate</summary>
internal static class IconMaker
{
    public static (Icon Icon, Viewport Viewport) Make(
        string path,
        byte[] content,
        SettingValues settings,
        bool forRasteriser,
        Report report
    )
    {
        var root = SvgReader.Read(path, content, report);
        var viewport = Normaliser.Run(root, path);
        SetText(root, "desc", settings.Get(Settings.Description), "aria-describedby");
        SetText(root, "title", settings.Get(Settings.Title), "aria-label", "aria-labelledby");
        if (settings.HasVariant)
        {
            Repainting.Run(root, settings, path, report);
            viewport = VectorVariant.Apply(root, viewport, settings, path, report);
        }

        var drawing = forRasteriser ? Rasteriser.Prepare(root, viewport, path, report) : null;
        if (settings.Get(Settings.Theme) != Theme.False)
            new Theming(settings).Run(root);

        var minifies = settings.Get(Settings.Minify);
        if (minifies)
            Minifier.Run(root, settings.Has(Settings.PathPrecision) ? settings.Get(Settings.PathPrecision) : null);
        new Isolation(minifies).Run(root);
        return (new Icon(SvgWriter.Attributes(root), SvgWriter.Content(root), drawing), viewport);
    }

    /// <summary>A raster image as an icon, for the forms that hold only SVG.</summary>
    public static Icon Embed(Pixels pixels, double width, double height)
    {
        var data = Convert.ToBase64String(
            Raster.Png.PngWriter.Write(Mosaic.Of(pixels), Compression.Balanced).ToArray()
        );
        var image = $"<image{Icon.Size(width, height)} href=\"data:image/png;base64,{data}\"/>";
        return new Icon($" viewBox=\"{new Rectangle(0, 0, width, height)}\"", image, null);
    }

    private static void SetText(SvgNode root, string element, string? text, params string[] rivals)
    {
        if (text is null)
            return;
        root.Children.RemoveAll(child => child.Name == element);
        root.Attributes.RemoveAll(attribute => rivals.Contains(attribute.Name));
        root.Insert(
            root.Children.FindIndex(child => child.Name == "title") + 1,
            new SvgNode(element).AddText(Markup.Legal(text))
        );
    }
}
