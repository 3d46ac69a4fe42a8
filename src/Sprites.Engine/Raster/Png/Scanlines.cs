using System.Buffers;
using Sprites.Engine.Raster.Deflate;

namespace Sprites.Engine.Raster.Png;

/// <summary>
/// Filters and compresses an image in bands of rows, on all cores. The bands depend on the image alone,
/// and so do the bytes.
/// </summary>
internal sealed class Scanlines(Mosaic image, ColourType type, Compression compression)
{
    private const int RegionBytes = 256 << 10;
    private const int SampleBytes = 8 << 10;
    private const int SampleRows = 8;
    private const int BalancedLevel = 6;

    private readonly int rowLength = type.RowBytes(image.Width) + 1;
    private readonly bool isBest = compression == Compression.Best;

    /// <summary>The rows that share a filter.</summary>
    private int RegionRows => Math.Max(SampleRows, RegionBytes / rowLength);

    /// <summary>The zlib stream.</summary>
    /// <param name="only">One filter for all rows, or null to choose one for each region.</param>
    public List<byte[]> Compress(FilterType? only)
    {
        var filters = only is { } filter ? [filter] : ChooseFilters();
        var bandRows = Math.Max(SampleRows, (1 << 20) / rowLength);
        var count = (image.Height + bandRows - 1) / bandRows;
        var (parts, checks) = (new byte[count][], new Adler32[count]);
        Cores.For(count, band =>
        {
            var (top, bottom) = (band * image.Height / count, (band + 1) * image.Height / count);
            var first = Math.Max(0, top - (Symbols.Window / rowLength) - 1);
            var data = Filter(
                first,
                bottom,
                y => filters[Math.Min(y / RegionRows, filters.Length - 1)],
                0,
                image.Width
            );
            var (start, end, isLast) = ((top - first) * rowLength, (bottom - first) * rowLength, band == count - 1);
            parts[band] = Zlib.Compress(data, start, end, isLast, isBest ? 9 : BalancedLevel);
            if (isBest && new Deflater(data, rowLength, type.PixelBytes).Compress(start, end, isLast) is var weighed)
                parts[band] = weighed.Length < parts[band].Length ? weighed : parts[band];
            checks[band] = Adler32.Of(data.AsSpan(start..end));
            ArrayPool<byte>.Shared.Return(data);
        });

        var check = Adler32.Initial;
        foreach (var part in checks)
            check = check.Then(part);
        return
        [
            [0x78, 0xDA],
            .. parts,
            PngWriter.Number(check.Value),
        ];
    }

    /// <summary>The array is the pool's.</summary>
    private byte[] Filter(int top, int bottom, Func<int, FilterType> filterOf, int left, int width)
    {
        var length = type.RowBytes(width) + 1;
        var data = ArrayPool<byte>.Shared.Rent(((bottom - top) * length) + Deflater.SpareBytes);
        var rows = new RowFilter(length - 1, type.PixelBytes);
        var row = new uint[image.Width];
        for (var y = Math.Max(0, top - 1); y < bottom; y++)
        {
            image.CopyRow(y, row);
            type.Convert(row.AsSpan(left, width), rows.NextRow());
            if (y >= top)
                rows.Write(filterOf(y), data.AsSpan((y - top) * length));
        }

        data.AsSpan((bottom - top) * length, Deflater.SpareBytes).Clear();
        return data;
    }

    private FilterType[] ChooseFilters()
    {
        if (type.Code == ColourType.Indexed && !isBest)
            return [FilterType.None];

        FilterType[] choices = isBest
            ? Enum.GetValues<FilterType>()
            : [FilterType.None, FilterType.Sub, FilterType.Up, FilterType.Paeth];
        var sizes = new int[(image.Height + RegionRows - 1) / RegionRows][];
        Cores.For(sizes.Length, region =>
            sizes[region] = Array.ConvertAll(choices, filter => TrialSize(region, filter))
        );

        var totals = new int[choices.Length];
        foreach (var region in sizes)
        {
            for (var i = 0; i < choices.Length; i++)
                totals[i] += region[i];
        }

        // A sample can mislead, and a change of filter loses matches. So a region must gain clearly, and more than a
        // trifle.
        var common = Array.IndexOf(totals, totals.Min());
        var trifle = totals[common] / sizes.Length / 4;
        return Array.ConvertAll(sizes, region =>
            region.Min() + (isBest ? 0 : trifle) < region[common] * (isBest ? 0.93 : 0.85)
                ? choices[Array.IndexOf(region, region.Min())]
                : choices[common]
        );
    }

    private int TrialSize(int region, FilterType filter)
    {
        var (top, bottom) = (region * RegionRows, Math.Min(image.Height, (region + 1) * RegionRows));
        var width = isBest ? image.Width : Math.Min(image.Width, SampleBytes / SampleRows / type.PixelBytes);
        var rows = isBest ? bottom - top : Math.Min(bottom - top, SampleBytes / type.RowBytes(width));
        var first = top + ((bottom - top - rows) / 2);
        var data = Filter(first, first + rows, _ => filter, (int)(region * 7919L % (image.Width - width + 1)), width);
        var size = Zlib.Compress(
            data,
            0,
            rows * (type.RowBytes(width) + 1),
            isLast: true,
            isBest ? BalancedLevel : 3
        ).Length;
        ArrayPool<byte>.Shared.Return(data);

        // Unfiltered rows gain most from what went before, which a trial lacks.
        return filter == FilterType.None ? size * (isBest ? 97 : 92) / 100 : size;
    }
}
