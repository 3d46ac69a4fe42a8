using Sprites.Engine.Css.Syntax;
using Sprites.Engine.Svg.Document;

namespace Sprites.Engine.Svg.Normalising;

/// <summary>
/// Turns CSS into presentation attributes, which reach nothing outside the icon and need no permission from a
/// Content-Security-Policy. If any rule depends on more than the tree, all CSS stays, to be scoped.
/// </summary>
internal static class StyleInliner
{
    private const long MostComparisons = 4_000_000;

    private static readonly string[] Markers = ["marker-start", "marker-mid", "marker-end"];

    public static void Run(SvgNode root, List<SvgNode> elements)
    {
        var sheets = elements.FindAll(element => element.Name == "style");
        var rules = sheets.Count == 0 ? [] : StaticRules(sheets);
        if (rules is null || (long)rules.Count * elements.Count > MostComparisons)
            return;

        foreach (var sheet in sheets)
            sheet.Parent!.Children.Remove(sheet);
        var hasText = elements.Exists(element => element.Name == "text");
        foreach (var element in elements)
        {
            if (rules.Count > 0 || element["style"] is not null)
            {
                Apply(
                    element,
                    [
                        .. rules
                            .Where(rule => rule.Selector.Matches(element, root))
                            .SelectMany(rule => rule.Declarations),
                    ],
                    hasText
                );
            }
        }
    }

    private static List<StaticRule>? StaticRules(List<SvgNode> sheets)
    {
        var rules = new List<StaticRule>();
        foreach (var rule in sheets.SelectMany(sheet => Parser.Stylesheet(sheet.InnerText)).Cast<Rule>())
        {
            var children = rule.Children?.ToList() ?? [];
            if (rule.AtName is not null || children.Exists(child => child is Rule))
                return null;
            foreach (var text in Selector.Split(rule.Prelude))
            {
                if (StaticSelector.Parse(text) is not { } selector)
                    return null;
                rules.Add(new(selector, [.. children.Cast<Declaration>()]));
            }
        }

        return [.. rules.OrderBy(rule => rule.Selector.Specificity)];
    }

    private static void Apply(SvgNode element, List<Declaration> fromSheets, bool hasText)
    {
        var cascade = fromSheets
            .Concat(Styles.Of(element))
            .Where(each => Validity.Of(each.Name, each.Values) != false && !HasNoEffect(each, hasText))
            .OrderBy(declaration => declaration.Important)
            .ToList();
        var hasShorthand = cascade.Exists(each =>
            each.Name is "font" or "all" or "text-decoration-line"
            || each.Name.StartsWith("mask-i", StringComparison.Ordinal)
        );
        var rest = new List<SvgAttribute>();
        foreach (var declaration in cascade)
        {
            foreach (var name in declaration.Name == "marker" ? Markers : [declaration.Name])
            {
                // CSS that a browser rejects leaves the attribute in force. So a value replaces an attribute only if it
                // is known to be valid.
                var canMove =
                    !hasShorthand
                    && (SvgNames.Inherited.Contains(name) || SvgNames.NotInherited.Contains(name))
                    && (
                        element[name] is null
                        || element[name] == declaration.ValueText
                        || Validity.Of(name, declaration.Values) == true
                    );
                if (!canMove)
                {
                    rest.Add(new(name, declaration.ValueText));
                    continue;
                }

                element[name] = declaration.ValueText;
                rest.RemoveAll(each => each.Name == name);
            }
        }

        // These two values are the defaults, so they can go, together with the declarations that they override.
        var last = rest.GroupBy(each => each.Name).Select(same => same.Last()).ToList();
        var defaults = last.Where(each =>
                each is { Name: "isolation", Value: "auto" } or { Name: "mix-blend-mode", Value: "normal" }
            )
            .ToList();
        rest.RemoveAll(each => defaults.Exists(other => other.Name == each.Name));
        Styles.Write(element, rest.Select(each => $"{each.Name}:{each.Value}"));
    }

    // Drawing programs write these properties on every shape. They change nothing, but any CSS that is left keeps an
    // icon from being linked.
    private static bool HasNoEffect(Declaration declaration, bool hasText) =>
        declaration.Name.Split('-') switch
        {
            ["enable", "background"] or ["solid", _] or ["", "inkscape", ..] or ["block", "progression"] => true,
            ["font"] or ["font", "feature" or "variation" or "variant", _, ..] => !hasText,
            ["text", not ("anchor" or "rendering"), ..] or ["line", "height"] or ["white", "space"] => !hasText,
            ["shape", not "rendering", ..] or ["inline", "size"] => !hasText,
            _ => false,
        };

    private sealed record StaticRule(StaticSelector Selector, List<Declaration> Declarations);
}
