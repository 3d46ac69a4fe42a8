using Sprites.Engine.Css.Syntax;
using Sprites.Engine.Css.Values;

namespace Sprites.Engine.Svg.Normalising;

/// <summary>
/// Tells whether browsers accept a value for a property. If they reject it, an earlier value still holds.
/// </summary>
internal static class Validity
{
    private static readonly Dictionary<string, string[]> Keywords = ByProperty([
        ["fill stroke", "none context-fill context-stroke"],
        ["fill-rule clip-rule", "nonzero evenodd"],
        ["stroke-linecap", "butt round square"],
        ["stroke-linejoin", "miter round bevel"],
        ["stroke-dasharray clip-path mask filter marker-start marker-mid marker-end", "none"],
        ["display", "none inline block inline-block"],
        ["visibility", "visible hidden collapse"],
        ["overflow", "visible hidden auto scroll"],
        ["mask-type", "alpha luminance"],
        ["text-anchor", "start middle end"],
        ["font-weight font-style font-variant font-stretch letter-spacing word-spacing paint-order", "normal"],
        ["vector-effect", "none non-scaling-stroke"],
    ]);

    /// <summary>Null if that is not known, or depends on the browser.</summary>
    public static bool? Of(string property, CssValue[] values) =>
        values switch
        {
            [] => false,
            [{ Keyword: "inherit" or "initial" or "unset" }] => true,
            [{ Keyword: "revert" or "revert-layer" }] => null,
            [{ Keyword: { } word }] when Keywords.GetValueOrDefault(property)?.Contains(word) == true => true,
            [var only] when IsColour(property) => OfPaint(property, only),
            [{ Kind: TokenKind.Url }] when Keywords.GetValueOrDefault(property) is ["none"] => true,
            [{ Kind: TokenKind.Ident }] when IsNumeric(property) || property == "stroke-dasharray" => false,
            [{ Keyword: "undefined" or "null" or "nan" }] when property != "font-family" => false,
            [{ Kind: TokenKind.Number, Number: >= 0, Text: "" or "%" }] when IsNumeric(property) => true,
            [{ Kind: TokenKind.Number, Number: >= 0, Text: "px" }] when property == "stroke-width" => true,
            _ => null,
        };

    public static bool IsColour(string property) =>
        property is "fill" or "stroke" or "color" or "stop-color" or "flood-color" or "lighting-color";

    private static bool IsNumeric(string property) =>
        property.EndsWith("opacity", StringComparison.Ordinal)
        || property is "stroke-width" or "stroke-miterlimit" or "stroke-dashoffset";

    private static bool? OfPaint(string property, CssValue paint) =>
        paint.Kind switch
        {
            TokenKind.Ident or TokenKind.Hash => Colour.Is(paint),
            TokenKind.Url => property is "fill" or "stroke",
            TokenKind.Function => Colour.IsWellFormed(paint) ? true : null,
            _ => false,
        };

    // This is a loop over arrays because LINQ over tuples is not precompiled, and would cost milliseconds at each
    // start.
    private static Dictionary<string, string[]> ByProperty(string[][] rows)
    {
        var words = new Dictionary<string, string[]>();
        foreach (var row in rows)
        {
            foreach (var property in row[0].Split(' '))
                words[property] = row[1].Split(' ');
        }

        return words;
    }
}
