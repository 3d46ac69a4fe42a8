using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Sprites.Engine.Css.Values;
using Sprites.Engine.Diagnostics;
using Sprites.Engine.Files;

namespace Sprites.Engine.Raster;

/// <summary>An image in sRGB as bytes of red, green, blue and straight alpha, row by row.</summary>
internal sealed class Pixels(int width, int height, byte[] bytes)
{
    // Pinned, so that the collector does not copy it from one generation to the next.
    public Pixels(int width, int height)
        : this(width, height, GC.AllocateArray<byte>(width * height * 4, pinned: true)) { }

    public int Width => width;

    public int Height => height;

    public byte[] Bytes => bytes;

    /// <summary>The hash of its bytes. It is kept, so they must not change once it has been read.</summary>
    public string Hash => field ??= ContentHash.Of(Bytes);

    /// <summary>One number for each pixel, with red in the lowest byte and alpha in the highest.</summary>
    public Span<uint> Values => MemoryMarshal.Cast<byte, uint>(Bytes.AsSpan());

    public bool IsOpaque => !Values.ContainsAnyInRange(0u, 0xFEFFFFFF);

    public Span<uint> Row(int y) => Values.Slice(y * width, width);

    /// <summary>
    /// Copies the image into the target at this position, without blending. What lies outside the target is left out.
    /// </summary>
    public void CopyTo(Pixels target, int left, int top)
    {
        var skipped = Math.Max(0, -left);
        var count = Math.Min(width, target.Width - left) - skipped;
        for (var y = Math.Max(0, -top); count > 0 && y < Math.Min(height, target.Height - top); y++)
            Row(y).Slice(skipped, count).CopyTo(target.Row(top + y)[(left + skipped)..]);
    }

    /// <summary>A part of the image, or the image on a larger canvas.</summary>
    public Pixels Window(int left, int top, int newWidth, int newHeight)
    {
        if (left == 0 && top == 0 && newWidth == width && newHeight == height)
            return this;
        var result = new Pixels(newWidth, newHeight);
        CopyTo(result, -left, -top);
        return result;
    }

    /// <summary>The edges of all that is not transparent; one pixel for a blank image.</summary>
    public (int Left, int Top, int Right, int Bottom) DrawnBounds()
    {
        var (left, top, right, bottom) = (width, height, 0, 0);
        for (var y = 0; y < height; y++)
        {
            if (Row(y).IndexOfAnyExceptInRange(0u, 0x00FFFFFFu) is not (>= 0 and var first))
                continue;
            (left, right) = (
                Math.Min(left, first),
                Math.Max(right, Row(y).LastIndexOfAnyExceptInRange(0u, 0x00FFFFFFu) + 1)
            );
            (top, bottom) = (Math.Min(top, y), y + 1);
        }

        return right == 0 ? (0, 0, 1, 1) : (left, top, right, bottom);
    }

    /// <summary>
    /// Sets fully transparent pixels to zero. Their colour would cost bytes, and make images differ that look the same.
    /// </summary>
    public void ClearInvisible()
    {
        var values = Values;
        var at = 0;
        for (; at + 4 <= values.Length; at += 4)
        {
            var four = Vector128.LoadUnsafe(ref values[at]);
            Vector128.AndNot(four, Vector128.Equals(four >>> 24, Vector128<uint>.Zero)).StoreUnsafe(ref values[at]);
        }

        for (; at < values.Length; at++)
            values[at] = values[at] >> 24 == 0 ? 0 : values[at];
    }

    public void PutOn(Colour ground)
    {
        var below = ground.Red | ((uint)ground.Green << 8) | ((uint)ground.Blue << 16) | ((uint)ground.Alpha << 24);
        foreach (ref var value in Values)
            value = Over(value, below);
    }

    /// <summary>Blends one pixel over another, by Porter and Duff's source-over rule.</summary>
    public static uint Over(uint top, uint below)
    {
        var (upper, lower) = (top >> 24, below >> 24);
        if (upper == 255 || lower == 0)
            return top;

        var (topWeight, belowWeight) = (upper * 255, lower * (255 - upper));
        var total = topWeight + belowWeight;
        var result = (total + 127) / 255 << 24;
        for (var shift = 0; shift < 24; shift += 8)
        {
            result |=
                ((((top >> shift) & 255) * topWeight) + (((below >> shift) & 255) * belowWeight) + (total / 2)) / total
                << shift;
        }

        return result;
    }

    public static void CheckSize(string path, double width, double height)
    {
        if (Math.Max(width, height) > Limits.ImageSide)
            throw Problems.PastLimit(path, "pixels a side", Limits.ImageSide).Exception();
        if (width * height > Limits.ImagePixels)
            throw Problems.PastLimit(path, "pixels", Limits.ImagePixels).Exception();
    }
}
