using System.Buffers;
using Sprites.Engine.Raster.Deflate;
using Sprites.Engine.Threads;

namespace Sprites.Engine.Raster.Png;

/// <summary>
/// Compresses an image in bands of rows, on all cores. The bands depend on the image alone, and so do the bytes.
/// </summary>
internal sealed class Scanlines(FilteredRows rows, Compression compression, Func<int, FilterType> filterOf)
{
    private const int BandBytes = 1 << 20;
    private const int LeastBandRows = 8;

    private readonly bool isBest = compression == Compression.Best;

    /// <summary>The zlib stream.</summary>
    public List<byte[]> Compress()
    {
        var (height, bandRows) = (rows.Image.Height, Math.Max(LeastBandRows, BandBytes / rows.RowLength));
        var bands = new (byte[] Bytes, Adler32 Check)[(height + bandRows - 1) / bandRows];
        Cores.For(bands.Length, i => bands[i] = Band(i * height / bands.Length, (i + 1) * height / bands.Length));

        var check = Adler32.Initial;
        foreach (var band in bands)
            check = check.Then(band.Check);
        return
        [
            [0x78, 0xDA],
            .. bands.Select(band => band.Bytes),
            PngWriter.Number(check.Value),
        ];
    }

    private (byte[] Bytes, Adler32 Check) Band(int top, int bottom)
    {
        var (length, isLast) = (rows.RowLength, bottom == rows.Image.Height);
        var first = Math.Max(0, top - (Symbols.Window / length) - 1);
        var data = rows.Filter(first, bottom, filterOf, 0, rows.Image.Width);
        var (start, end) = ((top - first) * length, (bottom - first) * length);
        var bytes = Zlib.Compress(data, start, end, isLast, isBest ? 9 : 6);
        if (isBest && new Deflater(data, length, rows.Type.PixelBytes).Compress(start, end, isLast) is var weighed)
            bytes = weighed.Length < bytes.Length ? weighed : bytes;

        var check = Adler32.Of(data.AsSpan(start..end));
        ArrayPool<byte>.Shared.Return(data);
        return (bytes, check);
    }
}
