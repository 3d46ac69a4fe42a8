using Sdcb.SimdCodecs.Abstractions;
using Sdcb.SimdCodecs.Webp;
using SkiaSharp;

namespace Sprites.Engine.Raster.Codecs;

/// <summary>
/// Writes lossless WebP. Skia always uses libwebp's weakest method, so another encoder writes the file, and Skia
/// decodes it again to check it.
/// </summary>
internal static class LosslessWebp
{
    // Effort 7 takes about a second and 100 MB for each million pixels. Effort 3 takes a third of both, and on such
    // large sheets gives about 1% more bytes.
    private const int MostPixelsAtHighEffort = 6_000_000;

    private const long MemoryPerEncoder = 1_500_000_000;

    // Only as many images are encoded at once as the machine has memory for, however many cores it has.
    private static readonly SemaphoreSlim Turns = new(
        (int)Math.Max(1, GC.GetGCMemoryInfo().TotalAvailableMemoryBytes / MemoryPerEncoder)
    );

    /// <summary>Null if the encoder fails, or its file does not show these pixels.</summary>
    public static byte[]? Encode(Pixels image)
    {
        Turns.Wait();
        try
        {
            var options = new WebpLosslessEncodeOptions
            {
                Effort = image.Values.Length <= MostPixelsAtHighEffort ? 7 : 3,
            };
            var file = WebpEncoder.EncodeLossless(image.Bytes, image.Width, image.Height, PixelFormat.Rgba32, options);
            return Shows(file, image) ? file : null;
        }
        catch (Exception error)
            when (error is SystemException and not (TypeLoadException or TypeInitializationException))
        {
            return null;
        }
        finally
        {
            Turns.Release();
        }
    }

    /// <summary>Whether a file has these pixels, but for the colour of those that cannot be seen.</summary>
    public static bool Shows(byte[] file, Pixels image)
    {
        using var data = SKData.CreateCopy(file);
        using var codec = SKCodec.Create(data);
        if (codec is null || codec.Info.Width != image.Width || codec.Info.Height != image.Height)
            return false;

        var decoded = new Pixels(image.Width, image.Height);
        var info = new SKImageInfo(image.Width, image.Height, SKColorType.Rgba8888, SKAlphaType.Unpremul);
        if (codec.GetPixels(info, decoded.Bytes) != SKCodecResult.Success)
            return false;

        var expected = image.Values;
        var actual = decoded.Values;
        for (var i = 0; i < expected.Length; i++)
        {
            if (expected[i] != actual[i] && (expected[i] | actual[i]) >> 24 != 0)
                return false;
        }

        return true;
    }
}
