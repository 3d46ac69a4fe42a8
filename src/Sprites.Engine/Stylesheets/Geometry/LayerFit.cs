using Sprites.Engine.Css.Values;
using Sprites.Engine.Packing;
using Sprites.Engine.Raster;
using Sprites.Engine.Stylesheets.Reading;
using Sprites.Engine.Text;

namespace Sprites.Engine.Stylesheets.Geometry;

/// <summary>
/// How one image of a layer is drawn in every box that its element can have, and how much clear space it needs around
/// it in the sheet so that no neighbour shows.
/// </summary>
internal sealed class LayerFit
{
    // A side that needs more pixels of clear space than this is left open: nothing is packed beyond it.
    private const int LargestPlainMargin = 256;

    // An image is never stored enlarged beyond this many pixels a side.
    private const int LargestZoomedSide = 512;

    // The gap between sprites grows for an image that is drawn smaller than it is, up to this many pixels.
    private const int LargestScaledGap = 64;
    private const int GapBesidePadding = 2;

    // This is wider than any sheet, and only keeps a margin from overflowing an int.
    private const int LargestMargin = 100_000;

    // Proportions that differ by less than half a percent count as equal.
    private const double ProportionTolerance = 0.005;

    // An image that is drawn at more than this scale is stored enlarged. Otherwise the browser would blur its edges
    // into the clear space around it.
    private const double LargestSharpScale = 1.5;

    private readonly SpriteReference sprite;

    private LayerFit(Layer layer, Candidate image, List<ElementBox> boxes, Margins padding)
    {
        sprite = image.Sprite!;
        var (width, height) = (sprite.Facts.Width, sprite.Facts.Height);
        var sizes = boxes.ConvertAll(box => DrawnSize.Of(layer, sprite.Facts, image.Density, box));
        var x = new AxisReach(layer, across: true, DrawnSize.Common(sizes.ConvertAll(size => size[0])), boxes);
        var y = new AxisReach(layer, across: false, DrawnSize.Common(sizes.ConvertAll(size => size[1])), boxes);
        if (!sprite.Facts.Stretches && !KeepsProportions(layer, sizes, width / height))
            throw Declined.Letterboxed();

        var isUnscaled = x.Fit.Size == Length.Pixels(width) && y.Fit.Size == Length.Pixels(height);
        X = isUnscaled ? OnWholePixels(x.Fit) : x.Fit;
        Y = isUnscaled ? OnWholePixels(y.Fit) : y.Fit;
        IsCropped = x.IsCropped || y.IsCropped;
        ShowsClearSpace = x.Before.IsSeen || x.After.IsSeen || y.Before.IsSeen || y.After.IsSeen;
        Edges = sprite.Facts.IsVector ? Edges.Plain : SharpEdges(x, y);

        var (wide, high) = (width * Edges.Zoom / sprite.SheetDensity, height * Edges.Zoom / sprite.SheetDensity);
        var needed = new Margins(
            Margin(y.Before, high, y, padding.Top),
            Margin(x.After, wide, x, padding.Right),
            Margin(y.After, high, y, padding.Bottom),
            Margin(x.Before, wide, x, padding.Left)
        );
        Margins = Placeable(needed, padding);
    }

    public AxisFit X { get; }

    public AxisFit Y { get; }

    public Margins Margins { get; }

    public Edges Edges { get; }

    public bool IsFluid => X.IsFluid || Y.IsFluid;

    public bool ShowsClearSpace { get; }

    /// <summary>Whether the box is smaller than the image.</summary>
    public bool IsCropped { get; }

    /// <exception cref="Declined">No sheet could look the same.</exception>
    public static LayerFit Of(Layer layer, Candidate image, BlockStyle style, Margins padding)
    {
        if (layer.Attachment != "scroll")
            throw Declined.Attached();

        var boxes = ElementBox.Possible(style);
        try
        {
            return new LayerFit(layer, image, [.. boxes], padding);
        }
        catch (Declined) when (boxes.Length > 1)
        {
            // No fit suits both values of box-sizing. The stylesheet does not set it, so the default is assumed.
            return new LayerFit(layer, image, [boxes[0]], padding);
        }
    }

    private static bool KeepsProportions(Layer layer, List<DrawnSize[]> sizes, double ratio) =>
        layer.Size.Width is null
        || layer.Size.Height is null
        || sizes.TrueForAll(size =>
            size is [{ Absolute: { } width }, { Absolute: { } height }]
            && width.Unit == height.Unit
            && Math.Abs((width.Amount / height.Amount / ratio) - 1) < ProportionTolerance
        );

    // Browsers round an image that starts inside the box to whole pixels, but blur one that starts before it.
    private static AxisFit OnWholePixels(AxisFit fit) =>
        fit.Position switch
        {
            { Percent: 0, Amount: > 0 } => fit with { Position = Length.Pixels(Math.Floor(fit.Position.Amount + 0.5)) },
            { Percent: not (0 or 100) } => fit with { SnapsToPixels = true },
            _ => fit,
        };

    private Edges SharpEdges(AxisReach x, AxisReach y)
    {
        var scale = Math.Max(x.LikelyPixels / sprite.Facts.Width, y.LikelyPixels / sprite.Facts.Height);
        var most = LargestZoomedSide / Math.Max(sprite.Facts.Width, sprite.Facts.Height);
        var sharpZoom = Math.Max(1, Numbers.Ceiling(Math.Min(scale / LargestSharpScale, most)));
        var zoom = ShowsClearSpace || x.IsGuess ? sharpZoom : 1;
        return new Edges(
            zoom,
            new Margins(Bleed(y.Before, y), Bleed(x.After, x), Bleed(y.After, y), Bleed(x.Before, x))
        );

        // Where the box ends at the image's edge, that edge is repeated by a pixel, so that scaling does not fade it.
        int Bleed(Overhang side, AxisReach axis) =>
            !side.IsSeen && !axis.IsGuess && (scale > 1 || axis.Fit.IsFluid || side.IsBorder) ? 1 : 0;
    }

    /// <summary>
    /// Gives the clear space for one side: all that the box shows there, plus a gap that keeps its width when the sheet
    /// is drawn smaller.
    /// </summary>
    private int Margin(Overhang side, double image, AxisReach axis, int padding)
    {
        if (double.IsInfinity(side.Reach))
            return Margins.Open;

        // Padding that the stylesheet asks for is meant to cover what the box shows, so only a small gap is added to
        // that.
        var gap = sprite.Padding is null ? padding : Math.Min(padding, GapBesidePadding);
        var scaledGap = Math.Min(LargestScaledGap, gap * Math.Max(1, image / axis.LikelyPixels));
        return Math.Max(padding, Numbers.Ceiling(Math.Min((side.Reach * image) + scaledGap, LargestMargin)));
    }

    private Margins Placeable(Margins needed, Margins padding)
    {
        // A row or column to itself wastes less of the sheet than a wide margin does.
        var opened = needed.Select(margin => margin > LargestPlainMargin ? Margins.Open : margin);
        if (opened.IsPlaceable && !IsFluid)
            return opened;
        if (needed.IsPlaceable)
            return needed;
        return sprite.Padding is null
            ? throw Declined.Unbounded()
            : needed.Select(margin => margin == Margins.Open ? 0 : margin).Union(padding);
    }
}
