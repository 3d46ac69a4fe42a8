using System.Text;
using Sprites.Engine.Svg.Document;
using Sprites.Engine.Svg.Minifying;
using Sprites.Engine.Svg.Normalising;
using Sprites.Engine.Text;

namespace Sprites.Engine.Svg.Views;

/// <summary>
/// Writes a view file of SVG images. Its root has the size that they all share, and shows only the image that the URL's
/// fragment names. Each image keeps its markup, apart from shorter numbers and renamed ids.
/// </summary>
internal static class SvgStack
{
    /// <summary>
    /// Sums up all that decides how a browser sizes an image. Only images with equal frames can share a file.
    /// </summary>
    public static string FrameOf(SvgNode root) =>
        SvgWriter.Attributes(Frame(root))
        + (Viewport.ViewBoxOf(root) is { } box ? Numbers.Format(box.Width / box.Height) : "");

    /// <param name="images">The images, whose frames must be equal. Their nodes are changed.</param>
    public static string Of(IReadOnlyList<(string Id, SvgNode Root)> images)
    {
        var (frame, box) = (Frame(images[0].Root), Viewport.ViewBoxOf(images[0].Root));
        frame["viewBox"] = box is null ? null : (box with { X = 0, Y = 0 }).ToString();
        var text = new StringBuilder($"<svg xmlns=\"{SvgNames.Namespace}\"{SvgWriter.Attributes(frame)}>");
        text.Append("<style>:root>g:not(:target){display:none}</style>");
        foreach (var (index, (id, root)) in images.Index())
        {
            var content = Nested(root).Replace(Isolation.Prefix, $"_{Isolation.Base36(index)}_");
            text.Append("<g id=\"").Append(Markup.Escape(id)).Append("\">").Append(content).Append("</g>");
        }

        return text.Append("</svg>\n").ToString();
    }

    private static SvgNode Frame(SvgNode root) =>
        SvgNode.Of(
            "svg",
            ("width", Side(root["width"])),
            ("height", Side(root["height"])),
            ("preserveAspectRatio", AspectRatioOf(root))
        );

    private static string? AspectRatioOf(SvgNode root) =>
        Viewport.ViewBoxOf(root) is null ? root["preserveAspectRatio"] : Viewport.Of(root).AspectRatio;

    private static string? Side(string? length) =>
        length?.Trim() switch
        {
            null or "" or "100%" or "auto" => null,
            [.., 'm'] and var relative => relative,
            var other => Viewport.Pixels(other) is { } pixels ? Numbers.Format(pixels) : other,
        };

    // Overflow stays visible, because an image shows what lies outside its viewBox when its box has other proportions.
    private static string Nested(SvgNode root)
    {
        root.Attributes.RemoveAll(each => each.Name is "x" or "y" or "width" or "height" or "preserveAspectRatio");
        Styles.Write(root, Styles.Of(root).Where(each => each.Name != "overflow").Select(Styles.Text));
        root["overflow"] = "visible";
        if (Normaliser.HasStylesheet(root))
            root[Isolation.RootMark] = "";

        var holder = new SvgNode("g").Add(root);
        Minifier.Run(holder, null);
        new Isolation(shortens: true).Run(holder);
        return SvgWriter.Content(holder);
    }
}
