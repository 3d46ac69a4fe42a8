using System.Numerics;
using Sprites.Engine.Css.Syntax;
using Sprites.Engine.Css.Values;
using Sprites.Engine.Svg.Document;
using static Sprites.Engine.Svg.Normalising.RootBox;

namespace Sprites.Engine.Svg.Normalising;

/// <summary>Turns a CSS gradient in the background of a root into the SVG gradient that looks the same.</summary>
/// <param name="box">What the gradient fills.</param>
/// <param name="source">The text that the gradient's values point into.</param>
internal sealed class RootGradient(RootBox box, string source)
{
    /// <summary>Returns null for a gradient that SVG does not have, such as a conic one.</summary>
    public SvgNode? Of(CssValue call)
    {
        var parts = CssValue.SplitAtCommas(call.Children);
        var shape = parts[0].Any(Colour.Is) ? [] : parts[0];
        parts.RemoveRange(0, shape.Length == 0 ? 0 : 1);
        var repeats = call.Function?.StartsWith("repeating-", StringComparison.Ordinal) == true;
        var gradient = call.Function switch
        {
            "linear-gradient" or "repeating-linear-gradient" => Linear(shape, parts, repeats),
            "radial-gradient" or "repeating-radial-gradient" => Radial(shape, parts, repeats),
            _ => null,
        };
        gradient?["gradientUnits"] = "userSpaceOnUse";
        gradient?["spreadMethod"] = repeats ? "repeat" : null;
        return gradient;
    }

    private SvgNode? Linear(CssValue[] shape, List<CssValue[]> parts, bool repeats)
    {
        if (Direction(shape) is not { } direction)
            return null;
        var length = Math.Abs(box.Width * direction.X) + Math.Abs(box.Height * direction.Y);
        if (GradientStops.Read(parts, source, length, repeats) is not { } stops)
            return null;

        var origin = (new Vector2(box.Width, box.Height) - (direction * length)) / 2;
        var (from, to) = (origin + (direction * stops.Start), origin + (direction * stops.End));
        var gradient = SvgNode.Of("linearGradient", ("x1", Format(from.X)), ("y1", Format(from.Y)));
        (gradient["x2"], gradient["y2"]) = (Format(to.X), Format(to.Y));
        gradient["gradientTransform"] = Format(box.FromPixels);
        return stops.AddTo(gradient);
    }

    private Vector2? Direction(CssValue[] shape)
    {
        if (shape is [])
            return Vector2.UnitY;
        if (shape is [{ Kind: TokenKind.Number }])
        {
            var turn = new TransformList(box.Width, box.Height).Read("rotate", shape);
            return turn is null ? null : Vector2.Transform(-Vector2.UnitY, turn.Value);
        }

        if (shape is not [{ Keyword: "to" }, .. var sides])
            return null;

        // A gradient to a corner stands at right angles to the diagonal between the two neighbouring corners.
        Vector2? sum = Vector2.Zero;
        foreach (var side in sides)
        {
            sum += side.Keyword switch
            {
                "left" => new Vector2(-box.Height, 0),
                "right" => new Vector2(box.Height, 0),
                "top" => new Vector2(0, -box.Width),
                "bottom" => new Vector2(0, box.Width),
                _ => (Vector2?)null,
            };
        }

        return sum is { } known && known != Vector2.Zero ? Vector2.Normalize(known) : null;
    }

    private SvgNode? Radial(CssValue[] shape, List<CssValue[]> parts, bool repeats)
    {
        if (box.SizeAndCentre(shape) is not (var size, { } centre))
            return null;
        if (Radii(size, centre) is not { X: > 0, Y: > 0 } radii)
            return null;
        if (GradientStops.Read(parts, source, radii.X, repeats) is not { Start: >= 0 } stops)
            return null;

        var place = Matrix3x2.CreateScale(1, radii.Y / radii.X) * Matrix3x2.CreateTranslation(centre);
        var gradient = SvgNode.Of("radialGradient", ("cx", "0"), ("cy", "0"), ("r", Format(stops.End)));
        gradient["fr"] = stops.Start > 0 ? Format(stops.Start) : null;
        gradient["gradientTransform"] = Format(place * box.FromPixels);
        return stops.AddTo(gradient);
    }

    private Vector2? Radii(CssValue[] size, Vector2 centre)
    {
        var isCircle = size.Any(value => value.Keyword == "circle");
        var (near, far) = (box.ToClosestSides(centre), box.ToFarthestSides(centre));
        return Array.FindAll(size, value => value.Keyword is not ("circle" or "ellipse")) switch
        {
            [] or [{ Keyword: "farthest-corner" }] => ThroughCorner(far),
            [{ Keyword: "closest-corner" }] => ThroughCorner(near),
            [{ Keyword: "closest-side" }] => isCircle ? new Vector2(Math.Min(near.X, near.Y)) : near,
            [{ Keyword: "farthest-side" }] => isCircle ? new Vector2(Math.Max(far.X, far.Y)) : far,
            [var only] when TransformList.Pixels(only, 0) is { } radius => new Vector2(radius),
            [var across, var down]
                when (TransformList.Pixels(across, box.Width), TransformList.Pixels(down, box.Height))
                    is ({ } x, { } y) => new Vector2(x, y),
            _ => null,
        };

        Vector2 ThroughCorner(Vector2 sides) => isCircle ? new Vector2(sides.Length()) : sides * MathF.Sqrt(2);
    }
}
