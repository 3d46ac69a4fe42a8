using SkiaSharp;
using Sprites.Engine.Model.Configuration;
using Sprites.Engine.Model.Images;
using Sprites.Engine.Raster;
using Sprites.Engine.Text;

namespace Sprites.Engine.Loading.Variants;

/// <summary>Trims, sizes, transforms and filters a raster sprite, in that order and at each of its densities.</summary>
internal static class RasterVariant
{
    public static Sprite Apply(Sprite sprite, SettingValues settings)
    {
        if (settings.Get(Settings.Trim))
            sprite = Trim(sprite);
        if (settings.Get(Settings.Size) is { } size)
            sprite = Resize(sprite, size, settings.Get(Settings.Densities) ?? []);
        if (settings.Get(Settings.Transform) is { } transformation)
            sprite = Transform(sprite, transformation);
        return settings.Get(Settings.Filter) is { } filters ? Filter(sprite, filters) : sprite;
    }

    private static Sprite Trim(Sprite sprite)
    {
        var bounds = sprite.Bitmaps.Select(each => (Box: each.Pixels.DrawnBounds(), each.Density)).ToList();
        var left = (int)bounds.Min(each => each.Box.Left / each.Density);
        var top = (int)bounds.Min(each => each.Box.Top / each.Density);
        var width = Numbers.Ceiling(bounds.Max(each => each.Box.Right / each.Density)) - left;
        var height = Numbers.Ceiling(bounds.Max(each => each.Box.Bottom / each.Density)) - top;
        return Redraw(sprite, width, height, (bitmap, wide, high) =>
            bitmap.Pixels.Window((int)(left * bitmap.Density), (int)(top * bitmap.Density), wide, high)
        );
    }

    // An image that is made smaller may have enough pixels for higher densities too. It gets those that the group asks
    // for.
    private static Sprite Resize(Sprite sprite, TargetSize size, double[] wanted)
    {
        var (width, height) = size.Of(sprite.Width, sprite.Height);
        var best = sprite.Bitmaps[^1].Pixels;
        var densities = sprite
            .Bitmaps.Select(each => each.Density)
            .Union(wanted.Where(density => density * width <= best.Width));
        var sources = sprite with { Bitmaps = [.. densities.Order().Select(density => new Bitmap(density, best))] };
        return Redraw(sources, Math.Max(1, Math.Round(width)), Math.Max(1, Math.Round(height)), (bitmap, wide, high) =>
            Resampler.Resize(bitmap.Pixels, wide, high)
        );
    }

    private static Sprite Transform(Sprite sprite, Transformation transformation)
    {
        var (matrix, width, height) = transformation.Of(sprite.Width, sprite.Height);
        return Redraw(sprite, width, height, (bitmap, wide, high) => Painting.Draw(wide, high, canvas =>
            {
                using var image = bitmap.Pixels.ToImage();
                using var paint = new SKPaint { IsAntialias = true };
                canvas.Scale((float)bitmap.Density);
                canvas.Concat(
                    new SKMatrix(matrix.M11, matrix.M21, matrix.M31, matrix.M12, matrix.M22, matrix.M32, 0, 0, 1)
                );
                var sampling = new SKSamplingOptions(SKFilterMode.Linear, SKMipmapMode.Linear);
                canvas.DrawImage(image, SKRect.Create((float)sprite.Width, (float)sprite.Height), sampling, paint);
            }));
    }

    private static Sprite Filter(Sprite sprite, Filter[] filters)
    {
        var (top, right, bottom, left) = Filters.Growth(filters);
        return Redraw(sprite, left + sprite.Width + right, top + sprite.Height + bottom, (bitmap, wide, high) =>
            Painting.Draw(wide, high, canvas =>
            {
                var scale = (float)bitmap.Density;
                using var image = bitmap.Pixels.ToImage();
                using var paint = new SKPaint
                {
                    ImageFilter = filters.Aggregate((SKImageFilter?)null, (input, filter) =>
                        Step(filter, scale, input)
                    ),
                };
                canvas.SaveLayer(paint);
                canvas.DrawImage(image, MathF.Round(left * scale), MathF.Round(top * scale), SKSamplingOptions.Default);
                canvas.Restore();
            })
        );
    }

    private static SKImageFilter? Step(Filter filter, float scale, SKImageFilter? input) =>
        filter switch
        {
            Blur(var deviation) => SKImageFilter.CreateBlur((float)deviation * scale, (float)deviation * scale, input),
            DropShadow(var x, var y, var deviation, var (red, green, blue, alpha)) => SKImageFilter.CreateDropShadow(
                (float)x * scale,
                (float)y * scale,
                (float)deviation * scale,
                (float)deviation * scale,
                new SKColor(red, green, blue, alpha),
                input
            ),
            ColourMatrix(var values) => SKImageFilter.CreateColorFilter(
                SKColorFilter.CreateColorMatrix(Array.ConvertAll(values, value => (float)value)),
                input
            ),
            _ => input,
        };

    private static Sprite Redraw(Sprite sprite, double width, double height, Func<Bitmap, int, int, Pixels> draw)
    {
        Pixels.CheckSize(
            sprite.Request.Sources[0].Path,
            width * sprite.Bitmaps[^1].Density,
            height * sprite.Bitmaps[^1].Density
        );
        var bitmaps = sprite.Bitmaps.Select(bitmap =>
            bitmap with
            {
                Pixels = draw(
                    bitmap,
                    Numbers.Ceiling(width * bitmap.Density),
                    Numbers.Ceiling(height * bitmap.Density)
                ),
            }
        );
        return sprite with { Width = width, Height = height, Bitmaps = [.. bitmaps] };
    }
}
