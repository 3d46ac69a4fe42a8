using SkiaSharp;
using Sprites.Engine.Raster.Png;

namespace Sprites.Engine.Raster;

internal enum SheetFormat
{
    Png,
    Webp,
    Jpeg,
}

internal sealed record EncodedImage(byte[] Content, string Extension);

internal static class SheetEncoder
{
    private const int DefaultJpegQuality = 90;

    /// <param name="sheet">For a JPEG, without transparency.</param>
    /// <param name="format">The format to write.</param>
    /// <param name="quality">Zero for the format's default, which for WebP is lossless.</param>
    public static EncodedImage Encode(Pixels sheet, SheetFormat format, int quality) => format switch
    {
        SheetFormat.Jpeg => new(Jpeg(sheet, quality > 0 ? quality : DefaultJpegQuality), "jpg"),
        SheetFormat.Webp => new(Webp(sheet, quality), "webp"),
        _ => new(PngWriter.Write(sheet), "png"),
    };

    // Subsampled colour would smear from one sprite into the next.
    private static byte[] Jpeg(Pixels sheet, int quality) => With(sheet, pixmap =>
        pixmap.Encode(new SKJpegEncoderOptions(quality, SKJpegEncoderDownsample.Downsample444, SKJpegEncoderAlphaOption.Ignore)));

    private static byte[] Webp(Pixels sheet, int quality) => With(sheet, pixmap => pixmap.Encode(quality > 0
        ? new SKWebpEncoderOptions(SKWebpEncoderCompression.Lossy, quality)
        : new SKWebpEncoderOptions(SKWebpEncoderCompression.Lossless, 75)));

    private static unsafe byte[] With(Pixels sheet, Func<SKPixmap, SKData?> encode)
    {
        fixed (byte* bytes = sheet.Bytes)
        {
            var info = new SKImageInfo(sheet.Width, sheet.Height, SKColorType.Rgba8888, SKAlphaType.Unpremul);
            using var pixmap = new SKPixmap(info, (nint)bytes);
            using var data = encode(pixmap);
            return data?.ToArray() ?? throw new InvalidOperationException($"Skia encoded no {info.Width}x{info.Height} image.");
        }
    }
}
