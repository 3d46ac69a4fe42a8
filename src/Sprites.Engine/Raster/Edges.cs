using Sprites.Engine.Packing;

namespace Sprites.Engine.Raster;

/// <summary>
/// Keeps an image's edges sharp when it is drawn enlarged. Alone, a browser stops at the edge; in a sheet, it
/// blends the edge with the clear space beside it.
/// </summary>
/// <param name="Zoom">Stores the image this much larger, which narrows the blend at visible edges.</param>
/// <param name="Bleed">Repeats the outermost pixels this far, at edges that the box or its border hides.</param>
internal sealed record Edges(int Zoom, Margins Bleed)
{
    public static readonly Edges Plain = new(1, default);

    /// <param name="image">The image as decoded.</param>
    /// <param name="density">Pixels per unit of <see cref="Bleed"/>.</param>
    public Pixels Apply(Pixels image, int density)
    {
        var zoomed = Resampler.Resize(image, image.Width * Zoom, image.Height * Zoom);
        if (Bleed == default)
            return zoomed;

        var (top, right, bottom, left) = Bleed.Select(side => side * density);
        var result = new Pixels(left + zoomed.Width + right, top + zoomed.Height + bottom);
        for (var y = 0; y < result.Height; y++)
        {
            var row = zoomed.Row(Math.Clamp(y - top, 0, zoomed.Height - 1));
            result.Row(y)[..left].Fill(row[0]);
            result.Row(y)[left..].Fill(row[^1]);
            row.CopyTo(result.Row(y)[left..]);
        }

        return result;
    }

    public override string ToString() => this == Plain ? "" : $"{Zoom} {Bleed}";
}
