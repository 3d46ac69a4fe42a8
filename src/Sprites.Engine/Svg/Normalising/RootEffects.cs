using System.Numerics;
using Sprites.Engine.Css.Syntax;
using Sprites.Engine.Css.Values;
using Sprites.Engine.Svg.Document;
using static Sprites.Engine.Svg.Normalising.RootBox;

namespace Sprites.Engine.Svg.Normalising;

/// <summary>
/// Some properties, such as a background or a transform, work on the root of an SVG file but are ignored on a symbol.
/// This class gives the same effects to elements within the root.
/// </summary>
/// <param name="root">Its styles are inlined as far as they can be.</param>
/// <param name="viewport">The viewport of the root.</param>
/// <param name="warn">Is told of what cannot be kept.</param>
internal sealed class RootEffects(SvgNode root, Viewport viewport, Action<string> warn)
{
    private readonly RootBox box = new(viewport);
    private readonly List<Declaration> style = Styles.Of(root);

    public void Move(bool hasStylesheet)
    {
        var background = Background();
        var (corners, clip, transform) = (Corners(), Clip(), Transform());
        style.RemoveAll(each => IsLayoutProperty(each.Name));
        foreach (var unknown in style.Where(each => !MeansTheSameWithin(each.Name)))
            warn($"the {unknown.Name} of its root");

        // A stylesheet must still find an svg with the root's id and classes.
        var wrapper = hasStylesheet
            ? SvgNode.Of(
                "svg",
                ("id", root["id"]),
                ("class", root["class"]),
                (Isolation.RootMark, ""),
                ("overflow", "visible")
            )
            : new SvgNode("g");
        foreach (var name in new[] { "opacity", "filter", "mask" })
            wrapper[name] = root[name];
        var needsGroup = hasStylesheet || style.Exists(each => !SvgNames.Inherited.Contains(each.Name));
        Styles.Write(root, needsGroup ? [] : style.Select(Styles.Text));
        Styles.Write(wrapper, needsGroup ? style.Select(Styles.Text) : []);
        if (wrapper.Attributes.Count > 0)
            root.WrapContent(wrapper);
        CutBy(corners, "sprite-corners");
        CutBy(clip, "sprite-clip");
        if (transform is not null)
            root.WrapContent(SvgNode.Of("g", ("transform", transform)));

        var afterLabels = root.Children.TakeWhile(each => !each.IsElement || each.Name is "title" or "desc").Count();
        foreach (var node in background)
            root.Insert(afterLabels++, node);
        if (hasStylesheet)
            root["class"] = null;
    }

    /// <summary>Whether a property of the root does to an inner element what it does to an image.</summary>
    public static bool MeansTheSameWithin(string property) =>
        SvgNames.Inherited.Contains(property)
        || SvgNames.NotInherited.Contains(property)
        || IsLayoutProperty(property)
        || property.Split('-')[0]
            is ""
                or "font"
                or "text"
                or "line"
                or "white"
                or "transition"
                or "cursor"
                or "user"
                or "isolation"
                or "color"
                or "marker"
                or "will"
                or "touch"
                or "outline"
                or "shape"
                or "mix";

    // These place the element in a page, and do nothing in an image.
    private static bool IsLayoutProperty(string property) =>
        property.Split('-')
            is [.., "width" or "height"]
                and not ["stroke" or "line" or "border", ..]
                or ["position" or "top" or "left" or "right" or "bottom" or "z" or "flex" or "float" or "margin", ..]
                or ["vertical" or "enable" or "overflow", ..]
                or ["box", "sizing"]
                or ["transform", "box"];

    private Declaration? Take(params string[] names)
    {
        var last = style.FindLast(each => names.Contains(each.Name));
        style.RemoveAll(each => names.Contains(each.Name));
        return last;
    }

