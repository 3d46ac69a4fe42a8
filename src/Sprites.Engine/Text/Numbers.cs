using System.Globalization;

namespace Sprites.Engine.Text;

internal static class Numbers
{
    public static double? Parse(ReadOnlySpan<char> text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) && double.IsFinite(value)
            ? value
            : null;

    /// <summary>Without exponent, trailing zeros or a negative zero.</summary>
    public static string Format(double value, int decimals = 6)
    {
        var rounded = Math.Round(value, decimals, MidpointRounding.AwayFromZero);
        return rounded == Math.Floor(rounded) && Math.Abs(rounded) < 1e15
            ? ((long)rounded).ToString(CultureInfo.InvariantCulture)
            : rounded.ToString("0.###############", CultureInfo.InvariantCulture);
    }

    /// <summary>Rounds up, but not for the dust that arithmetic leaves on a whole number.</summary>
    public static int Ceiling(double value) => (int)Math.Ceiling(value - 1e-6);

    public static bool Near(double first, double second) => Math.Abs(first - second) < 1e-6;
}
