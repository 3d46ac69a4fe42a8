using SkiaSharp;
using Sprites.Engine.Diagnostics;

namespace Sprites.Engine.Raster.Codecs;

/// <summary>Decodes an image to the pixels that Chromium shows.</summary>
internal sealed class RasterFile : IDisposable
{
    private readonly string path;
    private readonly SKData data;
    private readonly SKCodec codec;
    private readonly SKImageInfo stored;
    private readonly SKEncodedOrigin orientation;

    public RasterFile(string path, byte[] content, FileFormat format)
    {
        this.path = path;
        data = SKData.CreateCopy(content);
        codec = SKCodec.Create(data)
            ?? throw Problems.DamagedImage(path, "its header is cut off or not valid").Exception();

        var info = codec.Info;
        Pixels.CheckSize(path, info.Width, info.Height);
        var png = format == FileFormat.Png ? PngChunks.Read(content) : default;

        // Skia reports a profile that is no matrix for RGB as sRGB, but does convert from it when asked to.
        var hasProfile = format == FileFormat.Jpeg && content.AsSpan().IndexOf("ICC_PROFILE\0"u8) >= 0;
        var converts = (format != FileFormat.Png || png.HasColourSpace) && info.ColorSpace is { IsSrgb: false };
        stored = new SKImageInfo(
            info.Width,
            info.Height,
            SKColorType.Rgba8888,
            SKAlphaType.Unpremul,
            converts || hasProfile ? SKColorSpace.CreateSrgb() : null
        );

        // Chromium turns a PNG, which Skia does not, and leaves a WebP as it is stored.
        orientation = format switch
        {
            FileFormat.Png => (SKEncodedOrigin)png.Orientation,
            FileFormat.Jpeg => codec.EncodedOrigin,
            _ => SKEncodedOrigin.TopLeft,
        };
        IsAnimated = png.IsAnimated || (format is FileFormat.Gif or FileFormat.WebP && codec.FrameCount > 1);
    }

    public bool IsAnimated { get; }

    /// <summary>Whether it has a profile or a colour space other than sRGB, from which decoding converts it.</summary>
    public bool HasOwnColours => stored.ColorSpace is not null;

    public int Width => IsTurned ? stored.Height : stored.Width;

    public int Height => IsTurned ? stored.Width : stored.Height;

    private bool IsTurned => orientation >= SKEncodedOrigin.LeftTop;

    // SKBitmap.Decode would accept a cut-off file, and it and canvases change half-transparent pixels.
    public Pixels Decode() => Decode(SKCodecOptions.Default, new Pixels(stored.Width, stored.Height));

    /// <summary>Each frame as it shows, and for how long. Browsers take a delay of up to 10 ms for 100.</summary>
    public List<(Pixels Pixels, double Milliseconds)> Frames()
    {
        var infos = codec.FrameInfo;
        if ((long)infos.Length * stored.Width * stored.Height > Limits.ImagePixels)
            throw Problems.PastLimit(path, "pixels in all frames", Limits.ImagePixels).Exception();

        var frames = new List<(Pixels Pixels, double)>();
        foreach (var info in infos)
        {
            var pixels = new Pixels(stored.Width, stored.Height);
            if (info.RequiredFrame >= 0)
                frames[info.RequiredFrame].Pixels.CopyTo(pixels, 0, 0);
            frames.Add(
                (
                    Decode(new SKCodecOptions(frames.Count, info.RequiredFrame), pixels),
                    info.Duration <= 10 ? 100 : info.Duration
                )
            );
        }

        return frames;
    }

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

    public void Dispose()
    {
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
