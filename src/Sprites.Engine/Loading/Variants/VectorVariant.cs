using Sprites.Engine.Diagnostics;
using Sprites.Engine.Model.Configuration;
using Sprites.Engine.Svg;
using Sprites.Engine.Svg.Document;
using Sprites.Engine.Text;

namespace Sprites.Engine.Loading.Variants;

/// <summary>Trims, sizes, transforms and filters an icon, in that order. It stays a vector.</summary>
internal static class VectorVariant
{
    private const double TrimResolution = 1024;

    public static Viewport Apply(SvgNode root, Viewport viewport, SettingValues settings, string path, Report report)
    {
        if (settings.Get(Settings.Trim))
            viewport = Trim(root, viewport, path, report);
        if (settings.Get(Settings.Size)?.Of(viewport.Width, viewport.Height) is var (width, height))
            viewport = viewport with { Width = width, Height = height };
        if (settings.Get(Settings.Transform)?.Of(viewport.Width, viewport.Height) is var (m, wide, high))
        {
            float[] values = [m.M11, m.M12, m.M21, m.M22, m.M31, m.M32];
            var turned = SvgNode.Of("g", ("transform", $"matrix({Join(values.Select(value => (double)value))})"));
            viewport = Enclose(root, viewport, turned, new Rectangle(0, 0, wide, high));
        }

        if (settings.Get(Settings.Filter) is { } filters)
        {
            var (top, right, bottom, left) = Filters.Growth(filters);
            var box = new Rectangle(-left, -top, left + viewport.Width + right, top + viewport.Height + bottom);
            viewport = Enclose(root, viewport, SvgNode.Of("g", ("filter", "url(#sprite-filter)")), box);
            root.Add(FilterElement(filters, box));
        }

        viewport.WriteTo(root);
        return viewport;
    }

    // The bounds are found by drawing the icon, since nothing else accounts for strokes, markers, clips and filters.
    private static Viewport Trim(SvgNode root, Viewport viewport, string path, Report report)
    {
        var box = viewport.ViewBox;
        var step = Math.Max(box.Width, box.Height) / TrimResolution;
        var drawing = Rasteriser.Prepare(root, viewport with { Width = box.Width, Height = box.Height }, path, report);
        var (left, top, right, bottom) = Rasteriser
            .Draw(drawing, box.Width / step, box.Height / step, path)
            .DrawnBounds();

        // An edge within one pixel of a whole number is rounded to it, so that an icon drawn on a grid stays on it.
        var (x, y) = (Snap(box.X + (left * step)), Snap(box.Y + (top * step)));
        var trimmed = new Rectangle(x, y, Snap(box.X + (right * step)) - x, Snap(box.Y + (bottom * step)) - y);
        var (scaleX, scaleY) = (viewport.Width / box.Width, viewport.Height / box.Height);
        (scaleX, scaleY) = viewport.Stretches ? (scaleX, scaleY) : (Math.Min(scaleX, scaleY), Math.Min(scaleX, scaleY));
        var result = viewport with
        {
            Width = trimmed.Width * scaleX,
            Height = trimmed.Height * scaleY,
            ViewBox = trimmed,
        };
        result.WriteTo(root);
        return result;

        double Snap(double edge) =>
            step < 0.25 && Math.Abs(edge - Math.Round(edge)) <= step ? Math.Round(edge) : edge;
    }

    /// <summary>Puts the icon, at its size in CSS pixels, into a group within a new viewport.</summary>
    private static Viewport Enclose(SvgNode root, Viewport old, SvgNode group, Rectangle box)
    {
        var inner = root.WrapContent(
            SvgNode.Of("svg", ("width", Numbers.Format(old.Width)), ("height", Numbers.Format(old.Height)))
        );
        old.WriteTo(inner);
        root.WrapContent(group);
        return new Viewport(box.Width, box.Height, box, null);
    }

    private static SvgNode FilterElement(Filter[] filters, Rectangle box)
    {
        var element = SvgNode.Of(
            "filter",
            ("id", "sprite-filter"),
            ("filterUnits", "userSpaceOnUse"),
            ("color-interpolation-filters", "sRGB")
        );
        foreach (
            var (name, value) in new[] { ("x", box.X), ("y", box.Y), ("width", box.Width), ("height", box.Height) }
        )
        {
            element[name] = Numbers.Format(value);
        }

        foreach (var filter in filters)
            element.Add(Primitive(filter));
        return element;
    }

    private static SvgNode Primitive(Filter filter) =>
        filter switch
        {
            Blur blur => SvgNode.Of("feGaussianBlur", ("stdDeviation", Numbers.Format(blur.Deviation))),
            DropShadow(var x, var y, var deviation, var colour) => SvgNode.Of(
                "feDropShadow",
                ("dx", Numbers.Format(x)),
                ("dy", Numbers.Format(y)),
                ("stdDeviation", Numbers.Format(deviation)),
                ("flood-color", colour.Hex),
                ("flood-opacity", Numbers.Format(colour.Alpha / 255.0, 3))
            ),

            // Svg.Skia misreads the last column of a colour matrix. Only invert and contrast use that column, and they
            // treat all channels alike, so they can be written as a transfer function instead.
            ColourMatrix([var slope, _, _, _, not 0 and var intercept, ..]) => "RGB".Aggregate(
                new SvgNode("feComponentTransfer"),
                (transfer, channel) =>
                    transfer.Add(
                        SvgNode.Of(
                            $"feFunc{channel}",
                            ("type", "linear"),
                            ("slope", Join([slope])),
                            ("intercept", Join([intercept]))
                        )
                    )
            ),
            _ => SvgNode.Of("feColorMatrix", ("values", Join(((ColourMatrix)filter).Values))),
        };

    private static string Join(IEnumerable<double> numbers) =>
        string.Join(' ', numbers.Select(number => Numbers.Format(number, 5)));
}
