using Sprites.Engine.Css.Syntax;
using Sprites.Engine.Css.Values;
using Sprites.Engine.Stylesheets.Reading;

namespace Sprites.Engine.Stylesheets.Geometry;

/// <summary>
/// Expands the properties that affect an element's box, or animate it, into longhands. Two of these are not CSS:
/// "stretch" says that the box may grow beyond its stated size, and "hint" that the rule affects the size in a way that
/// we cannot work out.
/// </summary>
internal static class BoxProperties
{
    /// <summary>The width of a border that states none.</summary>
    public static readonly Length MediumBorder = Length.Pixels(3);

    private static readonly string[] Sides = ["top", "right", "bottom", "left"];

    public static bool Has(string longhand) => longhand.Split('-')[0] is not ("background" or "mask");

    /// <summary>Logical properties are read as for horizontal text from left to right.</summary>
    public static IEnumerable<Longhand> Expand(Declaration declaration)
    {
        var name = ImageProperties
            .Unprefixed(declaration.Name)
            .Replace("inline-size", "width")
            .Replace("block-size", "height");
        var pairs = name switch
        {
            "width" or "height" or "min-width" or "min-height" or "max-width" or "max-height" => Size(
                name,
                declaration.Values
            ),
            "box-sizing" => [(name, declaration.Values is [{ Keyword: not "inherit" } one] ? one.Keyword : null)],
            "aspect-ratio" => [(name, Ratio(declaration.Values))],
            "line-height" or "inset" => [("hint", true)],
            "flex" or "flex-grow" or "flex-basis" when !IsRigid(declaration.Values) => [("stretch", true)],
            "resize" or "all" when declaration.Values is not [{ Keyword: "none" }] => [("stretch", true)],
            "display" when IgnoresSize(declaration.Values) => [("stretch", true)],
            "transition" or "transition-property" => [("transition", MovesLayers(declaration.Values))],
            "transition-duration" => [("transition-duration", true)],
            "animation" or "animation-name" =>
            [
                ("animation", declaration.Values.Select(value => value.Text).ToArray()),
            ],
            _ when name.StartsWith("padding", StringComparison.Ordinal) =>
                PerSide(name["padding".Length..], declaration.Values)
                    .Select(side => ($"padding-{side.Side}", (object?)Length.Parse(side.Value))),
            _ when name.StartsWith("border", StringComparison.Ordinal) =>
                Border(name["border".Length..], declaration.Values),
            _ => [],
        };
        return pairs.Select(pair => new Longhand(pair.Item1, pair.Item2, declaration));
    }

    // Whether a flex value keeps the element from growing, as flex: none and flex: 0 0 auto do.
    private static bool IsRigid(CssValue[] values) =>
        values is [{ Keyword: "none" or "initial" }] or [{ Kind: TokenKind.Number, Number: 0 }]
            or [{ Kind: TokenKind.Number, Number: 0 }, .., { Keyword: "auto" }];

    private static bool IgnoresSize(CssValue[] values) =>
        values is [{ Keyword: "inline" or "inline-table" or "initial" or "unset" or "inherit" } or { Function: "var" }]
        || values.Any(value => value.Keyword?.StartsWith("table", StringComparison.Ordinal) == true);

    private static IEnumerable<(string, object?)> Size(string name, CssValue[] values) =>
        values switch
        {
            [{ Keyword: "auto" or "initial" }] when name.StartsWith("min", StringComparison.Ordinal) =>
            [
                (name, Length.Zero),
            ],
            [var one] => [(name, Length.Parse(one))],
            _ => [(name, null)],
        };

    private static double? Ratio(CssValue[] values) =>
        values switch
        {
            [{ Kind: TokenKind.Number, Number: > 0 } ratio] => ratio.Number,
            [{ Number: > 0 } width, _, { Number: > 0 } height] => width.Number / height.Number,
            _ => null,
        };

