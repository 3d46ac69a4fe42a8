using System.Text.RegularExpressions;
using Sprites.Engine.Css.Syntax;
using Sprites.Engine.Svg.Document;

namespace Sprites.Engine.Svg.Normalising;

/// <summary>
/// An SVG file is a document of its own, but an icon within a page inherits from that page. This class prevents that
/// where it can, and names the rest.
/// </summary>
internal static partial class PageInfluence
{
    private static readonly string[] TextProperties =
    [
        "direction",
        "font-family",
        "font-size",
        "font-style",
        "font-weight",
        "letter-spacing",
        "word-spacing",
    ];

    /// <summary>
    /// Stops the icon from inheriting the page's text settings, and from blending with the page's background.
    /// </summary>
    public static void Shield(SvgNode root, List<SvgNode> elements)
    {
        if (elements.Exists(element => element.Name == "text"))
        {
            foreach (var name in TextProperties)
                root[name] ??= name == "direction" ? "ltr" : "initial";
        }

        if (elements.Exists(element => CssOf(element).Contains("mix-blend-mode", StringComparison.OrdinalIgnoreCase)))
            root.WrapContent(SvgNode.Of("g", ("style", "isolation:isolate")));
    }

    /// <summary>Names each feature of the icon that will depend on the page whatever we do.</summary>
    public static IEnumerable<string> Unavoidable(SvgNode root, List<SvgNode> elements)
    {
        if (elements.Exists(each => each != root && each.Attributes.Exists(HasViewportUnit)))
            yield return "its lengths in units of the viewport";

        var sheets = elements.Where(element => element.Name == "style");
        foreach (var rule in sheets.SelectMany(each => Rule.Flatten(Parser.Stylesheet(each.InnerText))).OfType<Rule>())
        {
            if (
                rule.AtName is "property" or "counter-style"
                || (rule.AtName == "font-face" && rule.Text.Contains("data:"))
            )
            {
                yield return $"its @{rule.AtName} rule, whose name it shares with the page";
            }
            else if (rule.AtName is "media" or "container" && SizeFeature().IsMatch(rule.Prelude))
            {
                yield return "its query of a size, which would measure the page";
            }
            else if (rule.AtName is null && RootOnlyProperty(rule, root) is { } property)
            {
                yield return $"the {property} of its root";
            }
        }
    }

    private static string CssOf(SvgNode element) =>
        element.Name == "style" ? element.InnerText : element["style"] ?? "";

    private static bool HasViewportUnit(SvgAttribute attribute) =>
        attribute.Name is not ("d" or "id" or "class" or "href")
        && attribute.Value.Contains('v')
        && ViewportUnit().IsMatch(attribute.Value);

    private static string? RootOnlyProperty(Rule rule, SvgNode root) =>
        Selector.Split(rule.Prelude).Exists(text => StaticSelector.Parse(text)?.Matches(root, root) == true)
            ? rule
                .Children?.OfType<Declaration>()
                .FirstOrDefault(each => !RootEffects.MeansTheSameWithin(each.Name))
                ?.Name
            : null;

    [GeneratedRegex("width|height|aspect-ratio|orientation", RegexOptions.IgnoreCase)]
    private static partial Regex SizeFeature();

    [GeneratedRegex(@"(^|[\s:(,])-?[\d.]+(vw|vh|vmin|vmax)\b")]
    private static partial Regex ViewportUnit();
}
