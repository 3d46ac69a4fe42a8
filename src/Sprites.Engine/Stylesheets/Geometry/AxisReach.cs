using Sprites.Engine.Css.Values;
using Sprites.Engine.Stylesheets.Reading;

namespace Sprites.Engine.Stylesheets.Geometry;

/// <summary>
/// How far an element's background is painted past one edge of its image. In a sheet, that space must be clear.
/// </summary>
/// <param name="Reach">The distance, as a multiple of the image's length.</param>
/// <param name="IsSeen">Whether any of that shows.</param>
/// <param name="IsBorder">Whether an opaque border hides some of it.</param>
internal readonly record struct Overhang(double Reach, bool IsSeen, bool IsBorder)
{
    public Overhang With(double inside, double outside, bool hidden, double image) =>
        new(
            Math.Max(Reach, (inside + outside) / image),
            IsSeen || inside + (hidden ? 0 : outside) > AxisReach.Tolerance,
            IsBorder || (hidden && outside > 0)
        );
}

/// <summary>Works out, along one axis, where an image is drawn and how far its boxes reach beyond it.</summary>
internal sealed class AxisReach
{
    /// <summary>Lengths closer than this differ only by errors of rounding.</summary>
    public const double Tolerance = 1e-6;

    // The default of browsers, in pixels. It is used to estimate lengths in em and rem.
    private const double LikelyFontSize = 16;

    private readonly Layer layer;
    private readonly bool across;
    private readonly Length position;

    /// <exception cref="Declined">No sheet could look the same.</exception>
    public AxisReach(Layer layer, bool across, DrawnSize size, IReadOnlyList<ElementBox> boxes)
    {
        this.layer = layer;
        this.across = across;
        position = across ? layer.X : layer.Y;
        IsGuess = boxes.Any(box => !box.IsDescribed);
        LikelyPixels = size.Absolute is { Unit: "px" }
            ? size.Absolute.Amount
            : (size.Absolute?.Amount ?? 1) * LikelyFontSize;
        if (size.Absolute?.Amount <= Tolerance || size.Share <= Tolerance)
            throw Declined.Invisible();

        // A size in pixels is preferred, since it is the most exact. A percentage also works in a box whose size we do
        // not know.
        Fit = size switch
        {
            { Absolute.Unit: "px" } or { Absolute: not null, Share: null } => Fixed(size.Absolute, boxes),
            { Share: not null } when position.Amount != 0 && size.Absolute?.Unit == position.Unit => Fixed(
                size.Absolute,
                boxes
            ),
            { Share: { } share } => Fluid(share, boxes),
            _ => throw Declined.SizeUnknown(),
        };
    }

    public AxisFit Fit { get; }

    /// <summary>How large the image is drawn, or probably is.</summary>
    public double LikelyPixels { get; }

    public Overhang Before { get; private set; }

    public Overhang After { get; private set; }

    /// <summary>
    /// Whether the fit rests on an assumption: that the box is as large as the image, or that the image is not meant to
    /// repeat although the rule lacks no-repeat.
    /// </summary>
    public bool IsGuess { get; private set; }

    public bool IsCropped { get; private set; }

    private double Anchor => position.Percent / 100;

    private AxisFit Fixed(Length size, IReadOnlyList<ElementBox> boxes)
    {
        var offset = position.AmountIn(size.Unit) ?? throw Declined.MixedUnits();
        var starts = new HashSet<double>();
        foreach (var box in boxes)
        {
            var area = box.AreaOf(across, layer.Origin, size.Unit);
            if (!box.IsDescribed)
                area = area with { Size = HintsAtLargerBox() ? Bounds.Unknown : new Bounds(size.Amount, size.Amount) };
            Measure(area, size.Amount, offset, box.IsDescribed);
            starts.Add(box.IsDescribed && area.Size.IsExact ? Start(area.Size.Least, size.Amount, offset) : double.NaN);
        }

        var isKnown = starts.Count == 1 && !double.IsNaN(starts.First());
        return new AxisFit(size, isKnown ? new Length(0, starts.First(), size.Unit) : position);
    }

    /// <summary>
    /// For an image that scales with its box, everything is measured as a share of the area. A fixed length is the
    /// largest share when the area is smallest, so both extremes are measured.
    /// </summary>
    private AxisFit Fluid(double share, IReadOnlyList<ElementBox> boxes)
    {
        foreach (var box in boxes)
        {
            var area = box.AreaOf(across, layer.Origin, position.Unit);
            var (before, after) = area.Hidden ? (0, 0) : (area.Before, area.After);
            if (area.Size.Least == 0 && (position.Amount != 0 || before > 0 || after > 0))
                throw Declined.MixedUnits();

            var least = Math.Max(area.Size.Least, Tolerance);
            var whole = new Area(new Bounds(1, 1), before / least, after / least, false);
            Measure(whole, share, position.Amount / least, box.IsDescribed);
            Measure(whole, share, position.Amount / Math.Max(area.Size.Most, Tolerance), box.IsDescribed);
        }

        return new AxisFit(Length.Percentage(share * 100), position);
    }

    // An image that is moved right or down is probably in a box larger than itself.
    private bool HintsAtLargerBox() =>
        layer is { X.Percent: 0, Y.Percent: 0 } && (layer.X.Amount > 0 || layer.Y.Amount > 0);

    /// <summary>The space between the start of the area and the image.</summary>
    private double Start(double area, double size, double offset) =>
        (Anchor == 0 ? 0 : Anchor * (area - size)) + offset;

    /// <summary>The space between the image and the end of the area.</summary>
    private double End(double area, double size, double offset) =>
        (Anchor == 1 ? 0 : (1 - Anchor) * (area - size)) - offset;

    private void Measure(Area area, double size, double offset, bool isDescribed)
    {
        var (least, most) = area.Size;
        var before = Math.Max(Start(least, size, offset), Start(most, size, offset));
        var after = Math.Max(End(least, size, offset), End(most, size, offset));
        Before = Before.With(before, area.Before, area.Hidden, size);
        After = After.With(after, area.After, area.Hidden, size);
        IsCropped |= most < size - Tolerance;

        var repeat = across ? layer.Repeats.X : layer.Repeats.Y;
        var isBounded = isDescribed && double.IsFinite(most);
        var known = isBounded ? most : least;
        var (outBefore, outAfter) = area.Hidden ? (0, 0) : (area.Before, area.After);
        var wouldTile =
            Start(known, size, offset) + outBefore > Tolerance || End(known, size, offset) + outAfter > Tolerance;
        IsGuess |= repeat == Repeat.Default && !isBounded;
        if (
            repeat == Repeat.Adjust
            || (repeat == Repeat.Tile && (wouldTile || !isBounded))
            || (repeat == Repeat.Default && wouldTile && isDescribed)
        )
        {
            throw Declined.Tiles();
        }
    }
}
