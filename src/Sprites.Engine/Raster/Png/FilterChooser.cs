using System.Buffers;
using Sprites.Engine.Raster.Deflate;
using Sprites.Engine.Threads;

namespace Sprites.Engine.Raster.Png;

/// <summary>Chooses a filter for each region of rows, by compressing a sample of it with each.</summary>
internal sealed class FilterChooser(FilteredRows rows, Compression compression)
{
    private const int RegionBytes = 256 << 10;
    private const int SampleBytes = 8 << 10;
    private const int SampleRows = 8;

    private readonly bool isBest = compression == Compression.Best;
    private readonly int regionRows = Math.Max(SampleRows, RegionBytes / rows.RowLength);

    /// <summary>Gives the filter of a row.</summary>
    public Func<int, FilterType> Choose()
    {
        if (rows.Type.Code == ColourType.Indexed && !isBest)
            return _ => FilterType.None;

        FilterType[] choices = isBest
            ? Enum.GetValues<FilterType>()
            : [FilterType.None, FilterType.Sub, FilterType.Up, FilterType.Paeth];
        var sizes = new int[(rows.Image.Height + regionRows - 1) / regionRows][];
        Cores.For(sizes.Length, region => sizes[region] = TrialSizes(region, choices));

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
        var filters = Array.ConvertAll(sizes, region =>
            region.Min() + (isBest ? 0 : trifle) < region[common] * (isBest ? 0.93 : 0.85)
                ? choices[Array.IndexOf(region, region.Min())]
                : choices[common]
        );
        return y => filters[y / regionRows];
    }

    private int[] TrialSizes(int region, FilterType[] choices)
    {
        var (image, type) = (rows.Image, rows.Type);
        var (top, bottom) = (region * regionRows, Math.Min(image.Height, (region + 1) * regionRows));
        var width = isBest ? image.Width : Math.Min(image.Width, SampleBytes / SampleRows / type.PixelBytes);
        var count = isBest ? bottom - top : Math.Min(bottom - top, SampleBytes / type.RowBytes(width));
        var (first, left) = (top + ((bottom - top - count) / 2), (int)(region * 7919L % (image.Width - width + 1)));
        return Array.ConvertAll(choices, Size);

        int Size(FilterType filter)
        {
            var data = rows.Filter(first, first + count, _ => filter, left, width);
            var size = Zlib.Compress(data, 0, count * (type.RowBytes(width) + 1), isLast: true, isBest ? 6 : 3).Length;
            ArrayPool<byte>.Shared.Return(data);

            // Unfiltered rows gain most from what went before, which a trial lacks.
            return filter == FilterType.None ? size * (isBest ? 97 : 92) / 100 : size;
        }
    }
}
