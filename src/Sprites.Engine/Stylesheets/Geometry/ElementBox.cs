using Sprites.Engine.Css.Values;

namespace Sprites.Engine.Stylesheets.Geometry;

/// <summary>The least and the most that a length can be.</summary>
internal readonly record struct Bounds(double Least, double Most)
{
    public static readonly Bounds Unknown = new(0, double.PositiveInfinity);

    public bool IsExact => Least == Most;

    public static Bounds operator +(Bounds a, Bounds b) => new(a.Least + b.Least, a.Most + b.Most);

    public static Bounds Of(Length? length, string unit) =>
        length is { Percent: 0 } && length.AmountIn(unit) is { } amount ? new Bounds(amount, amount) : Unknown;

    public Bounds Less(Bounds other) => new(Math.Max(0, Least - other.Most), Math.Max(0, Most - other.Least));
}

/// <summary>One axis of the area that positions a layer, and how far painting reaches beyond it.</summary>
/// <param name="Size">The length of the positioning area.</param>
/// <param name="Before">How far the background is painted before its start.</param>
/// <param name="After">How far the background is painted after its end.</param>
/// <param name="Hidden">Whether an opaque border covers all that is painted beyond it.</param>
internal sealed record Area(Bounds Size, double Before, double After, bool Hidden);

/// <summary>What a style says of an element's box.</summary>
internal sealed record ElementBox(BlockStyle Style, bool IsBorderBox)
{
    private static readonly string[] Sizes =
        ["width", "height", "min-width", "min-height", "stretch", "hint", "aspect-ratio"];

    /// <summary>False if nothing hints at the box's size. A border alone does not.</summary>
    public bool IsDescribed => Sizes.Any(property => Style[property] is not null) || HasPadding;

    /// <summary>The aspect-ratio property, which has an effect only if just one of width and height is given.</summary>
    public double? AspectRatio =>
        Style["width"] is null != Style["height"] is null ? Style["aspect-ratio"]?.Value as double? : null;

    private bool HasPadding =>
        (Padding("top", "px") + Padding("right", "px") + Padding("bottom", "px") + Padding("left", "px")).Most > 0;

    /// <summary>
    /// The boxes that a style may give. Another stylesheet often sets box-sizing for all elements, so unless this style
    /// sets it, both values are possible.
    /// </summary>
    public static ElementBox[] Possible(BlockStyle style) =>
        style["box-sizing"]?.Value is string sizing
            ? [new(style, sizing == "border-box")]
            : [new(style, false), new(style, true)];

    /// <summary>The unit of the width or height, if one is given.</summary>
    public string? UnitOf(bool across) =>
        Value(across ? "width" : "height") is { Percent: 0 } length ? length.Unit : null;

    public Area AreaOf(bool across, string origin, string unit)
    {
        var (first, last) = across ? ("left", "right") : ("top", "bottom");
        var padding = Padding(first, unit) + Padding(last, unit);
        var border = Border(first, unit) + Border(last, unit);
        var size = Size(across, unit);
        var content = IsBorderBox ? size.Less(padding + border) : size;
        var hidden = origin != "content-box" && IsCovered(first) && IsCovered(last);
        return origin switch
        {
            "border-box" => new Area(content + padding + border, 0, 0, true),
            "content-box" => new Area(content, Beyond(first), Beyond(last), hidden),
            _ => new Area(content + padding, Border(first, unit).Most, Border(last, unit).Most, hidden),
        };

        double Beyond(string side) => (Padding(side, unit) + Border(side, unit)).Most;
    }

    private Length? Value(string property) => Style[property]?.Value as Length;

    private Bounds Size(bool across, string unit)
    {
        var (name, other) = across ? ("width", "height") : ("height", "width");
        var given =
            Style[name] is null && AspectRatio is { } ratio
                ? Value(other)?.Times(across ? ratio : 1 / ratio)
                : Value(name);
        var size = Bounds.Of(given, unit);
        var min = Style["min-" + name] is null ? default : Bounds.Of(Value("min-" + name), unit);

        // A maximum in another unit, such as max-width: 100%, is ignored. It seldom applies, and can only make the box
        // smaller.
        var max = Bounds.Of(Value("max-" + name), unit).Most;
        return new Bounds(Math.Max(min.Least, Math.Min(size.Least, max)), Math.Max(min.Most, Math.Min(size.Most, max)));
    }

    private Bounds Padding(string side, string unit) =>
        Style["padding-" + side] is null ? default : Bounds.Of(Value("padding-" + side), unit);

    private Bounds Border(string side, string unit)
    {
        var style = Style[$"border-{side}-style"];
        var width =
            Style[$"border-{side}-width"] is null ? BoxProperties.MediumBorder : Value($"border-{side}-width");
        return style is null or { Value: "none" or "hidden" } ? default : Bounds.Of(width, unit);
    }

    private bool IsCovered(string side) =>
        Border(side, "px").Most == 0
        || (
            Style[$"border-{side}-style"]?.Value is not (null or "dashed" or "dotted" or "double")
            && Style[$"border-{side}-color"]?.Value is null or true
        );
}
