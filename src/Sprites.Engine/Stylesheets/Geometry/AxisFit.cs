using Sprites.Engine.Css.Values;

namespace Sprites.Engine.Stylesheets.Geometry;

/// <summary>How a sprite is drawn along one axis, whatever its place in the sheet turns out to be.</summary>
/// <param name="Size">The length of the image as drawn; a percentage if it scales with the box.</param>
/// <param name="Position">The image's position as drawn.</param>
/// <param name="SnapsToPixels">Whether browsers round this position for an image, but not for a sheet.</param>
internal sealed record AxisFit(Length Size, Length Position, bool SnapsToPixels = false)
{
    // A sheet that fills its area exactly cannot be moved by a percentage. This allows for errors of rounding.
    private const double NoRoom = 1e-9;

    /// <summary>Whether the image scales with its box.</summary>
    public bool IsFluid => Size.Percent != 0;

    public Length SheetSize(double image, double sheet) => Size.Times(sheet / image);

    /// <summary>
    /// Gives the background position at which the sprite that starts at <paramref name="place"/> in the sheet appears
    /// where the image did.
    /// </summary>
    public Length SheetPosition(double place, double image, double sheet)
    {
        var anchor = Position.Percent / 100;
        if (!IsFluid)
        {
            var shift = ((anchor * (sheet - image)) - place) * Size.Amount / image;
            return new Length(Position.Percent, Position.Amount + shift, Size.Unit);
        }

        // In CSS, a position of p% moves a layer by p% of the room that is left: the area's length less the layer's.
        // Here the layer is the whole sheet, so the percentage is worked out anew for that room.
        var share = Size.Percent / 100;
        var room = 1 - (share * sheet / image);
        var offset = (anchor * (1 - share)) - (share * place / image);
        return Position with { Percent = Math.Abs(room) < NoRoom ? 0 : 100 * offset / room };
    }
}
