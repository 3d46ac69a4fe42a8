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

    // A prime, which moves the sample to other columns from one region to the next.
    private const long SampleShift = 7919;

    private readonly bool isBest = compression == Compression.Best;

    // A region gets a filter of its own only if that brings it below this share of its size with the common one.
    private readonly double ownFilterShare = compression == Compression.Best ? 0.93 : 0.85;

    private readonly int regionRows = Math.Max(SampleRows, RegionBytes / rows.RowLength);

    /// <summary>Returns a function that gives the filter for each row.</summary>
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

        // A sample can mislead, and rows with different filters no longer match each other. So a region departs from
        // the filter that is best overall only if it gains both a clear share and a fair number of bytes.
        var common = Array.IndexOf(totals, totals.Min());
        var leastGain = totals[common] / sizes.Length / 4;
        var filters = Array.ConvertAll(sizes, region =>
            region.Min() + (isBest ? 0 : leastGain) < region[common] * ownFilterShare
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
        var first = top + ((bottom - top - count) / 2);
        var left = (int)(region * SampleShift % (image.Width - width + 1));
        return Array.ConvertAll(choices, Size);

        int Size(FilterType filter)
        {
            var data = rows.Filter(first, first + count, _ => filter, left, width);
            var size = Zlib.Compress(data, 0, count * (type.RowBytes(width) + 1), isLast: true, isBest ? 6 : 3).Length;
            ArrayPool<byte>.Shared.Return(data);

            // Unfiltered rows gain the most from matches in earlier rows, which a sample lacks. So their size is
            // discounted.
            return filter == FilterType.None ? size * (isBest ? 97 : 92) / 100 : size;
        }
    }
}
