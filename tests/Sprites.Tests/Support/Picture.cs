using SkiaSharp;

namespace Sprites.Tests.Support;

/// <summary>Pixels with straight alpha, read and written by Skia and so apart from our own PNG writer.</summary>
internal sealed record Picture(int Width, int Height, SKColor[] Colours)
{
    public SKColor this[int x, int y] => Colours[(y * Width) + x];

    public static Picture Of(int width, int height, Func<int, int, SKColor> colour) =>
        new(width, height, [.. Enumerable.Range(0, width * height).Select(i => colour(i % width, i / width))]);

    /// <summary>It has colours of its own and no symmetry, so a shift, a turn or a neighbour shows.</summary>
    public static Picture Marked(int seed, int width = 16, int height = 0)
    {
        height = height > 0 ? height : width;
        return Of(width, height, (x, y) => Tone((seed * 2) + (x < width / 2 && y < height / 4 ? 1 : 0)));
    }

    public static Picture Noise(int seed, int width, int height, bool opaque = false)
    {
        var random = new Random(seed);
        return Of(width, height, (_, _) => new SKColor((uint)random.NextInt64() | (opaque ? 0xFF000000 : 0x01000000)));
    }

    public static SKColor Tone(int n) =>
        new((byte)(n * 89 % 211), (byte)(((n * 53) + 70) % 211), (byte)(((n * 139) + 150) % 211));

    public static Picture Decode(byte[] file)
    {
        using var codec = SKCodec.Create(new MemoryStream(file));
        var info = new SKImageInfo(codec.Info.Width, codec.Info.Height, SKColorType.Bgra8888, SKAlphaType.Unpremul);
        Assert.That(codec.GetPixels(info, out var bytes), Is.EqualTo(SKCodecResult.Success));
        return new Picture(
            info.Width,
            info.Height,
            System.Runtime.InteropServices.MemoryMarshal.Cast<byte, SKColor>(bytes).ToArray()
        );
    }

    public Picture Crop(int left, int top, int width, int height) =>
        Of(width, height, (x, y) => this[left + x, top + y]);

    public byte[] Png() => Encode(SKEncodedImageFormat.Png);

    public byte[] Encode(SKEncodedImageFormat format, int quality = 100)
    {
        using var bitmap = new SKBitmap(new SKImageInfo(Width, Height, SKColorType.Bgra8888, SKAlphaType.Unpremul));
        System.Runtime.InteropServices.MemoryMarshal.AsBytes(Colours.AsSpan()).CopyTo(bitmap.GetPixelSpan());
        using var data = bitmap.Encode(format, quality);
        return data.ToArray();
    }
}
