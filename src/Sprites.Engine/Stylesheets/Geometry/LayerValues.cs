using Sprites.Engine.Css.Syntax;
using Sprites.Engine.Css.Values;

namespace Sprites.Engine.Stylesheets.Geometry;

/// <summary>
/// The grammar of one layer's position, size and repeat. Each method gives null for what does not fit it.
/// </summary>
internal static class LayerValues
{
    public static bool IsPositionPart(CssValue value) =>
        value.Keyword is "left" or "right" or "top" or "bottom" or "center" || IsLengthLike(value);

    public static bool IsSizePart(CssValue value) =>
        value.Keyword is "auto" or "contain" or "cover" || IsLengthLike(value);

    public static bool IsRepeatPart(CssValue value) =>
        value.Keyword is "repeat" or "no-repeat" or "repeat-x" or "repeat-y" or "space" or "round";

    public static bool IsImage(CssValue value) =>
        value.Kind == TokenKind.Url
        || value.Keyword == "none"
        || (
            value.Function is { } name
            && (
                name.EndsWith("gradient", StringComparison.Ordinal)
                || name.Replace("-webkit-", "") is "image-set" or "cross-fade" or "image" or "paint" or "element"
            )
        );

    public static Length[]? Position(CssValue[] values)
    {
        if (values.Length == 1)
            return values[0].Keyword is "top" or "bottom" ? Pair(Center, values) : Pair(values, Center);
        if (values.Length == 2)
            return Pair(values[..1], values[1..]) ?? (values.All(IsKeyword) ? Pair(values[1..], values[..1]) : null);

        var second = values.Length is 3 or 4 ? Array.FindIndex(values, 1, IsKeyword) : -1;
        return second > 0 && IsKeyword(values[0])
            ? Pair(values[..second], values[second..]) ?? Pair(values[second..], values[..second])
            : null;
    }

    public static Length? Coordinate(CssValue[] values, bool across)
    {
        var (start, end) = across ? ("left", "right") : ("top", "bottom");
        return values switch
        {
            [{ Keyword: "center" }] => Length.Percentage(50),
            [{ Keyword: { } edge }] => edge == start ? Length.Zero
            : edge == end ? Length.Percentage(100)
            : null,
            [var offset] => Length.Parse(offset),
            [var edge, var offset] when edge.Keyword == start => Length.Parse(offset),
            [var edge, var offset] when edge.Keyword == end => Length
                .Parse(offset)
                ?.Times(-1)
                .Plus(Length.Percentage(100)),
            _ => null,
        };
    }

    public static LayerSize? Size(CssValue[] values)
    {
        if (values is [{ Keyword: "contain" or "cover" } fit])
            return new LayerSize(fit.Keyword, null, null);
        var valid =
            values.Length is 1 or 2 && values.All(value => value.Keyword == "auto" || Length.Parse(value) is not null);
        return valid
            ? new LayerSize(null, Length.Parse(values[0]), values.Length > 1 ? Length.Parse(values[1]) : null)
            : null;
    }

    public static Repeats? Repeats(CssValue[] values)
    {
        var text = string.Join(' ', values.Select(value => value.Keyword));
        return values switch
        {
            [{ Keyword: "repeat-x" }] => new Repeats(Repeat.Tile, Repeat.None, text),
            [{ Keyword: "repeat-y" }] => new Repeats(Repeat.None, Repeat.Tile, text),
            [_] or [_, _] when One(values[0]) is { } x && One(values[^1]) is { } y => new Repeats(x, y, text),
            _ => null,
        };
    }

    private static CssValue[] Center => [new CssValue(TokenKind.Ident, "center", 0, 0)];

    private static bool IsKeyword(CssValue value) => value.Keyword is not null;

    private static bool IsLengthLike(CssValue value) =>
        value.Kind == TokenKind.Number || value.Function is "calc" or "min" or "max" or "clamp" or "round";

    private static Length[]? Pair(CssValue[] across, CssValue[] down) =>
        Coordinate(across, across: true) is { } x && Coordinate(down, across: false) is { } y ? [x, y] : null;

    private static Repeat? One(CssValue value) =>
        value.Keyword switch
        {
            "no-repeat" => Repeat.None,
            "repeat" => Repeat.Tile,
            "space" or "round" => Repeat.Adjust,
            _ => null,
        };
}
