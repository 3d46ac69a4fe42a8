using SkiaSharp;
using Sprites.Engine.Diagnostics;

namespace Sprites.Engine.Raster.Codecs;

/// <summary>Decodes the formats that Skia knows, to the pixels that Chromium shows.</summary>
internal sealed class SkiaDecoder : ImageDecoder
{
    private readonly string path;
    private readonly SKData data;
    private readonly SKCodec codec;
    private readonly SKImageInfo stored;
    private readonly SKEncodedOrigin orientation;
    private readonly bool hasFrames;

    private SkiaDecoder(string path, byte[] content)
    {
        this.path = path;
        data = SKData.CreateCopy(content);
        codec = SKCodec.Create(data)
            ?? throw Problems.DamagedImage(path, "its header is cut off or not valid").Exception();

        var info = codec.Info;
        Pixels.CheckSize(path, info.Width, info.Height);
        var format = codec.EncodedFormat;
        var png = format == SKEncodedImageFormat.Png ? PngChunks.Read(content) : default;

        // Skia reports a profile as sRGB if it is not a matrix for RGB, although it can convert from it. So a JPEG is
        // searched for a profile here.
        var hasProfile = format == SKEncodedImageFormat.Jpeg && content.AsSpan().IndexOf("ICC_PROFILE\0"u8) >= 0;
        var converts =
            (format != SKEncodedImageFormat.Png || png.HasColourSpace) && info.ColorSpace is { IsSrgb: false };
        stored = new SKImageInfo(
            info.Width,
            info.Height,
            SKColorType.Rgba8888,
            SKAlphaType.Unpremul,
            converts || hasProfile ? SKColorSpace.CreateSrgb() : null
        );

        // Chromium obeys the Exif orientation of a PNG, which Skia does not read, and ignores that of a WebP.
        orientation = format switch
        {
            SKEncodedImageFormat.Png => (SKEncodedOrigin)png.Orientation,
            SKEncodedImageFormat.Jpeg => codec.EncodedOrigin,
            _ => SKEncodedOrigin.TopLeft,
        };
        hasFrames = format is SKEncodedImageFormat.Gif or SKEncodedImageFormat.Webp && codec.FrameCount > 1;

        // Skia decodes only the first frame of an animated PNG.
        IsAnimated = hasFrames || png.IsAnimated;
    }

    public override bool IsAnimated { get; }

    public override bool HasOwnColours => stored.ColorSpace is not null;

    public override int Width => IsTurned ? stored.Height : stored.Width;

    public override int Height => IsTurned ? stored.Width : stored.Height;

    private bool IsTurned => orientation >= SKEncodedOrigin.LeftTop;

    public static ImageDecoder Open(string path, byte[] content) => new SkiaDecoder(path, content);

    public override List<DecodedImage> Decode(string? layers, Action<Problem> warn) =>
        [new DecodedImage(Decode(SKCodecOptions.Default, new Pixels(stored.Width, stored.Height)))];

    public override List<DecodedImage>? Frames()
    {
        if (!hasFrames)
            return null;

        var infos = codec.FrameInfo;
        if ((long)infos.Length * stored.Width * stored.Height > Limits.ImagePixels)
            throw Problems.PastLimit(path, "pixels in all frames", Limits.ImagePixels).Exception();

        var frames = new List<DecodedImage>();
        foreach (var info in infos)
        {
            var pixels = new Pixels(stored.Width, stored.Height);
            if (info.RequiredFrame >= 0)
                frames[info.RequiredFrame].Pixels.CopyTo(pixels, 0, 0);
            pixels = Decode(new SKCodecOptions(frames.Count, info.RequiredFrame), pixels);

            // Browsers show a frame for 100 ms if its delay is 10 ms or less.
            frames.Add(new DecodedImage(pixels) { Milliseconds = info.Duration <= 10 ? 100 : info.Duration });
        }

        return frames;
    }

    // SKBitmap.Decode would accept a file that is cut off. Like a canvas, it would also change half-transparent pixels.
    private unsafe Pixels Decode(SKCodecOptions options, Pixels pixels)
    {
        fixed (byte* target = pixels.Bytes)
        {
            var result = codec.GetPixels(stored, (nint)target, options);
            if (result != SKCodecResult.Success)
            {
                throw Problems
                    .DamagedImage(
                        path,
                        result == SKCodecResult.IncompleteInput ? "it is cut off" : "its data is not valid"
                    )
                    .Exception();
            }
        }

        pixels.ClearInvisible();
        return orientation <= SKEncodedOrigin.TopLeft ? pixels : Upright(pixels);
    }

    public override void Dispose()
    {
        base.Dispose();
        codec.Dispose();
        data.Dispose();
    }

    private Pixels Upright(Pixels pixels)
    {
        var mirrorsX =
            orientation
            is SKEncodedOrigin.TopRight
                or SKEncodedOrigin.BottomRight
                or SKEncodedOrigin.RightBottom
                or SKEncodedOrigin.LeftBottom;
        var mirrorsY =
            orientation
            is SKEncodedOrigin.BottomRight
                or SKEncodedOrigin.BottomLeft
                or SKEncodedOrigin.RightTop
                or SKEncodedOrigin.RightBottom;
        var result = new Pixels(Width, Height);
        for (var y = 0; y < Height; y++)
        {
            var row = result.Row(y);
            for (var x = 0; x < Width; x++)
            {
                var (u, v) = IsTurned ? (y, x) : (x, y);
                row[x] = pixels.Row(mirrorsY ? pixels.Height - 1 - v : v)[mirrorsX ? pixels.Width - 1 - u : u];
            }
        }

        return result;
    }
}
