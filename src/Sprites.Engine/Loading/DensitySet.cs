using Sprites.Engine.Diagnostics;
using Sprites.Engine.Model.Groups;
using Sprites.Engine.Model.Images;
using Sprites.Engine.Raster;
using Sprites.Engine.Text;

namespace Sprites.Engine.Loading;

/// <summary>Makes one sprite of an image's files for several densities. The lowest gives its size.</summary>
internal static class DensitySet
{
    public static Sprite Join(SpriteRequest request, List<Bitmap> bitmaps, Report report)
    {
        var lowest = bitmaps[0];
        var (width, height) = (lowest.Pixels.Width / lowest.Density, lowest.Pixels.Height / lowest.Density);

        // A stylesheet gives its own size. A class needs whole pixels.
        if (request.Name is null)
            return new Sprite(request, width, height) { Bitmaps = bitmaps };

        (width, height) = (Numbers.Ceiling(width), Numbers.Ceiling(height));
        return new Sprite(request, width, height) { Bitmaps = [.. bitmaps.Select(Fit)] };

        Bitmap Fit(Bitmap bitmap, int index)
        {
            var (density, pixels) = bitmap;
            var (wide, high) = (Numbers.Ceiling(width * density), Numbers.Ceiling(height * density));
            var isShort =
                wide - pixels.Width is >= 0 and var across
                && across <= density
                && high - pixels.Height is >= 0 and var down
                && down <= density;
            if (
                index > 0
                && (Math.Abs(width * density - pixels.Width) >= 1 || Math.Abs(height * density - pixels.Height) >= 1)
            )
            {
                var problem = Problems.DensityMismatch(
                    request.Sources[index].Path,
                    $"{pixels.Width}x{pixels.Height}",
                    request.Sources[0].Path,
                    $"{wide}x{high}",
                    isShort ? "padded" : "scaled"
                );
                report.Add(problem, request.Sources[index].Origin);
            }

            return new Bitmap(
                density,
                isShort ? pixels.Window(0, 0, wide, high) : Resampler.Resize(pixels, wide, high)
            );
        }
    }
}
