using Sprites.Engine.Css.Values;
using Sprites.Engine.Packing;
using Sprites.Engine.Text;

namespace Sprites.Engine.Css.Backgrounds;

/// <summary>How one image of a layer is drawn in all the boxes it can have, and the clear space that takes.</summary>
internal sealed record LayerFit(AxisFit X, AxisFit Y, Margins Margins, bool ShowsClearSpace)
{
    private const int LargestPlainMargin = 256;
    private const double AssumedPixelsPerUnit = 16;

    /// <exception cref="Declined">No sheet could look the same.</exception>
    public static LayerFit Of(Layer layer, Candidate image, IReadOnlyList<ComputedBox> boxes, Margins padding)
    {
        if (layer.Attachment != "scroll")
            throw Declined.Attached();

        try
        {
            return Of(layer, image, [.. boxes.SelectMany(box => box.Possible)], padding);
        }
        catch (Declined) when (boxes.Any(box => box.Possible.Length > 1))
        {
            // Nothing suits both values of box-sizing, so the stylesheet is taken at its word.
            return Of(layer, image, boxes.Select(box => box.Possible[0]).ToList(), padding);
        }
    }

    private static LayerFit Of(Layer layer, Candidate image, List<ElementBox> boxes, Margins padding)
    {
        var sprite = image.Sprite!;
        var sizes = boxes.ConvertAll(box => DrawnSize.Of(layer, sprite.Facts, image.Density, box));
        var x = new AxisReach(layer, across: true, DrawnSize.Common(sizes.ConvertAll(size => size[0])), boxes);
        var y = new AxisReach(layer, across: false, DrawnSize.Common(sizes.ConvertAll(size => size[1])), boxes);
        if (!sprite.Facts.Stretches && !KeepsProportions(layer, sizes, sprite.Facts.Width / sprite.Facts.Height))
            throw Declined.Letterboxed();
        if (!sprite.IsMarked && (x.IsGuess || y.IsGuess))
            throw Declined.Doubtful();

        var (width, height) = (sprite.Facts.Width / sprite.SheetDensity, sprite.Facts.Height / sprite.SheetDensity);
        var margins = new Margins(
            Margin(y.Before, height, y.Fit, padding.Top, sprite.Padding is not null),
            Margin(x.After, width, x.Fit, padding.Right, sprite.Padding is not null),
            Margin(y.After, height, y.Fit, padding.Bottom, sprite.Padding is not null),
            Margin(x.Before, width, x.Fit, padding.Left, sprite.Padding is not null));

        // A free row or column costs less than a wide margin.
        var opened = margins.Select(margin => margin > LargestPlainMargin ? Margins.Open : margin);
        if (opened.IsPlaceable && !x.Fit.IsFluid && !y.Fit.IsFluid)
            margins = opened;
        if (!margins.IsPlaceable && sprite.Padding is not null)
            margins = margins.Select(margin => margin == Margins.Open ? 0 : margin).Union(padding);
        if (!margins.IsPlaceable)
            throw Declined.Unbounded();

        var isUnscaled = x.Fit.Size == Length.Pixels(sprite.Facts.Width) && y.Fit.Size == Length.Pixels(sprite.Facts.Height);
        var shows = Math.Max(Math.Max(x.Before, x.After), Math.Max(y.Before, y.After)) > 1e-6;
        return new LayerFit(isUnscaled ? OnWholePixels(x.Fit) : x.Fit, isUnscaled ? OnWholePixels(y.Fit) : y.Fit, margins, shows)
        {
            IsCropped = x.IsCropped || y.IsCropped,
        };
    }

    /// <summary>Whether the box is smaller than the image.</summary>
    public bool IsCropped { get; private init; }

    private static bool KeepsProportions(Layer layer, List<DrawnSize[]> sizes, double ratio) =>
        layer.Size.Width is null || layer.Size.Height is null || sizes.TrueForAll(size =>
            size is [{ Absolute: { } width }, { Absolute: { } height }]
            && width.Unit == height.Unit
            && Math.Abs((width.Amount / height.Amount / ratio) - 1) < 0.005);

    // Browsers round an image that starts inside the box to whole pixels, but blur one that starts before it.
    private static AxisFit OnWholePixels(AxisFit fit) => fit.Position switch
    {
        { Percent: 0, Amount: > 0 } => fit with { Position = Length.Pixels(Math.Floor(fit.Position.Amount + 0.5)) },
        { Percent: not (0 or 100) } => fit with { SnapsToPixels = true },
        _ => fit,
    };

    /// <summary>What the box shows, plus padding that still is that wide once the sheet is scaled down.</summary>
    private static int Margin(double shown, double image, AxisFit fit, int padding, bool paddingIsForBox)
    {
        if (double.IsInfinity(shown))
            return Margins.Open;

        var drawn = fit.IsFluid ? AssumedPixelsPerUnit : fit.Size.Amount * (fit.Size.Unit == "px" ? 1 : AssumedPixelsPerUnit);
        var gap = Math.Min(64, (paddingIsForBox ? Math.Min(padding, 2) : padding) * Math.Max(1, image / drawn));
        return Math.Max(padding, Numbers.Ceiling(Math.Min((Math.Max(0, shown) * image) + gap, 100_000)));
    }
}

/// <summary>The boxes of one computed style.</summary>
internal sealed record ComputedBox(ElementBox[] Possible);
