using SkiaSharp;

namespace Sprites.Engine.Raster;

/// <summary>
/// Moves pixels to and from a Skia canvas. A canvas rounds the colour of half-transparent pixels, so only sprites that
/// must be redrawn go through it.
/// </summary>
internal static class Painting
{
    public static unsafe Pixels Draw(int width, int height, Action<SKCanvas> draw)
    {
        var pixels = new Pixels(Math.Max(1, width), Math.Max(1, height));
        using var surface = SKSurface.Create(Info(pixels).WithAlphaType(SKAlphaType.Premul));
        draw(surface.Canvas);
        fixed (byte* target = pixels.Bytes)
            surface.ReadPixels(Info(pixels), (nint)target, pixels.Width * 4, 0, 0);
        return pixels;
    }

    /// <summary>A profile that Skia cannot read is ignored, as browsers do.</summary>
    public static unsafe void ConvertToSrgb(Pixels pixels, ReadOnlySpan<byte> profile)
    {
        using var parsed = SKColorSpaceIccProfile.Create(profile);
        using var space = parsed is null ? null : SKColorSpace.CreateIcc(parsed);
        if (space is null or { IsSrgb: true })
            return;

        fixed (
            byte* source = pixels.Bytes.ToArray(),
                target = pixels.Bytes
        )
        {
            using var pixmap = new SKPixmap(Info(pixels).WithColorSpace(space), (nint)source);
            pixmap.ReadPixels(Info(pixels).WithColorSpace(SKColorSpace.CreateSrgb()), (nint)target, pixels.Width * 4);
        }
    }

    public static SKImage ToImage(this Pixels pixels) => SKImage.FromPixelCopy(Info(pixels), pixels.Bytes);

    private static SKImageInfo Info(Pixels pixels) =>
        new(pixels.Width, pixels.Height, SKColorType.Rgba8888, SKAlphaType.Unpremul);
}
