using Sprites.Engine.Svg.Document;
using Sprites.Engine.Text;

namespace Sprites.Engine.Svg;

/// <summary>
/// Lets a page set the fill, stroke and stroke-width of an icon that is drawn in the colour of the text. Sets such as
/// Lucide fix these on each path, where nothing can override them. This moves them to the root, whose attributes a
/// page's element can take over: there they lose to the element's own attributes and CSS, but win over its ancestors'.
/// </summary>
internal static class OpenPaints
{
    private const string None = "none";
    private const string TextColour = "currentColor";

    /// <summary>Returns the names of the properties that the root now holds for its shapes. The look stays.</summary>
    public static List<string> MoveToRoot(SvgNode root)
    {
        var elements = root.Elements();
        if (!elements.TrueForAll(IsPlain))
            return [];

        var shapes = elements
            .FindAll(each => SvgNames.IsShape(each.Name) && !SvgNames.IsStencil(each))
            .ConvertAll(each => new Shape(each));
        if (!shapes.TrueForAll(shape => shape.HasOnlyTextColour))
            return [];

        // Sets draw a frame that has no paint at all, which must not come to light. And a shape that states no fill or
        // no width already follows the page, which it would stop doing if the root had one.
        var (opened, lines) = (new List<string>(), shapes.FindAll(shape => shape.Stroke == TextColour));
        var fill = lines.Exists(line => line.Fill == None) ? None : TextColour;
        if (shapes.Exists(shape => shape.Fill == fill) && !shapes.Exists(shape => shape.Fill is null))
            Open("fill", fill, shape => shape.Fill == fill && shape.IsVisible ? null : shape.Fill);
        if (lines.Count > 0)
            Open("stroke", TextColour, shape => shape.Stroke == TextColour ? null : None);
        if (lines.Count > 0 && lines.TrueForAll(line => IsWidth(line.Width)))
        {
            var width = lines.GroupBy(line => line.Width!).MaxBy(same => same.Count())!.Key;
            Open("stroke-width", width, shape => shape.Width == width ? null : shape.Width);
        }

        return opened;

        void Open(string property, string value, Func<Shape, string?> keptBy)
        {
            // On an animation, fill is no paint but says whether its last frame stays.
            foreach (var element in elements.Where(element => !SvgNames.IsAnimation(element.Name)))
                element[property] = null;
            shapes.ForEach(shape => shape.Node[property] = keptBy(shape));
            root[property] = value;
            opened.Add(property);
        }
    }

    // CSS, use elements, masks and markers all give a shape its paint in other ways than through its ancestors.
    private static bool IsPlain(SvgNode element) =>
        element["style"] is null
        && element["color"] is null
        && (
            element.Parent is null
            || element.Name is "g" or "title" or "desc" or "defs" or "clipPath"
            || (SvgNames.IsShape(element.Name) && element.Name != "text")
            || (SvgNames.IsAnimation(element.Name) && !IsOpenable(element["attributeName"]?.Trim()))
        );

    private static bool IsOpenable(string? property) => property is "fill" or "stroke" or "stroke-width";

    private static bool IsWidth(string? width) =>
        width is not null
        && (width.StartsWith("var(", StringComparison.Ordinal) || Numbers.Parse(width.Replace("px", "")) >= 0);

    private sealed class Shape(SvgNode node)
    {
        public SvgNode Node => node;

        public string? Fill { get; } = Paint(node, "fill") ?? (node.Name == "line" ? None : null);

        public string? Stroke { get; } = Paint(node, "stroke");

        public string? Width { get; } = Styles.Inherited(node, "stroke-width");

        public bool IsVisible => Fill != None || Stroke == TextColour;

        public bool HasOnlyTextColour => Fill is null or None or TextColour && Stroke is null or None or TextColour;

        private static string? Paint(SvgNode shape, string property)
        {
            var paint = Styles.Inherited(shape, property);
            return TextColour.Equals(paint, StringComparison.OrdinalIgnoreCase) ? TextColour : paint;
        }
    }
}
