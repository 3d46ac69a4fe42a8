using System.Numerics;
using Sprites.Engine.Css.Syntax;
using Sprites.Engine.Css.Values;
using Sprites.Engine.Svg.Document;
using static Sprites.Engine.Svg.Normalising.RootBox;

namespace Sprites.Engine.Svg.Normalising;

/// <summary>Makes clipPath elements that cut an icon's content as its root's clip-path or border-radius does.</summary>
internal sealed class RootClip(RootBox box)
{
    /// <summary>Reads a basic shape such as circle(40%). Returns null for one that it does not know.</summary>
    public SvgNode? OfShape(CssValue call) =>
        InBox(
            call.Function switch
            {
                "circle" or "ellipse" => Round(call),
                "inset" => Inset(call.Children),
                "polygon" or "path" => Outline(call),
                _ => null,
            }
        );

    /// <summary>Returns null unless all corners have the same radius.</summary>
    public SvgNode? OfCorners(CssValue[] radii) =>
        InBox(Rounded(Vector2.Zero, new Vector2(box.Width, box.Height), radii));

    /// <summary>Copies a clipPath of the file, since other elements may use it in the units of the viewBox.</summary>
    public SvgNode OfElement(SvgNode clipPath)
    {
        var copy = CopyWithoutIds(clipPath);
        var isInShares = copy["clipPathUnits"] == "objectBoundingBox";
        var scale = isInShares ? $" scale({Format(box.Width)} {Format(box.Height)})" : "";
        copy["clipPathUnits"] = null;
        copy["transform"] = $"{Format(box.FromPixels)} {copy["transform"]}".TrimEnd() + scale;
        return copy;
    }

    private static SvgNode CopyWithoutIds(SvgNode node)
    {
        var copy = new SvgNode(node.Name) { Text = node.Text };
        foreach (var attribute in node.Attributes.Where(attribute => attribute.Name != "id"))
            copy[attribute.Name] = attribute.Value;
        node.Children.ForEach(child => copy.Add(CopyWithoutIds(child)));
        return copy;
    }

    private static float? Radius(CssValue? value, float whole, float closest, float farthest) =>
        value is null || value.Keyword == "closest-side" ? closest
        : value.Keyword == "farthest-side" ? farthest
        : TransformList.Pixels(value, whole);

    private SvgNode? InBox(SvgNode? shape)
    {
        shape?["transform"] = Format(box.FromPixels);
        return shape is null ? null : new SvgNode("clipPath").Add(shape);
    }

    private SvgNode? Round(CssValue call)
    {
        if (box.SizeAndCentre(call.Children) is not (var size, { } centre))
            return null;

        var (near, far) = (box.ToClosestSides(centre), box.ToFarthestSides(centre));
        var diagonal = new Vector2(box.Width, box.Height).Length() / MathF.Sqrt(2);
        var across =
            call.Function == "circle"
                ? Radius(size.FirstOrDefault(), diagonal, Math.Min(near.X, near.Y), Math.Max(far.X, far.Y))
                : Radius(size.FirstOrDefault(), box.Width, near.X, far.X);
        var down = call.Function == "circle" ? across : Radius(size.ElementAtOrDefault(1), box.Height, near.Y, far.Y);
        if ((across, down) is not ({ } x, { } y))
            return null;

        var shape = SvgNode.Of("ellipse", ("cx", Format(centre.X)), ("cy", Format(centre.Y)));
        (shape["rx"], shape["ry"]) = (Format(x), Format(y));
        return shape;
    }

    private SvgNode? Inset(CssValue[] values)
    {
        var sides = values.TakeWhile(value => value.Keyword != "round").ToArray();
        CssValue[] clockwise = sides switch
        {
            [var all] => [all, all, all, all],
            [var down, var across] => [down, across, down, across],
            [var above, var across, var below] => [above, across, below, across],
            _ => sides,
        };
        var insets = clockwise.Select((side, i) => TransformList.Pixels(side, i % 2 == 0 ? box.Height : box.Width));
        if (insets.ToArray() is not [{ } top, { } right, { } bottom, { } left])
            return null;

        var size = Vector2.Max(Vector2.Zero, new Vector2(box.Width - left - right, box.Height - top - bottom));
        return Rounded(new Vector2(left, top), size, [.. values.Skip(sides.Length + 1)]);
    }

    private SvgNode? Rounded(Vector2 corner, Vector2 size, CssValue[] radii)
    {
        var shape = SvgNode.Of("rect", ("width", Format(size.X)), ("height", Format(size.Y)));
        if (corner != Vector2.Zero)
            (shape["x"], shape["y"]) = (Format(corner.X), Format(corner.Y));
        if (radii is [] or [{ Kind: TokenKind.Number, Number: <= 0 }])
            return shape;
        if (radii is not [var radius] || TransformList.Pixels(radius, box.Width) is not { } x)
            return null;

        // Radii that would overlap shrink alike.
        var y = TransformList.Pixels(radius, box.Height)!.Value;
        var fit = Math.Min(1, Math.Min(size.X / 2 / x, size.Y / 2 / y));
        (shape["rx"], shape["ry"]) = (Format(x * fit), Format(y * fit));
        return shape;
    }

    private SvgNode? Outline(CssValue call)
    {
        var parts = CssValue.SplitAtCommas(call.Children);
        var rule = parts[0] is [{ Keyword: "evenodd" or "nonzero" } given] ? given.Keyword : null;
        parts.RemoveRange(0, rule is null ? 0 : 1);
        if (parts is [[{ Kind: TokenKind.String } data]])
            return SvgNode.Of("path", ("d", data.Text), ("clip-rule", rule));

        var points = parts.ConvertAll(part =>
            part is [var across, var down]
            && (TransformList.Pixels(across, box.Width), TransformList.Pixels(down, box.Height)) is ({ } x, { } y)
                ? $"{Format(x)} {Format(y)}"
                : null
        );
        return points.Contains(null)
            ? null
            : SvgNode.Of("polygon", ("points", string.Join(' ', points)), ("clip-rule", rule));
    }
}
