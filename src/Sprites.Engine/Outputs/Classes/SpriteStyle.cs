using Sprites.Engine.Css.Values;
using Sprites.Engine.Model.Configuration;
using Sprites.Engine.Model.Results;
using Sprites.Engine.Stylesheets.Geometry;
using Sprites.Engine.Stylesheets.Reading;
using Sprites.Engine.Text;

namespace Sprites.Engine.Outputs.Classes;

internal sealed record DenserSheet(string Query, Sheet Sheet);

/// <summary>The CSS values that show a sprite at one of the group's sizes.</summary>
internal sealed class SpriteStyle(PlacedSprite placed, SizeStep? size, SettingValues settings, Units units)
{
    private readonly double scale = (size?.Factor ?? 1) * settings.Get(Settings.Scale);
    private readonly double inset = placed.Sheets.Count == 0 ? 0 : settings.Get(Settings.Inset);

    public PlacedSprite Placed => placed;

    public Sheet? Vector => placed.Sheets is [{ Resolution.IsVector: true } sheet, ..] ? sheet : null;

    /// <summary>Lowest density first.</summary>
    public List<Sheet> Rasters =>
        [.. placed.Sheets.Where(sheet => !sheet.Resolution.IsVector && sheet.Resolution.Size == size)];

    public double PixelWidth => (placed.Sprite.Width * scale) + (2 * inset);

    public double PixelHeight => (placed.Sprite.Height * scale) + (2 * inset);

    public string Width => units.Write(PixelWidth);

    public string Height => units.Write(PixelHeight);

    /// <summary>In percent, the sprite scales with its box, and so each has a background size of its own.</summary>
    public bool IsFluid => settings.Get(Settings.Unit) == CssUnit.Percent;

    public string Position =>
        $"{units.Write(Offset(across: true, IsFluid))} {units.Write(Offset(across: false, IsFluid))}";

    public string SheetSize =>
        $"{units.Write(Fit(across: true, IsFluid).SheetSize(1, SheetRatio(across: true)))} "
        + $"{units.Write(Fit(across: false, IsFluid).SheetSize(1, SheetRatio(across: false)))}";

    /// <summary>
    /// Gives each sheet after the first a media query, so that a display gets the lowest density that is enough for it.
    /// </summary>
    public static IEnumerable<DenserSheet> Denser(List<Sheet> rasters) =>
        rasters.Zip(rasters.Skip(1), (lower, sheet) =>
            new DenserSheet(
                $"(min-resolution: {Numbers.Format(lower.Resolution.Density + DensityChoices.JustAbove)}dppx)",
                sheet
            )
        );

    public Length Offset(bool across, bool fluid)
    {
        var (place, image) = across ? (placed.X, placed.Sprite.Width) : (placed.Y, placed.Sprite.Height);
        return Fit(across, fluid).SheetPosition(place / image, 1, SheetRatio(across));
    }

    /// <summary>How many times the image fits into the sheet along one axis.</summary>
    private double SheetRatio(bool across) =>
        across
            ? (placed.SheetSet?.Width / placed.Sprite.Width) ?? 1
            : (placed.SheetSet?.Height / placed.Sprite.Height) ?? 1;

    private AxisFit Fit(bool across, bool fluid)
    {
        var box = across ? PixelWidth : PixelHeight;
        var drawn = box - (2 * inset);
        return fluid
            ? new AxisFit(Length.Percentage(100 * drawn / box), Length.Percentage(50))
            : new AxisFit(Length.Pixels(drawn), Length.Pixels(inset));
    }
}
