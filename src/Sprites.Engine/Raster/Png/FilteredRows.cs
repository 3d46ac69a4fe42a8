using System.Buffers;
using Sprites.Engine.Raster.Deflate;
using Sprites.Engine.Storage;

namespace Sprites.Engine.Raster.Png;

/// <summary>The rows of an image as PNG hands them to deflate.</summary>
/// <param name="image">The image.</param>
/// <param name="type">Its colour type.</param>
/// <param name="memo">Spares the work for the rows that were the same in the last build.</param>
internal sealed class FilteredRows(Mosaic image, ColourType type, Memo? memo)
{
    public Mosaic Image => image;

    public ColourType Type => type;

    /// <summary>In bytes, with the one that names the filter.</summary>
    public int RowLength { get; } = type.RowBytes(image.Width) + 1;

    /// <summary>The array is the pool's.</summary>
    public byte[] Filter(int top, int bottom, Func<int, FilterType> filterOf, int left, int width)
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

    /// <summary>Does work on these rows, unless the last build has.</summary>
    /// <param name="top">The first row that is filtered.</param>
    /// <param name="bottom">The row after the last.</param>
    /// <param name="recipe">All else that decides the result.</param>
    /// <param name="work">The work.</param>
    public Yield Once(int top, int bottom, string recipe, Func<Yield> work)
    {
        if (memo is null)
            return work();

        var hash = new ContentHash();
        hash.AppendField($"{recipe} {top} {type.Code} {type.Depth} {type.Key}");
        hash.AppendField(string.Join(' ', type.Palette?.Colours ?? []));
        image.AppendRowsTo(hash, Math.Max(0, top - 1), bottom);
        return memo.Get(hash.Finish(), work);
    }
}
