using Sprites.Engine.Css.Values;
using Sprites.Engine.Text;

namespace Sprites.Engine.Svg.Document;

internal sealed record Rectangle(double X, double Y, double Width, double Height)
{
    public override string ToString() =>
        $"{Numbers.Format(X, 9)} {Numbers.Format(Y, 9)} {Numbers.Format(Width, 9)} {Numbers.Format(Height, 9)}";
}

/// <summary>
/// The size of an svg element in CSS pixels and the part of the plane that it shows, as a browser finds them.
/// </summary>
internal sealed record Viewport(
    double Width,
    double Height,
    Rectangle ViewBox,
    string? AspectRatio,
    bool HasNaturalSize = true
)
{
    private const double FontSize = 16;

    // The size that browsers give an image that states none.
    private const double DefaultWidth = 300;
    private const double DefaultHeight = 150;

    public bool Stretches => AspectRatio == "none";

    public static Viewport Of(SvgNode svg)
    {
        var (width, height) = (Pixels(svg["width"]), Pixels(svg["height"]));
        if (ViewBoxOf(svg) is not { } box)
        {
            // An image without a viewBox is stretched like a bitmap.
            var whole = new Rectangle(0, 0, width ?? DefaultWidth, height ?? DefaultHeight);
            return new Viewport(whole.Width, whole.Height, whole, "none", width is not null && height is not null);
        }

        var ratio = box.Width / box.Height;
        return new Viewport(
            width ?? (height * ratio) ?? box.Width,
            height ?? (width / ratio) ?? box.Height,
            box,
            svg["preserveAspectRatio"]?.Trim() is { } given and not ("xMidYMid" or "xMidYMid meet") ? given : null,
            (width ?? height) is not null
        );
    }

    public static Rectangle? ViewBoxOf(SvgNode svg) =>
        svg["viewBox"]?.Split([' ', ',', '\t', '\n', '\r'], StringSplitOptions.RemoveEmptyEntries)
            is { Length: 4 } parts
        && Array.ConvertAll(parts, part => Numbers.Parse(part)) is [{ } x, { } y, > 0 and { } width, > 0 and { } height]
            ? new Rectangle(x, y, width, height)
            : null;

    /// <summary>A positive length in CSS pixels, or null for a percentage and all else.</summary>
    public static double? Pixels(string? text)
    {
        var number = text.AsSpan().Trim();
        var unit = "";
        while (!number.IsEmpty && char.IsAsciiLetter(number[^1]))
        {
            unit = char.ToLowerInvariant(number[^1]) + unit;
            number = number[..^1];
        }

        var factor = unit switch
        {
            "" => 1,
            "em" or "rem" => FontSize,
            "ex" => FontSize / 2,
            _ => Length.PixelsPer(unit),
        };
        return Numbers.Parse(number) * factor is > 0 and var pixels ? pixels : null;
    }

    public void WriteTo(SvgNode svg)
    {
        svg["viewBox"] = null;
        svg.Attributes.Insert(0, new SvgAttribute("viewBox", ViewBox.ToString()));
        svg["preserveAspectRatio"] = AspectRatio;
    }
}
