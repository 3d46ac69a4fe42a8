using System.Buffers;
using Sprites.Engine.Raster.Deflate;
using Sprites.Engine.Threads;

namespace Sprites.Engine.Raster.Png;

/// <summary>
/// Compresses an image in bands of rows, on all cores. The bands depend only on the image, so the bytes are the same
/// with any number of cores.
/// </summary>
internal sealed class Scanlines(FilteredRows rows, Compression compression, Func<int, FilterType> filterOf)
{
    private const int BandBytes = 1 << 20;
    private const int LeastBandRows = 8;

    private static readonly byte[] ZlibHeader = [0x78, 0xDA];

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
            ZlibHeader,
            .. bands.Select(band => band.Bytes),
            PngWriter.BigEndian(check.Value),
        ];
    }

    private (byte[] Bytes, Adler32 Check) Band(int top, int bottom)
    {
        var (length, isLast) = (rows.RowLength, bottom == rows.Image.Height);

        // The rows above the band are filtered too, as far as deflate can look back.
        var first = Math.Max(0, top - (Symbols.Window / length) - 1);
        var data = rows.Filter(first, bottom, filterOf, 0, rows.Image.Width);
        var (start, end) = ((top - first) * length, (bottom - first) * length);
        var bytes = Zlib.Compress(data, start, end, isLast, isBest ? 9 : 6);
        if (isBest)
        {
            var searched = new Deflater(data, length, rows.Type.PixelBytes).Compress(start, end, isLast);
            bytes = searched.Length < bytes.Length ? searched : bytes;
        }

        var check = Adler32.Of(data.AsSpan(start..end));
        ArrayPool<byte>.Shared.Return(data);
        return (bytes, check);
    }
}
