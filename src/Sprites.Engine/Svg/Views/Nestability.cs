using System.Text.RegularExpressions;
using Sprites.Engine.Css.Syntax;
using Sprites.Engine.Svg.Document;
using Sprites.Engine.Svg.Normalising;

namespace Sprites.Engine.Svg.Views;

/// <summary>
/// Tells whether an SVG file still looks the same when it is nested in another, beside other files. In doubt, the
/// answer is no.
/// </summary>
internal static partial class Nestability
{
    public static bool IsAnimated(SvgNode root) =>
        root.Elements().Exists(element => SvgNames.IsAnimation(element.Name))
        || RulesOf(root).Any(rule => rule.IsKeyframes);

    /// <summary>Names what the file would lose if it were nested, or returns null if it would lose nothing.</summary>
    /// <param name="root">As it was read.</param>
    /// <param name="text">The file, which still has what reading drops.</param>
    public static string? WouldLose(SvgNode root, string text)
    {
        // Illustrator keeps its own data in a foreignObject that no browser picks.
        if (text.Contains("foreignObject") && !text.Contains("ns.adobe.com/AdobeIllustrator"))
            return "its foreignObject";
        if (!text.Contains(SvgNames.Namespace))
            return "its blankness, since browsers do not draw an SVG without xmlns";
        if (ViewportUnit().IsMatch(text))
            return "its lengths in units of the viewport";

        var outermost = root.Attributes.Find(each =>
            each.Name is "transform" or "filter" or "mask" or "clip-path"
        )?.Name
            ?? Styles.Of(root).Find(each => !MeansTheSameNested(each.Name))?.Name;
        return outermost is not null
            ? $"the {outermost} of its root"
            : RulesOf(root).Select(rule => WouldLose(rule, root)).FirstOrDefault(lost => lost is not null);
    }

    private static IEnumerable<Rule> RulesOf(SvgNode root) =>
        root.Elements()
            .Where(element => element.Name == "style")
            .SelectMany(sheet => Rule.Flatten(Parser.Stylesheet(sheet.InnerText)).OfType<Rule>());

    private static string? WouldLose(Rule rule, SvgNode root)
    {
        if (rule.AtName is not null)
            return rule.AtName == "media" && UserPreference().IsMatch(rule.Prelude) ? null : $"its @{rule.AtName} rule";

        var selectors = Selector.Split(rule.Prelude).ConvertAll(StaticSelector.Parse);
        if (selectors.Contains(null) || rule.Children!.OfType<Rule>().Any())
            return "a selector of its stylesheet";

        var outermost = rule.Children!.OfType<Declaration>().FirstOrDefault(each => !MeansTheSameNested(each.Name));
        return outermost is not null && selectors.Exists(selector => selector!.Matches(root, root))
            ? $"the {outermost.Name} of its root"
            : null;
    }

    private static bool MeansTheSameNested(string property) =>
        SvgNames.Inherited.Contains(property)
        || property
            is ['-', '-', ..]
                or "enable-background"
                or "isolation"
                or "opacity"
                or "overflow"
                or "vertical-align";

    [GeneratedRegex(@"^\(\s*(prefers-[\w-]+|forced-colors)\s*(:\s*[\w-]+\s*)?\)$")]
    private static partial Regex UserPreference();

    [GeneratedRegex(@"\d(vw|vh|vmin|vmax)[""'; )}]")]
    private static partial Regex ViewportUnit();
}
