using SkiaSharp;
using Sprites.Engine.Raster.Png;
using Sprites.Engine.Storage;

namespace Sprites.Engine.Raster;

internal enum SheetFormat
{
    Png,
    Webp,
    Jpeg,

    /// <summary>Lossless PNG or lossless WebP, whichever is smaller.</summary>
    Auto,
}

internal enum Compression
{
    Balanced,
    Best,
}

/// <summary>Without a quality, WebP is lossless; without a number of colours, so is PNG.</summary>
internal readonly record struct Effort(int Quality, int Colours, Compression Compression);

internal sealed record EncodedImage(Content Content, string Extension);

internal static class SheetEncoder
{
    private const int DefaultJpegQuality = 90;

    public static EncodedImage Encode(Mosaic sheet, SheetFormat format, Effort effort, Memo? memo)
    {
        if (effort.Colours > 0 && format != SheetFormat.Jpeg && sheet.Flatten() is var reduced)
        {
            Quantiser.Reduce(reduced, effort.Colours);
            sheet = Mosaic.Of(reduced);
        }

        if (format != SheetFormat.Auto)
            return As(sheet, format, effort, memo);

        var both = new EncodedImage[2];
        Cores.For(2, i =>
            both[i] = As(sheet, i == 0 ? SheetFormat.Png : SheetFormat.Webp, effort with { Quality = 0 }, memo)
        );
        return both[1].Content.Length < both[0].Content.Length ? both[1] : both[0];
    }

    private static EncodedImage As(Mosaic sheet, SheetFormat format, Effort effort, Memo? memo) =>
        format switch
        {
            SheetFormat.Jpeg => new(
                Jpeg(sheet.Flatten(), effort.Quality > 0 ? effort.Quality : DefaultJpegQuality),
                "jpg"
            ),
            SheetFormat.Webp => new(Webp(sheet.Flatten(), effort), "webp"),
            _ => new(PngWriter.Write(sheet, effort.Compression, memo), "png"),
        };

    // Subsampled colour would smear from one sprite into the next.
    private static Content Jpeg(Pixels sheet, int quality) =>
        With(sheet, pixmap =>
            pixmap.Encode(
                new SKJpegEncoderOptions(
                    quality,
                    SKJpegEncoderDownsample.Downsample444,
                    SKJpegEncoderAlphaOption.Ignore
                )
            )
        );

    private static Content Webp(Pixels sheet, Effort effort) =>
        With(sheet, pixmap =>
            pixmap.Encode(
                effort.Quality > 0
                    ? new SKWebpEncoderOptions(SKWebpEncoderCompression.Lossy, effort.Quality)
                    : new SKWebpEncoderOptions(
                        SKWebpEncoderCompression.Lossless,
                        effort.Compression == Compression.Best ? 100 : 75
                    )
            )
        );

    private static unsafe Content With(Pixels sheet, Func<SKPixmap, SKData?> encode)
    {
        fixed (byte* bytes = sheet.Bytes)
        {
            var info = new SKImageInfo(sheet.Width, sheet.Height, SKColorType.Rgba8888, SKAlphaType.Unpremul);
            using var pixmap = new SKPixmap(info, (nint)bytes);
            using var data = encode(pixmap);
            return data is not null
                ? Content.Of(data.ToArray())
                : throw new InvalidOperationException($"Skia encoded no {info.Width}x{info.Height} image.");
        }
    }
}
