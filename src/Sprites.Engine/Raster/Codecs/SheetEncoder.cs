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
internal readonly record struct EncoderOptions(int Quality, int Colours, Compression Compression)
{
    /// <summary>How hard <see cref="SheetFormat.Auto"/> searches for the smallest file.</summary>
    public Effort Effort { get; init; }
}

internal enum Effort
{
    Normal,

    /// <summary>Has Skia write the WebP, which is larger but takes a tenth of the time.</summary>
    Quick,

    /// <summary>Also tries the best PNG compression, where that might beat WebP.</summary>
    Utmost,
}

internal sealed record EncodedImage(byte[] Bytes, string Extension);

internal static class SheetEncoder
{
    private const int DefaultJpegQuality = 90;

    // For lossless WebP, Skia takes the quality as the effort to spend.
    private const int SkiaLosslessEffort = 75;

    // Compression="best" has made a PNG up to 11% smaller. If the WebP is below this share of the usual PNG, it wins
    // anyway, and that slow encoding is not tried.
    private const double LeastShareOfBestPng = 0.87;

    /// <summary>Whether it takes seconds for a large image.</summary>
    public static bool IsSlow(SheetFormat format, EncoderOptions options) =>
        format switch
        {
            SheetFormat.Png => options.Compression == Compression.Best,
            SheetFormat.Webp => options.Quality == 0,
            SheetFormat.Auto => options.Effort != Effort.Quick || options.Compression == Compression.Best,
            _ => false,
        };

    public static EncodedImage Encode(
        TiledImage sheet,
        SheetFormat format,
        EncoderOptions options,
        PngCache? cache = null
    )
    {
        if (options.Colours > 0 && format != SheetFormat.Jpeg)
        {
            var reduced = sheet.Flatten();
            Quantiser.Reduce(reduced, options.Colours);
            sheet = TiledImage.Of(reduced);
        }

        return format switch
        {
            SheetFormat.Jpeg => new(
                Jpeg(sheet.Flatten(), options.Quality > 0 ? options.Quality : DefaultJpegQuality),
                "jpg"
            ),
            SheetFormat.Webp when options.Quality > 0 => new(
                Webp(sheet.Flatten(), SKWebpEncoderCompression.Lossy, options.Quality),
                "webp"
            ),
            SheetFormat.Webp => LosslessOrNull(sheet, options) ?? Png(sheet, options.Compression, cache),
            SheetFormat.Auto => Smallest(sheet, options, cache),
            _ => Png(sheet, options.Compression, cache),
        };
    }

    private static EncodedImage Smallest(TiledImage sheet, EncoderOptions options, PngCache? cache)
    {
        var both = new EncodedImage?[2];
        Cores.For(2, i => both[i] = i == 0 ? LosslessOrNull(sheet, options) : Png(sheet, options.Compression, cache));
        var (webp, png) = (both[0], both[1]!);
        if (
            options is { Effort: Effort.Utmost, Compression: not Compression.Best }
            && !(webp?.Bytes.Length < LeastShareOfBestPng * png.Bytes.Length)
        )
        {
            var best = Png(sheet, Compression.Best, cache);
            png = best.Bytes.Length < png.Bytes.Length ? best : png;
        }

        return webp?.Bytes.Length < png.Bytes.Length ? webp : png;
    }

    private static EncodedImage Png(TiledImage sheet, Compression compression, PngCache? cache) =>
        new(cache?.Write(sheet, compression) ?? PngWriter.Write(sheet, compression), "png");

    private static EncodedImage? LosslessOrNull(TiledImage sheet, EncoderOptions options) =>
        options.Effort == Effort.Quick
            ? new(Webp(sheet.Flatten(), SKWebpEncoderCompression.Lossless, SkiaLosslessEffort), "webp")
        : LosslessWebp.Encode(sheet.Flatten()) is { } bytes ? new(bytes, "webp")
        : null;

    // Subsampled colour would smear from one sprite into the next.
    private static byte[] Jpeg(Pixels sheet, int quality) =>
        EncodeWithSkia(sheet, pixmap =>
            pixmap.Encode(
                new SKJpegEncoderOptions(
                    quality,
                    SKJpegEncoderDownsample.Downsample444,
                    SKJpegEncoderAlphaOption.Ignore
                )
            )
        );

    private static byte[] Webp(Pixels sheet, SKWebpEncoderCompression kind, int quality) =>
        EncodeWithSkia(sheet, pixmap => pixmap.Encode(new SKWebpEncoderOptions(kind, quality)));

    private static unsafe byte[] EncodeWithSkia(Pixels sheet, Func<SKPixmap, SKData?> encode)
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
