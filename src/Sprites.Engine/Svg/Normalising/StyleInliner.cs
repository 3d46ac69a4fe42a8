using Sprites.Engine.Css.Syntax;
using Sprites.Engine.Css.Values;
using Sprites.Engine.Svg.Document;

namespace Sprites.Engine.Svg.Normalising;

/// <summary>
/// Turns CSS into presentation attributes, which reach nothing outside the icon and need no permission from a
/// Content-Security-Policy. If any rule depends on more than the tree, all CSS stays, to be scoped.
/// </summary>
internal static class StyleInliner
{
    private const long MostComparisons = 4_000_000;

    public static void Run(SvgNode root, List<SvgNode> elements)
    {
        var sheets = elements.FindAll(element => element.Name == "style");
        var rules = sheets.Count == 0 ? [] : StaticRules(sheets);
        if (rules is null || (long)rules.Count * elements.Count > MostComparisons)
            return;

        foreach (var sheet in sheets)
            sheet.Parent!.Children.Remove(sheet);
        foreach (var element in elements)
        {
            if (rules.Count > 0 || element["style"] is not null)
            {
                Apply(
                    element,
                    [.. rules.Where(rule => rule.Selector.Matches(element, root)).SelectMany(rule => rule.Declarations)]
                );
            }
        }
    }

    private static List<(StaticSelector Selector, List<Declaration> Declarations)>? StaticRules(List<SvgNode> sheets)
    {
        var rules = new List<(StaticSelector Selector, List<Declaration> Declarations)>();
        foreach (var rule in sheets.SelectMany(sheet => Parser.Stylesheet(sheet.InnerText)).Cast<Rule>())
        {
            var children = rule.Children?.ToList() ?? [];
            if (rule.AtName is not null || children.Exists(child => child is Rule))
                return null;
            foreach (var text in Selector.Split(rule.Prelude))
            {
                if (StaticSelector.Parse(text) is not { } selector)
                    return null;
                rules.Add((selector, [.. children.Cast<Declaration>()]));
            }
        }

        return [.. rules.OrderBy(rule => rule.Selector.Specificity)];
    }

    private static void Apply(SvgNode element, List<Declaration> fromSheets)
    {
        var cascade = fromSheets
            .Concat(Styles.Of(element))
            .Where(IsValid)
            .OrderBy(declaration => declaration.Important)
            .ToList();
        var hasShorthand = cascade.Exists(declaration =>
            declaration.Name is "font" or "marker" or "all" or "text-decoration-line"
        );
        var rest = new List<string>();
        foreach (var declaration in cascade)
        {
            if (
                !hasShorthand
                && (SvgNames.Inherited.Contains(declaration.Name) || SvgNames.NotInherited.Contains(declaration.Name))
            )
            {
                element[declaration.Name] = declaration.ValueText;
            }
            else
            {
                rest.Add($"{declaration.Name}:{declaration.ValueText}");
            }
        }

        Styles.Write(element, rest);
    }

    // A browser drops a bad declaration and uses what it would have overridden.
    private static bool IsValid(Declaration declaration) =>
        declaration.Values switch
        {
            [] => false,
            [{ Kind: TokenKind.Ident or TokenKind.Hash } paint]
                when declaration.Name is "fill" or "stroke" or "stop-color" => Colour.Is(paint)
                || paint.Keyword is "none" or "inherit" or "initial" or "unset" or "context-fill" or "context-stroke",
            _ => true,
        };
}
