using System.Numerics;
using Sprites.Engine.Css.Syntax;
using Sprites.Engine.Css.Values;
using Sprites.Engine.Svg.Document;
using Sprites.Engine.Text;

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
    private const string ClipId = "sprite-corners";

    private readonly Rectangle box = viewport.ViewBox;
    private readonly List<Declaration> style = Styles.Of(root);

    public void Move(bool hasStylesheet)
    {
        var background = Background();
        var (corners, transform) = (Corners(), Transform());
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
        foreach (var name in new[] { "opacity", "filter", "mask", "clip-path" })
            wrapper[name] = root[name];
        var needsGroup = hasStylesheet || style.Exists(each => !SvgNames.Inherited.Contains(each.Name));
        Styles.Write(root, needsGroup ? [] : style.Select(Styles.Text));
        Styles.Write(wrapper, needsGroup ? style.Select(Styles.Text) : []);
        if (wrapper.Attributes.Count > 0)
            root.WrapContent(wrapper);
        if (corners is not null)
            root.WrapContent(SvgNode.Of("g", ("clip-path", $"url(#{ClipId})"))).Add(corners);
        if (transform is not null)
            root.WrapContent(SvgNode.Of("g", ("transform", transform)));
        if (background is not null)
        {
            root.Insert(
                root.Children.TakeWhile(each => !each.IsElement || each.Name is "title" or "desc").Count(),
                background
            );
        }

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

    // A background fills the viewport, which may be wider or higher than the viewBox. So the shape that stands for it
    // reaches far beyond the viewBox.
    private SvgNode? Background()
    {
        if (Take("background", "background-color") is not { } declaration)
            return null;

        if (CssValue.Flatten(declaration.Values).Any(value => value.Kind == TokenKind.Url || IsImage(value.Function)))
            warn("the background image of its root");
        if (declaration.Values.LastOrDefault(value => Colour.Is(value) || value.Function == "var") is not { } colour)
            return null;

        var far = 20 * Math.Max(box.Width, box.Height);
        var (x, y, side) = (Numbers.Format(box.X - far), Numbers.Format(box.Y - far), Numbers.Format(2 * far));
        var paint = declaration.Text[colour.Start..colour.End];
        return SvgNode.Of("path", ("d", $"M{x} {y}h{side}v{side}h-{side}z"), ("fill", paint), ("stroke", "none"));

        static bool IsImage(string? function) => function?.Contains("gradient") == true;
    }

    private SvgNode? Corners()
    {
        if (Take("border-radius") is not { } declaration)
            return null;
        if (declaration.Values is not [var radius] || TransformList.Pixels(radius, viewport.Width) is not { } x)
        {
            warn("the uneven border-radius of its root");
            return null;
        }

        // Radii that would overlap shrink alike.
        var y = TransformList.Pixels(radius, viewport.Height)!.Value;
        var fit = Math.Min(1, Math.Min(viewport.Width / 2 / x, viewport.Height / 2 / y));
        var shape = SvgNode.Of("rect", ("width", Text(viewport.Width)), ("height", Text(viewport.Height)));
        (shape["rx"], shape["ry"], shape["transform"]) = (Text(x * fit), Text(y * fit), Text(FromPixels()));
        return x > 0 ? SvgNode.Of("clipPath", ("id", ClipId)).Add(shape) : null;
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
        if (all is null || origin is null || !Matrix3x2.Invert(FromPixels(), out var toPixels))
        {
            warn("the transform of its root");
            return null;
        }

        var (away, back) = (Matrix3x2.CreateTranslation(-origin.Value), Matrix3x2.CreateTranslation(origin.Value));
        return Text(toPixels * away * all.Value * back * FromPixels());
    }

    /// <summary>The matrix from CSS pixels to the units of the viewBox.</summary>
    private Matrix3x2 FromPixels()
    {
        var (x, y) = (box.Width / viewport.Width, box.Height / viewport.Height);
        var even = viewport.AspectRatio?.Contains("slice") == true ? Math.Min(x, y) : Math.Max(x, y);
        (x, y) = viewport.Stretches ? (x, y) : (even, even);
        var left = box.X + ((box.Width - (viewport.Width * x)) * Share("xMin", "xMax"));
        var top = box.Y + ((box.Height - (viewport.Height * y)) * Share("YMin", "YMax"));
        return new Matrix3x2((float)x, 0, 0, (float)y, (float)left, (float)top);
    }

    private double Share(string start, string end) =>
        viewport.AspectRatio?.Contains(start) == true ? 0
        : viewport.AspectRatio?.Contains(end) == true ? 1
        : 0.5;

    private static string Text(double number) => Numbers.Format(number);

    private static string Text(Matrix3x2 m) =>
        $"matrix({string.Join(' ', new double[] { m.M11, m.M12, m.M21, m.M22, m.M31, m.M32 }.Select(Text))})";
}
