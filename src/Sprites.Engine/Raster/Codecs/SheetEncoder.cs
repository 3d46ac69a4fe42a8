using SkiaSharp;
using Sprites.Engine.Raster.Png;
using Sprites.Engine.Threads;

namespace Sprites.Engine.Raster.Codecs;

internal enum SheetFormat
{
    Png,
    Webp,
    Jpeg,

    /// <summary>Lossless PNG or lossless WebP, whichever is smaller.</summary>
    Auto,
}

/// <summary>Without a quality, WebP is lossless; without a number of colours, so is PNG.</summary>
internal readonly record struct EncoderOptions(int Quality, int Colours, Compression Compression);

internal sealed record EncodedImage(byte[] Bytes, string Extension);

internal static class SheetEncoder
{
    private const int DefaultJpegQuality = 90;

    public static EncodedImage Encode(TiledImage sheet, SheetFormat format, EncoderOptions options)
    {
        if (options.Colours > 0 && format != SheetFormat.Jpeg && sheet.Flatten() is var reduced)
        {
            Quantiser.Reduce(reduced, options.Colours);
            sheet = TiledImage.Of(reduced);
        }

        if (format != SheetFormat.Auto)
            return As(sheet, format, options);

        var both = new EncodedImage[2];
        Cores.For(2, i =>
            both[i] = As(sheet, i == 0 ? SheetFormat.Png : SheetFormat.Webp, options with { Quality = 0 })
        );
        return both[1].Bytes.Length < both[0].Bytes.Length ? both[1] : both[0];
    }

    private static EncodedImage As(TiledImage sheet, SheetFormat format, EncoderOptions options) =>
        format switch
        {
            SheetFormat.Jpeg => new(
                Jpeg(sheet.Flatten(), options.Quality > 0 ? options.Quality : DefaultJpegQuality),
                "jpg"
            ),
            SheetFormat.Webp => new(Webp(sheet.Flatten(), options), "webp"),
            _ => new(PngWriter.Write(sheet, options.Compression), "png"),
        };

    // Subsampled colour would smear from one sprite into the next.
    private static byte[] Jpeg(Pixels sheet, int quality) =>
        With(sheet, pixmap =>
            pixmap.Encode(
                new SKJpegEncoderOptions(
                    quality,
                    SKJpegEncoderDownsample.Downsample444,
                    SKJpegEncoderAlphaOption.Ignore
                )
            )
        );

    private static byte[] Webp(Pixels sheet, EncoderOptions options) =>
        With(sheet, pixmap =>
            pixmap.Encode(
                options.Quality > 0
                    ? new SKWebpEncoderOptions(SKWebpEncoderCompression.Lossy, options.Quality)
                    : new SKWebpEncoderOptions(
                        SKWebpEncoderCompression.Lossless,
                        options.Compression == Compression.Best ? 100 : 75
                    )
            )
        );

    private static unsafe byte[] With(Pixels sheet, Func<SKPixmap, SKData?> encode)
    {
        fixed (byte* bytes = sheet.Bytes)
        {
            var info = new SKImageInfo(sheet.Width, sheet.Height, SKColorType.Rgba8888, SKAlphaType.Unpremul);
            using var pixmap = new SKPixmap(info, (nint)bytes);
            using var data = encode(pixmap);
            return data is not null
                ? data.ToArray()
                : throw new InvalidOperationException($"Skia encoded no {info.Width}x{info.Height} image.");
        }
    }
}
