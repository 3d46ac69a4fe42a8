using System.Numerics;
using Sprites.Engine.Css.Syntax;

namespace Sprites.Engine.Css.Values;

/// <summary>Reads the two-dimensional transforms of CSS and SVG.</summary>
/// <param name="width">The width in pixels of the box that percentages refer to.</param>
/// <param name="height">Its height.</param>
internal sealed class TransformList(double width, double height)
{
    /// <summary>Returns null if a transform has three dimensions, or a value that is not constant.</summary>
    public Matrix3x2? Read(CssValue[] functions)
    {
        Matrix3x2? all = Matrix3x2.Identity;
        foreach (var each in functions.Where(each => each.Kind != TokenKind.Comma && each.Keyword != "none"))
            all = Read(each.Function, each.Children) * all;
        return all;
    }

    /// <summary>Reads one function such as rotate(), or the value of the property of the same name.</summary>
    public Matrix3x2? Read(string? name, CssValue[] arguments)
    {
        var values = Array.FindAll(arguments, value => value.Kind != TokenKind.Comma);
        if (values is [{ Keyword: "none" }])
            return Matrix3x2.Identity;

        var numbers = values.Select((value, i) => Number(value, name, i)).ToArray();
        return (name, numbers) switch
        {
            ("matrix", [{ } a, { } b, { } c, { } d, { } e, { } f]) => new Matrix3x2(a, b, c, d, e, f),
            ("translate" or "translatex", [{ } x]) => Matrix3x2.CreateTranslation(x, 0),
            ("translatey", [{ } y]) => Matrix3x2.CreateTranslation(0, y),
            ("translate", [{ } x, { } y]) => Matrix3x2.CreateTranslation(x, y),
            ("scale", [{ } both]) => Matrix3x2.CreateScale(both),
            ("scale", [{ } x, { } y]) => Matrix3x2.CreateScale(x, y),
            ("scalex", [{ } x]) => Matrix3x2.CreateScale(x, 1),
            ("scaley", [{ } y]) => Matrix3x2.CreateScale(1, y),
            ("rotate" or "rotatez", [{ } angle]) => Matrix3x2.CreateRotation(Radians(angle)),
            ("rotate", [{ } angle, { } x, { } y]) => Matrix3x2.CreateRotation(Radians(angle), new Vector2(x, y)),
            ("rotatex", [{ } angle]) => Matrix3x2.CreateScale(1, MathF.Cos(Radians(angle))),
            ("rotatey", [{ } angle]) => Matrix3x2.CreateScale(MathF.Cos(Radians(angle)), 1),
            ("skewx", [{ } angle]) => Matrix3x2.CreateSkew(Radians(angle), 0),
            ("skewy", [{ } angle]) => Matrix3x2.CreateSkew(0, Radians(angle)),
            _ => null,
        };
    }

    /// <summary>A transform-origin, in pixels from the box's corner.</summary>
    public Vector2? Origin(CssValue[] values)
    {
        CssValue?[] pair = values is [var only] ? [only, null] : values is [var a, var b, ..] ? [a, b] : [null, null];
        if (pair[0]?.Keyword is "top" or "bottom" || pair[1]?.Keyword is "left" or "right")
            Array.Reverse(pair);
        return (Place(pair[0], width), Place(pair[1], height)) is ({ } x, { } y) ? new Vector2(x, y) : null;
    }

    public static float? Pixels(CssValue value, double whole) =>
        value.Kind != TokenKind.Number ? null
        : value.Text == "%" ? (float)(value.Number * whole / 100)
        : (float?)(value.Number * (value.Text == "" ? 1 : Length.PixelsPer(value.Text)));

    private static float? Place(CssValue? value, double whole) =>
        (value is null ? "center" : value.Keyword) switch
        {
            "left" or "top" => 0,
            "center" => (float)whole / 2,
            "right" or "bottom" => (float)whole,
            _ => Pixels(value!, whole),
        };

    private static float Radians(float degrees) => degrees * MathF.PI / 180;

    private float? Number(CssValue value, string? function, int index) =>
        value switch
        {
            { Kind: not TokenKind.Number } => null,
            { Text: "deg" } => (float)value.Number,
            { Text: "turn" } => (float)value.Number * 360,
            { Text: "rad" } => (float)value.Number * 180 / MathF.PI,
            _ when function?.StartsWith("scale", StringComparison.Ordinal) == true => Pixels(value, 1),
            _ => Pixels(value, index == 1 || function == "translatey" ? height : width),
        };
}