    // A transition that names no property applies to all.
    private static bool MovesLayers(CssValue[] values) =>
        CssValue
            .SplitAtCommas(values)
            .Exists(transition =>
                transition.Select(value => value.Keyword).FirstOrDefault(IsPropertyName)
                    is null
                        or "all"
                        or "background"
                        or "mask"
                        or "background-position"
                        or "background-size"
                        or "mask-position"
                        or "mask-size"
            );

    private static bool IsPropertyName(string? word) =>
        word is not (null or "linear" or "allow-discrete")
        && !word.StartsWith("ease", StringComparison.Ordinal)
        && !word.StartsWith("step-", StringComparison.Ordinal);

    private static string[] SidesOf(string suffix) =>
        suffix switch
        {
            "" => Sides,
            "-inline" => ["left", "right"],
            "-block" => ["top", "bottom"],
            "-left" or "-inline-start" => ["left"],
            "-right" or "-inline-end" => ["right"],
            "-top" or "-block-start" => ["top"],
            "-bottom" or "-block-end" => ["bottom"],
            _ => [],
        };

    private static IEnumerable<(string Side, CssValue Value)> PerSide(string suffix, CssValue[] values)
    {
        // One var() may stand for several values.
        var variable = Array.Find(values, value => value.Function == "var");
        return values.Length == 0 ? [] : SidesOf(suffix).Select((side, i) => (side, variable ?? ValueOf(i)));

        // A side that is left out has the value of the opposite side, or else the first value.
        CssValue ValueOf(int side) =>
            side < values.Length ? values[side]
            : side >= 2 && values.Length > 1 ? values[side - 2]
            : values[0];
    }

    private static IEnumerable<(string, object?)> Border(string suffix, CssValue[] values)
    {
        if (suffix.LastIndexOf('-') is >= 0 and var hyphen && suffix[hyphen..] is "-width" or "-style" or "-color")
        {
            var part = suffix[(hyphen + 1)..];
            return PerSide(suffix[..hyphen], values)
                .Select(side => ($"border-{side.Side}-{part}", BorderPart(part, side.Value)));
        }

        var width = Array.Find(values, value =>
            value.Kind == TokenKind.Number || value.Function == "calc" || NamedWidth(value) is not null
        );
        var style = Array.Find(values, IsStyle);
        var other = values.FirstOrDefault(value => value != width && value != style);

        // A variable may hold any of the three parts, so those that are not written out are unknown.
        var hasVariable = other?.Function == "var";
        return SidesOf(suffix)
            .SelectMany(side =>
                new (string, object?)[]
                {
                    (
                        $"border-{side}-width",
                        width is not null ? BorderPart("width", width)
                        : hasVariable ? null
                        : MediumBorder
                    ),
                    ($"border-{side}-style", style?.Keyword ?? (hasVariable ? null : "none")),
                    ($"border-{side}-color", other is null ? true : BorderPart("color", other)),
                }
            );
    }

    /// <summary>Gives a border's width or style. For its colour, it gives only whether that is opaque.</summary>
    private static object? BorderPart(string part, CssValue value) =>
        part switch
        {
            "width" => NamedWidth(value) ?? Length.Parse(value),
            "style" => value.Keyword,
            _ => value is { Kind: TokenKind.Hash, Text.Length: 3 or 6 } or { Keyword: not (null or "transparent") }
                || (
                    value.Function is "rgb" or "hsl"
                    && value.Children.Count(child => child.Kind == TokenKind.Number) == 3
                ),
        };

    private static bool IsStyle(CssValue value) =>
        value.Keyword
            is "none"
                or "hidden"
                or "solid"
                or "dashed"
                or "dotted"
                or "double"
                or "groove"
                or "ridge"
                or "inset"
                or "outset";

    private static Length? NamedWidth(CssValue value) =>
        value.Keyword switch
        {
            "thin" => Length.Pixels(1),
            "medium" => MediumBorder,
            "thick" => Length.Pixels(5),
            _ => null,
        };
}
