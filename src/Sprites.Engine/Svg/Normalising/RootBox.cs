using System.Numerics;
using Sprites.Engine.Css.Syntax;
using Sprites.Engine.Css.Values;
using Sprites.Engine.Svg.Document;
using Sprites.Engine.Text;

namespace Sprites.Engine.Svg.Normalising;

/// <summary>
/// The CSS box of an SVG file at its own size. The properties of the root measure in its pixels, and not in the units
/// of the viewBox.
/// </summary>
internal sealed class RootBox(Viewport viewport)
{
    public float Width => (float)viewport.Width;

    public float Height => (float)viewport.Height;

    /// <summary>The matrix from CSS pixels to the units of the viewBox.</summary>
    public Matrix3x2 FromPixels
    {
        get
        {
            var box = viewport.ViewBox;
            var (x, y) = (box.Width / viewport.Width, box.Height / viewport.Height);
            var even = viewport.AspectRatio?.Contains("slice") == true ? Math.Min(x, y) : Math.Max(x, y);
            (x, y) = viewport.Stretches ? (x, y) : (even, even);
            var left = box.X + ((box.Width - (viewport.Width * x)) * Share("xMin", "xMax"));
            var top = box.Y + ((box.Height - (viewport.Height * y)) * Share("YMin", "YMax"));
            return new Matrix3x2((float)x, 0, 0, (float)y, (float)left, (float)top);
        }
    }

    public static string Format(double number) => Numbers.Format(number);

    public static string Format(Matrix3x2 m) =>
        $"matrix({string.Join(' ', new double[] { m.M11, m.M12, m.M21, m.M22, m.M31, m.M32 }.Select(Format))})";

    /// <summary>
    /// Splits the arguments of a round shape, as in "10px at left top". The centre is null if it cannot be read.
    /// </summary>
    public (CssValue[] Size, Vector2? Centre) SizeAndCentre(CssValue[] values)
    {
        var at = Array.FindIndex(values, value => value.Keyword == "at");
        var (size, place) = at < 0 ? (values, []) : (values[..at], values[(at + 1)..]);
        return (size, place.Length > 2 ? null : new TransformList(Width, Height).Origin(place));
    }

    /// <summary>The distances from a point to the nearer side, across and down.</summary>
    public Vector2 ToClosestSides(Vector2 point) => Vector2.Min(Vector2.Abs(point), ToRightAndBottom(point));

    public Vector2 ToFarthestSides(Vector2 point) => Vector2.Max(Vector2.Abs(point), ToRightAndBottom(point));

    private Vector2 ToRightAndBottom(Vector2 point) => Vector2.Abs(new Vector2(Width, Height) - point);

    private double Share(string start, string end) =>
        viewport.AspectRatio?.Contains(start) == true ? 0
        : viewport.AspectRatio?.Contains(end) == true ? 1
        : 0.5;
}