    /// <summary>The shapes that stand for the background and the gradients that they need, lowest first.</summary>
    private List<SvgNode> Background()
    {
        var colours = style.FindLast(each => each.Name is "background" or "background-color");
        var images = style.FindLast(each => each.Name is "background" or "background-image");
        Take("background", "background-color", "background-image");

        var nodes = new List<SvgNode>();
        if (colours?.Values.LastOrDefault(IsColour) is { } colour)
            nodes.Add(Ground(colours.Text[colour.Start..colour.End]));
        foreach (var layer in CssValue.SplitAtCommas(images?.Values ?? []).AsEnumerable().Reverse())
        {
            if (!CssValue.Flatten(layer).Any(IsImage))
                continue;

            // A gradient with a size or a position of its own would be tiled.
            var parts = Array.FindAll(layer, each => !IsColour(each) && each.Keyword is not ("no-repeat" or "repeat"));
            if (parts is [var only] && new RootGradient(box, images!.Text).Of(only) is { } gradient)
            {
                gradient["id"] = $"sprite-background-{nodes.Count}";
                nodes.AddRange(gradient, Ground($"url(#{gradient["id"]})"));
            }
            else
            {
                warn("the background image of its root");
            }
        }

        return nodes;

        static bool IsColour(CssValue value) => Colour.Is(value) || value.Function == "var";

        static bool IsImage(CssValue value) =>
            value.Kind == TokenKind.Url || value.Function?.Contains("gradient") == true;
    }

    // A background fills the viewport, which may be wider or higher than the viewBox. So the shape that stands for it
    // reaches far beyond the viewBox.
    private SvgNode Ground(string paint)
    {
        var view = viewport.ViewBox;
        var far = 20 * Math.Max(view.Width, view.Height);
        var (x, y, side) = (Format(view.X - far), Format(view.Y - far), Format(2 * far));
        return SvgNode.Of("path", ("d", $"M{x} {y}h{side}v{side}h-{side}z"), ("fill", paint), ("stroke", "none"));
    }

    private SvgNode? Corners()
    {
        if (Take("border-radius") is not { Values: not [{ Kind: TokenKind.Number, Number: <= 0 }] } declaration)
            return null;

        var corners = new RootClip(box).OfCorners(declaration.Values);
        if (corners is null)
            warn("the uneven border-radius of its root");
        return corners;
    }

    private SvgNode? Clip()
    {
        // The root has no margin or padding here, so it does not matter which of its boxes a keyword names.
        var values = Take("clip-path")?.Values ?? CssSource.ValuesOf(root["clip-path"] ?? "");
        if (Array.Find(values, value => value.Kind != TokenKind.Ident) is not { } value)
            return null;
        if (value.Kind == TokenKind.Url)
        {
            var target = root.Elements().Find(each => $"#{each["id"]}" == Uri.UnescapeDataString(value.Text));
            return target is { Name: "clipPath" } ? new RootClip(box).OfElement(target) : null;
        }

        var clip = new RootClip(box).OfShape(value);
        if (clip is null)
            warn("the clip-path of its root");
        return clip;
    }

    private void CutBy(SvgNode? clipPath, string id)
    {
        if (clipPath is null)
            return;
        clipPath["id"] = id;
        root.WrapContent(SvgNode.Of("g", ("clip-path", $"url(#{id})"))).Add(clipPath);
    }

    // The transform of a root is in CSS pixels, and about its centre unless it names another origin. This gives the
    // same transform in the units of the viewBox.
    private string? Transform()
    {
        var list = new TransformList(viewport.Width, viewport.Height);
        var origin = list.Origin(
            Take("transform-origin")?.Values ?? CssSource.ValuesOf(root["transform-origin"] ?? "")
        );
        var all = list.Read(Take("transform")?.Values ?? CssSource.ValuesOf(root["transform"] ?? ""));
        foreach (var name in new[] { "scale", "rotate", "translate" })
            all = Take(name) is { } own ? all * list.Read(name, own.Values) : all;
        if (all is { IsIdentity: true })
            return null;
        if (all is null || origin is null || !Matrix3x2.Invert(box.FromPixels, out var toPixels))
        {
            warn("the transform of its root");
            return null;
        }

        var (away, back) = (Matrix3x2.CreateTranslation(-origin.Value), Matrix3x2.CreateTranslation(origin.Value));
        return Format(toPixels * away * all.Value * back * box.FromPixels);
    }
}
