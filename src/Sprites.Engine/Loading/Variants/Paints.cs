using Sprites.Engine.Css.Syntax;
using Sprites.Engine.Svg.Document;

namespace Sprites.Engine.Loading.Variants;

/// <summary>Replaces the values of an element's properties, wherever they are written.</summary>
internal static class Paints
{
    public static bool IsPaint(string property) =>
        property is "fill" or "stroke" or "stop-color" or "flood-color" or "color";

    /// <param name="element">The element. For a style element, the rules in it are rewritten too.</param>
    /// <param name="replace">Gets a property and its value, and gives the new value or null.</param>
    public static void Rewrite(SvgNode element, Func<string, string, string?> replace)
    {
        foreach (var attribute in element.Attributes)
        {
            attribute.Value =
                attribute.Name == "style"
                    ? InCss(attribute.Value, Parser.Declarations, replace)
                    : replace(attribute.Name, attribute.Value.Trim()) ?? attribute.Value;
        }

        if (element.Name == "style")
            element.Children[0].Text = InCss(element.InnerText, Parser.Stylesheet, replace);
    }

    private static string InCss(
        string css,
        Func<string, IEnumerable<CssNode>> parse,
        Func<string, string, string?> replace
    )
    {
        var edits = new TextEdits(css);
        foreach (var declaration in Rule.Flatten(parse(css)).OfType<Declaration>())
        {
            if (declaration.Values is [var value] && replace(declaration.Name, declaration.ValueText) is { } other)
                edits.Replace(value.Start, value.End, other);
        }

        return edits.Apply();
    }
}
