using Sprites.Engine.Css.Values;
using Sprites.Engine.Groups;

namespace Sprites.Engine.Outputs.Classes;

internal enum CssUnit
{
    Px,
    Rem,
    Em,
    Percent,
}

/// <summary>Writes lengths in a group's unit and precision.</summary>
internal sealed class Units(SettingValues settings)
{
    private readonly CssUnit own = settings.Get(Settings.Unit);
    private readonly double fontSize = settings.Get(Settings.BaseFontSize);
    private readonly int precision = settings.Get(Settings.Precision);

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
