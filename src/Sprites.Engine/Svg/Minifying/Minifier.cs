using Sprites.Engine.Css.Syntax;
using Sprites.Engine.Svg.Document;
using Sprites.Engine.Svg.Normalising;

namespace Sprites.Engine.Svg.Minifying;

/// <summary>
/// Drops what draws nothing, and shortens numbers and paths. <see cref="Isolation"/> drops unused ids.
/// </summary>
internal static class Minifier
{
    /// <param name="root">A normalised icon.</param>
    /// <param name="decimals">To round paths to, or null to keep their values.</param>
    public static void Run(SvgNode root, int? decimals)
    {
        var elements = root.Elements();
        var hasText = elements.Exists(element => element.Name == "text");

        // A selector may test any attribute, and an animation between paths needs their commands as they are.
        var keepsAttributes = elements.Exists(element => element.Name == "style" || SvgNames.IsAnimation(element.Name));
        root["class"] = null;
        foreach (var element in elements)
        {
            var holdsText =
                element.Name is "title" or "desc" or "style"
                || (hasText && element.SelfAndAncestors().Any(each => each.Name == "text"));
            element.Children.RemoveAll(child =>
                child.Name == SvgNode.CommentName
                || (child.Name == SvgNode.TextName && !holdsText)
                || (!keepsAttributes && IsUseless(child))
            );
            if (element.Name == "style")
                element.Children[0].Text = Css(element.InnerText);
            if (!keepsAttributes)
            {
                element.Attributes.RemoveAll(attribute =>
                    IsEditorData(attribute.Name) || (attribute.Name == "xml:space" && !hasText)
                );
            }

            foreach (var attribute in element.Attributes)
                attribute.Value = Shorten(attribute, decimals, keepsAttributes);
            if (element["style"] is not null)
                Styles.Write(element, Styles.Of(element).Where(each => !IsEditorData(each.Name)).Select(Styles.Text));
        }
    }

    private static bool IsUseless(SvgNode node) =>
        node.Name switch
        {
            "defs" or "g" => node["id"] is null
                && node["filter"] is null
                && !node.Children.Exists(child => child.IsElement)
                && node.Parent!.Name != "switch",
            "desc" => node.InnerText.StartsWith("Created with ", StringComparison.Ordinal),
            _ => false,
        };

    private static bool IsEditorData(string name) =>
        name
            is "enable-background"
                or "data-name"
                or "data-original"
                or "version"
                or "baseProfile"
                or "p-id"
                or "solid-color"
                or "solid-opacity"
        || name.StartsWith("-inkscape-", StringComparison.Ordinal);

    private static string Shorten(SvgAttribute attribute, int? decimals, bool keepsAttributes) =>
        attribute.Name switch
        {
            "d" when !keepsAttributes => PathData.Shorten(attribute.Value, decimals),
            "x"
            or "y"
            or "x1"
            or "y1"
            or "x2"
            or "y2"
            or "cx"
            or "cy"
            or "r"
            or "rx"
            or "ry"
            or "fx"
            or "fy"
            or "width"
            or "height"
            or "offset"
            or "opacity"
            or "fill-opacity"
            or "stroke-opacity"
            or "stop-opacity"
            or "stroke-width" when !keepsAttributes => PathData.ShortenNumber(attribute.Value),
            "points" => PathData.ShortenPoints(attribute.Value, decimals),
            _ => attribute.Value,
        };

    private static string Css(string css) => new CssSource(css).Compact();
}
