using Sprites.Engine.Svg.Document;
using Sprites.Engine.Text;

namespace Sprites.Engine.Svg.Normalising;

/// <summary>
/// Turns percentages of the viewport into numbers. Within a gradient, mask or pattern, browsers would take them as
/// shares of the whole sheet, and not of the icon.
/// </summary>
internal sealed class Percentages(Dictionary<string, SvgNode> byId)
{
    // Links may go round in a circle.
    private const int MostLinks = 32;

    public void Run(SvgNode root, List<SvgNode> elements, Rectangle box)
    {
        // A gradient or pattern inherits attributes from the one that it links to, but may read them in other units. So
        // it gets its own copy of them before any is resolved.
        var copies = elements
            .Where(node => node["href"] is not null)
            .SelectMany(
                node => Geometry(node.Name).Chunk(2),
                (node, pair) => new Copy(node, pair[0]!, Linked(node, pair[0]!) ?? pair[1])
            )
            .ToList();
        copies.ForEach(each => each.Node[each.Name] = each.Value);

        // Browsers ignore a link to any other element, but the rasteriser would follow it.
        foreach (var copy in copies.Where(each => TemplateOf(each.Node) is null))
            copy.Node["href"] = null;
        Resolve(root, box.Width, box.Height);
    }

    /// <summary>
    /// Lists the attributes of an element's geometry in pairs: the name, then the default if that is a percentage.
    /// </summary>
    private static string?[] Geometry(string element) =>
        element switch
        {
            "linearGradient" => ["x1", null, "y1", null, "x2", "100%", "y2", null],
            "radialGradient" => ["cx", "50%", "cy", "50%", "r", "50%", "fx", null, "fy", null, "fr", null],
            "pattern" => ["x", null, "y", null, "width", null, "height", null],
            _ => [],
        };

    private void Resolve(SvgNode parent, double width, double height)
    {
        foreach (var node in parent.Children)
        {
            if (!node.IsElement || SvgNames.IsAnimation(node.Name))
                continue;

            var defaults = UserSpaceDefaults(node);
            for (var i = 0; i < defaults?.Length; i += 2)
                node[defaults[i]] = Linked(node, defaults[i]) ?? defaults[i + 1];
            if (
                defaults is not null
                || SvgNames.IsShape(node.Name)
                || node.Name is "use" or "image" or "svg" or "tspan"
            )
            {
                ResolveOwn(node, width, height);
            }

            // Within a symbol without a viewBox, each use has its own viewport.
            if (node.Name is not ("svg" or "symbol"))
                Resolve(node, width, height);
            else if (Viewport.ViewBoxOf(node) is { } box)
                Resolve(node, box.Width, box.Height);
            else if (node.Name == "svg")
                Resolve(node, Viewport.Pixels(node["width"]) ?? width, Viewport.Pixels(node["height"]) ?? height);
        }
    }

    private static void ResolveOwn(SvgNode node, double width, double height)
    {
        foreach (var attribute in node.Attributes)
        {
            if (!attribute.Value.EndsWith('%') || Numbers.Parse(attribute.Value.AsSpan()[..^1]) is not { } percent)
                continue;

            double? whole = attribute.Name switch
            {
                "x" or "x1" or "x2" or "cx" or "fx" or "rx" or "dx" or "width" => width,
                "y" or "y1" or "y2" or "cy" or "fy" or "ry" or "dy" or "height" => height,
                "r" or "fr" or "stroke-width" => Math.Sqrt(((width * width) + (height * height)) / 2),
                _ => null,
            };
            if (whole is not null)
                attribute.Value = Numbers.Format(percent * whole.Value / 100, 9);
        }
    }

    /// <summary>Names and values of the attributes that default to percentages; null unless in user space.</summary>
    private string[]? UserSpaceDefaults(SvgNode node) =>
        node.Name switch
        {
            "linearGradient" when InUserSpace(node, "gradientUnits") => ["x2", "100%"],
            "radialGradient" when InUserSpace(node, "gradientUnits") => ["cx", "50%", "cy", "50%", "r", "50%"],
            "pattern" when InUserSpace(node, "patternUnits") => [],
            "mask" or "filter" when InUserSpace(node, node.Name + "Units") =>
            [
                "x",
                "-10%",
                "y",
                "-10%",
                "width",
                "120%",
                "height",
                "120%",
            ],
            _ => null,
        };

    private bool InUserSpace(SvgNode node, string units) => Linked(node, units) == "userSpaceOnUse";

    /// <summary>
    /// Gradients and patterns take what they lack from the one that they link to. The other kind of gradient has no
    /// geometry to give, but passes on that of its own link.
    /// </summary>
    private string? Linked(SvgNode start, string attribute)
    {
        var node = start;
        for (var hops = 0; node is not null && hops < MostLinks; hops++)
        {
            if ((node.Name == start.Name || attribute == "gradientUnits") && node[attribute] is { } value)
                return value;
            node = TemplateOf(node);
        }

        return null;
    }

    private SvgNode? TemplateOf(SvgNode node) =>
        node["href"] is ['#', .. var id]
        && byId.GetValueOrDefault(id) is { } target
        && (node.Name, target.Name)
            is ("pattern", "pattern")
                or ("linearGradient" or "radialGradient", "linearGradient" or "radialGradient")
            ? target
            : null;

    private sealed record Copy(SvgNode Node, string Name, string? Value);
}
