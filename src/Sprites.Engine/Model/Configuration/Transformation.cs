using System.Numerics;
using Sprites.Engine.Css.Syntax;
using Sprites.Engine.Text;

namespace Sprites.Engine.Model.Configuration;

/// <summary>
/// The Transform setting. The sprite's box is fitted around the result, so a translation has no effect.
/// </summary>
internal sealed record Transformation(Matrix3x2 Matrix)
{
    // The matrix has single precision, so a thousandth of a pixel too much is only rounding error.
    private const double RoundingError = 1e-3;

    // This keeps a side within an int.
    private const double LongestSide = 1e6;

    public static readonly ValueKind<Transformation?> Kind = new(
        "a list of rotate(angle), scale(x, y), flip(horizontal), flip(vertical), skew(x, y) and "
            + "matrix(a, b, c, d, e, f)",
        Parse
    );

    /// <summary>In radians. A bare number is degrees, as in SVG.</summary>
    public static double? Angle(CssValue value) =>
        value.Kind != TokenKind.Number
            ? null
            : value.Text switch
            {
                "" or "deg" => value.Number * Math.PI / 180,
                "rad" => value.Number,
                "grad" => value.Number * Math.PI / 200,
                "turn" => value.Number * Math.PI * 2,
                _ => null,
            };

    public static double? Factor(CssValue value) =>
        value is { Kind: TokenKind.Number, Text: "" or "%" } ? value.Number / (value.Text == "%" ? 100 : 1) : null;

    /// <summary>The whole pixels that hold the transformed image, and the matrix that centres it in them.</summary>
    public (Matrix3x2 Matrix, int Width, int Height) Of(double width, double height)
    {
        var wide = WholePixels((width * Math.Abs(Matrix.M11)) + (height * Math.Abs(Matrix.M21)));
        var high = WholePixels((width * Math.Abs(Matrix.M12)) + (height * Math.Abs(Matrix.M22)));
        var centred =
            Matrix3x2.CreateTranslation((float)-width / 2, (float)-height / 2) * Matrix with { Translation = default };
        return (centred * Matrix3x2.CreateTranslation(wide / 2f, high / 2f), wide, high);
    }

    private static int WholePixels(double length) =>
        Math.Max(1, Numbers.Ceiling(Math.Min(length, LongestSide) - RoundingError));

    private static Transformation? Parse(string text)
    {
        var steps = CssSource.ValuesOf(text).Where(value => value.Kind != TokenKind.Semicolon).Select(Step).ToList();

        // An invalid step becomes a matrix of zeros, which fails the test of the determinant below.
        var matrix = steps.Aggregate(Matrix3x2.Identity, (all, step) => (step ?? default) * all);
        return steps.Count > 0 && Math.Abs(matrix.GetDeterminant()) is > 1e-9f and < 1e9f
            ? new Transformation(matrix)
            : null;
    }

    private static Matrix3x2? Step(CssValue call)
    {
        var arguments = Array.FindAll(call.Children, child => child.Kind != TokenKind.Comma);
        var factors = Array.ConvertAll(arguments, argument => (float?)Factor(argument));
        var angles = Array.ConvertAll(arguments, argument => (float?)Angle(argument));
        return (call.Function ?? call.Keyword) switch
        {
            "rotate" when angles is [{ } angle] => Matrix3x2.CreateRotation(angle),
            "scale" when factors is [{ } both] => Matrix3x2.CreateScale(both),
            "scale" when factors is [{ } x, { } y] => Matrix3x2.CreateScale(x, y),
            "scalex" when factors is [{ } x] => Matrix3x2.CreateScale(x, 1),
            "scaley" when factors is [{ } y] => Matrix3x2.CreateScale(1, y),
            "skew" or "skewx" when angles is [{ } x] => Matrix3x2.CreateSkew(x, 0),
            "skewy" when angles is [{ } y] => Matrix3x2.CreateSkew(0, y),
            "skew" when angles is [{ } x, { } y] => Matrix3x2.CreateSkew(x, y),
            "flip" when arguments is [] or [{ Keyword: "horizontal" or "x" }] => Matrix3x2.CreateScale(-1, 1),
            "flip" when arguments is [{ Keyword: "vertical" or "y" }] => Matrix3x2.CreateScale(1, -1),
            "matrix" when factors is [{ } a, { } b, { } c, { } d, not null, not null] =>
                new Matrix3x2(a, b, c, d, 0, 0),
            _ => null,
        };
    }
}
