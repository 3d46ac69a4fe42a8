namespace Sprites.Engine.Css.Values;

internal enum CssUnit
{
    Px,
    Rem,
    Em,
    Percent,
}

/// <summary>Writes lengths in one unit and precision.</summary>
internal sealed class Units(CssUnit own, double fontSize, int precision)
{
    public string Write(double pixels) => Write(Length.Pixels(pixels));

    public string Write(Length length) => Write(length, own);

    public string Write(Length length, CssUnit unit)
    {
        var converts = length.Unit == "px" && unit is CssUnit.Rem or CssUnit.Em;
        var converted = converts
            ? new Length(length.Percent, length.Amount / fontSize, unit == CssUnit.Em ? "em" : "rem")
            : length;
        return converted.ToCss(precision);
    }
}
