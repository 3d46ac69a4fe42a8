using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Sprites.Engine.Raster.Png;

/// <summary>The first five are PNG's filter types.</summary>
internal enum FilterType : byte
{
    None,
    Sub,
    Up,
    Average,
    Paeth,

    /// <summary>For each row, the type that leaves the smallest differences.</summary>
    Adaptive,
}

/// <summary>Filters successive rows, sixteen bytes at a time.</summary>
internal sealed class RowFilter(int rowBytes, int pixelBytes)
{
    // The zeros before a row stand for the pixel left of the image. Those after it let the last vector read past its
    // end.
    private const int Margin = 16;

    private byte[] current = new byte[rowBytes + (2 * Margin)];
    private byte[] above = new byte[rowBytes + (2 * Margin)];

    /// <summary>Makes the current row the one above, and returns the room for the next.</summary>
    public Span<byte> NextRow()
    {
        (current, above) = (above, current);
        return current.AsSpan(Margin, rowBytes);
    }

    /// <summary>Writes the filter's byte and the row, and may spoil the sixteen bytes after them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Write(FilterType type, Span<byte> target)
    {
        type = type == FilterType.Adaptive ? Smoothest(target) : type;
        target[0] = (byte)type;
        for (var x = 0; x < rowBytes; x += 16)
        {
            var at = Margin + x;
            var prediction = type switch
            {
                FilterType.None => Vector128<byte>.Zero,
                FilterType.Sub => Load(current, at - pixelBytes),
                FilterType.Up => Load(above, at),
                FilterType.Average => Mean(Load(current, at - pixelBytes), Load(above, at)),
                _ => Paeth(Load(current, at - pixelBytes), Load(above, at), Load(above, at - pixelBytes)),
            };
            (Load(current, at) - prediction).StoreUnsafe(ref target.Slice(1 + x, 16)[0]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<byte> Load(byte[] row, int at) => Vector128.LoadUnsafe(ref row[at]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<byte> Mean(Vector128<byte> a, Vector128<byte> b) => (a & b) + ((a ^ b) >>> 1);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<byte> Gap(Vector128<byte> a, Vector128<byte> b) =>
        Vector128.Max(a, b) - Vector128.Min(a, b);

    // PNG's Paeth predictor, without sums that would overflow a byte. If left and up lie on the same side of the
    // corner, the corner is never the nearest, so its distance is set to the maximum. Otherwise it is the difference of
    // the other two distances.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector128<byte> Paeth(Vector128<byte> left, Vector128<byte> up, Vector128<byte> corner)
    {
        var (toLeft, toUp) = (Gap(up, corner), Gap(left, corner));
        var sameSide = ~(Vector128.GreaterThan(left, corner) ^ Vector128.GreaterThan(up, corner));
        var toCorner = Gap(toLeft, toUp) | sameSide;
        var nearer = Vector128.ConditionalSelect(Vector128.LessThanOrEqual(toLeft, toUp), left, up);
        return Vector128.ConditionalSelect(
            Vector128.LessThanOrEqual(Vector128.Min(toLeft, toUp), toCorner),
            nearer,
            corner
        );
    }

    private FilterType Smoothest(Span<byte> scratch)
    {
        var (best, least) = (FilterType.None, long.MaxValue);
        for (var type = FilterType.None; type <= FilterType.Paeth; type++)
        {
            Write(type, scratch);
            var sum = 0L;
            foreach (var value in scratch.Slice(1, rowBytes))
                sum += Math.Min(value, 256 - value);
            (best, least) = sum < least ? (type, sum) : (best, least);
        }

        return best;
    }
}
