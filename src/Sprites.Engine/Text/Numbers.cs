using System.Globalization;

namespace Sprites.Engine.Text;

internal static class Numbers
{
    // Differences below this are taken for the rounding error of arithmetic.
    private const double Tolerance = 1e-6;

    public static double? Parse(ReadOnlySpan<char> text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) && double.IsFinite(value)
            ? value
            : null;

    /// <summary>Writes a number without an exponent, trailing zeros or a negative zero.</summary>
    public static string Format(double value, int decimals = 6)
    {
        var rounded = Math.Round(value, decimals, MidpointRounding.AwayFromZero);
        return rounded == Math.Floor(rounded) && Math.Abs(rounded) < 1e15
            ? ((long)rounded).ToString(CultureInfo.InvariantCulture)
            : rounded.ToString("0.###############", CultureInfo.InvariantCulture);
    }

    /// <summary>Rounds up, but leaves a number that is whole apart from rounding error.</summary>
    public static int Ceiling(double value) => (int)Math.Ceiling(value - Tolerance);

    public static bool Near(double first, double second) => Math.Abs(first - second) < Tolerance;
}
