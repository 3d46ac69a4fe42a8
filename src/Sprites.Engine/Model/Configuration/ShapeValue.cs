using Sprites.Engine.Css.Syntax;
using Sprites.Engine.Css.Values;

namespace Sprites.Engine.Model.Configuration;

/// <summary>
/// An entry of a setting such as Fill. It applies to the shape with this id. Entries without an id go to the icon's
/// shapes in their order.
/// </summary>
internal sealed record ShapeValue(string? Id, string Value)
{
    public static ValueKind<ShapeValue[]> Paints =>
        PerShape("a CSS colour or none", values =>
            values is [var one]
            && (Colour.Is(one) || one.Keyword == "none" || one.Function == "var")
            && CssValue
                .Flatten(values)
                .All(value => value.Kind is not (TokenKind.Url or TokenKind.String or TokenKind.Bad))
        );

    public static ValueKind<ShapeValue[]> Opacities =>
        PerShape("a number from 0 to 1", values => values is [var one] && Transformation.Factor(one) is >= 0 and <= 1);

    public static ValueKind<ShapeValue[]> Widths =>
        PerShape("a length", values => values is [{ Kind: TokenKind.Number, Number: >= 0 }]);

    public static ValueKind<ShapeValue[]> Dashes =>
        PerShape("lengths of dashes and gaps, or none", values =>
            values is [{ Keyword: "none" }]
            || (values.Length > 0 && values.All(value => value.Kind is TokenKind.Number or TokenKind.Comma))
        );

    public static ValueKind<ShapeValue[]> Caps =>
        PerShape("butt, round or square", values => values is [{ Keyword: "butt" or "round" or "square" }]);

    public static ValueKind<ShapeValue[]> Joins =>
        PerShape("miter, round or bevel", values => values is [{ Keyword: "miter" or "round" or "bevel" }]);

    private static ValueKind<ShapeValue[]> PerShape(string allowed, Func<CssValue[], bool> test) =>
        ValueKinds.ListOf(new ValueKind<ShapeValue>($"{allowed}, perhaps after a shape's id and '='", text =>
            {
                var parts = text.Split('=', 2, StringSplitOptions.TrimEntries);
                return test(CssSource.ValuesOf(parts[^1]))
                    ? new ShapeValue(parts.Length > 1 ? parts[0].TrimStart('#') : null, parts[^1])
                    : null;
            }));
}
