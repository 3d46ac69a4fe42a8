using Sprites.Engine.Css.Syntax;
using Sprites.Engine.Css.Values;
using Sprites.Engine.Packing;
using Sprites.Engine.Text;

namespace Sprites.Engine.Model.Configuration;

internal abstract record Filter;

/// <summary>The values are four rows of five numbers, as in SVG's feColorMatrix.</summary>
internal sealed record ColourMatrix(double[] Values) : Filter;

internal sealed record Blur(double Deviation) : Filter;

internal sealed record DropShadow(double X, double Y, double Deviation, Colour Colour) : Filter;

/// <summary>The Filter setting, by the definitions of Filter Effects Level 1.</summary>
internal static class Filters
{
    private const double LongestLength = 256;

    // A Gaussian blur is invisible past this many standard deviations.
    private const int VisibleDeviations = 3;

    public static readonly ValueKind<Filter[]?> Kind = new(
        "a CSS filter of blur(), drop-shadow(), grayscale(), sepia(), saturate(), hue-rotate(), invert(), "
            + $"brightness(), contrast() and opacity(), with lengths up to {LongestLength}px",
        ParseList
    );

    // The specification's matrices for red, green and blue, row by row.
    private static readonly double[] Identity = [1, 0, 0, 0, 1, 0, 0, 0, 1];
    private static readonly double[] Grey = [0.2126, 0.7152, 0.0722, 0.2126, 0.7152, 0.0722, 0.2126, 0.7152, 0.0722];
    private static readonly double[] Luma = [0.213, 0.715, 0.072, 0.213, 0.715, 0.072, 0.213, 0.715, 0.072];
    private static readonly double[] Sepia = [0.393, 0.769, 0.189, 0.349, 0.686, 0.168, 0.272, 0.534, 0.131];
    private static readonly double[] HueRotation = [-0.213, -0.715, 0.928, 0.143, 0.140, -0.283, -0.787, 0.715, 0.072];

    /// <summary>How far the filtered image reaches beyond the original.</summary>
    public static Margins Growth(Filter[] filters) =>
        filters.Aggregate(default(Margins), (grown, filter) => filter switch
            {
                Blur blur => grown.Select(side => side + Numbers.Ceiling(VisibleDeviations * blur.Deviation)),
                DropShadow(var x, var y, var deviation, _) => new Margins(
                    grown.Top + Reach(-y, deviation),
                    grown.Right + Reach(x, deviation),
                    grown.Bottom + Reach(y, deviation),
                    grown.Left + Reach(-x, deviation)
                ),
                _ => grown,
            });

    private static int Reach(double offset, double deviation) =>
        Math.Max(0, Numbers.Ceiling(offset + (VisibleDeviations * deviation)));

    private static Filter[]? ParseList(string text)
    {
        var calls = CssSource.ValuesOf(text).Where(value => value.Kind != TokenKind.Semicolon);
        var filters = calls.Select(call => Parse(call, text)).ToList();
        return filters.Count == 0 || filters.Contains(null) ? null : [.. filters.OfType<Filter>()];
    }

    private static Filter? Parse(CssValue call, string text)
    {
        var amount = call.Children switch
        {
            [] => 1,
            [var one] when Transformation.Factor(one) is >= 0 and var factor => factor,
            _ => double.NaN,
        };
        var share = Math.Min(amount, 1);
        return call.Function switch
        {
            "blur" when call.Children is [var radius] && Pixels(radius) is >= 0 and var size => new Blur(size),
            "drop-shadow" => Shadow(call.Children, text),
            "hue-rotate" when call.Children is [var one] && Transformation.Angle(one) is { } angle => Matrix(i =>
                Luma[i] + (Math.Cos(angle) * (Identity[i] - Luma[i])) + (Math.Sin(angle) * HueRotation[i])
            ),
            _ when double.IsNaN(amount) => null,
            "grayscale" => Matrix(i => Identity[i] + (share * (Grey[i] - Identity[i]))),
            "sepia" => Matrix(i => Identity[i] + (share * (Sepia[i] - Identity[i]))),
            "saturate" => Matrix(i => Luma[i] + (amount * (Identity[i] - Luma[i]))),
            "invert" => Matrix(i => Identity[i] * (1 - (2 * share)), offset: share),
            "brightness" => Matrix(i => Identity[i] * amount),
            "contrast" => Matrix(i => Identity[i] * amount, offset: (1 - amount) / 2),
            "opacity" => Matrix(i => Identity[i], alpha: share),
            _ => null,
        };
    }

    private static ColourMatrix Matrix(Func<int, double> colour, double offset = 0, double alpha = 1) =>
        new([
            .. new[] { colour(0), colour(1), colour(2), 0, offset },
            .. new[] { colour(3), colour(4), colour(5), 0, offset },
            .. new[] { colour(6), colour(7), colour(8), 0, offset },
            .. new[] { 0, 0, 0, alpha, 0 },
        ]);

    private static DropShadow? Shadow(CssValue[] values, string text)
    {
        var named = Array.Find(values, Colour.Is);
        var colour = named is null ? new Colour(0, 0, 0) : Colour.Parse(text[named.Start..named.End]);
        return (colour, values.Where(value => value != named).Select(Pixels).ToArray()) switch
        {
            (not null, [{ } x, { } y]) => new DropShadow(x, y, 0, colour),
            (not null, [{ } x, { } y, >= 0 and var deviation]) => new DropShadow(x, y, deviation, colour),
            _ => null,
        };
    }

    private static double? Pixels(CssValue value) =>
        Length.Parse(value) is { Percent: 0, Unit: "px", Amount: >= -LongestLength and <= LongestLength } length
            ? length.Amount
            : null;
}
