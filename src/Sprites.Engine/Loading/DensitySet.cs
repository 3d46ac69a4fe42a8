using Sprites.Engine.Diagnostics;
using Sprites.Engine.Model.Groups;
using Sprites.Engine.Model.Images;
using Sprites.Engine.Raster;
using Sprites.Engine.Text;

namespace Sprites.Engine.Loading;

/// <summary>
/// Makes one sprite of the files that hold an image at several densities. The lowest density gives its size.
/// </summary>
internal static class DensitySet
{
    public static Sprite Join(SpriteRequest request, List<Bitmap> bitmaps, Report report)
    {
        var lowest = bitmaps[0];
        var (width, height) = (lowest.Pixels.Width / lowest.Density, lowest.Pixels.Height / lowest.Density);

        // Only a sprite with a class needs a size in whole pixels. One without a name is sized by the stylesheet that
        // uses it.
        if (request.Name is null)
            return new Sprite(request, width, height) { Bitmaps = bitmaps };

        (width, height) = (Numbers.Ceiling(width), Numbers.Ceiling(height));
        return new Sprite(request, width, height) { Bitmaps = [.. bitmaps.Select(Fit)] };

        Bitmap Fit(Bitmap bitmap, int index)
        {
            var (density, pixels) = bitmap;
            var (wide, high) = (Numbers.Ceiling(width * density), Numbers.Ceiling(height * density));

            // A bitmap that is too small by at most one CSS pixel is padded, since scaling would blur it.
            var (missingAcross, missingDown) = (wide - pixels.Width, high - pixels.Height);
            var isPadded = Math.Min(missingAcross, missingDown) >= 0 && Math.Max(missingAcross, missingDown) <= density;
            var isMismatch =
                Math.Abs((width * density) - pixels.Width) >= 1 || Math.Abs((height * density) - pixels.Height) >= 1;
            if (index > 0 && isMismatch)
            {
                var problem = Problems.DensityMismatch(
                    request.Sources[index].Path,
                    $"{pixels.Width}x{pixels.Height}",
                    request.Sources[0].Path,
                    $"{wide}x{high}",
                    isPadded ? "padded" : "scaled"
                );
                report.Add(problem, request.Sources[index].Origin);
            }

            return new Bitmap(
                density,
                isPadded ? pixels.Window(0, 0, wide, high) : Resampler.Resize(pixels, wide, high)
            );
        }
    }
}
