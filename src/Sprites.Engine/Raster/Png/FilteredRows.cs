using System.Buffers;
using Sprites.Engine.Raster.Deflate;

namespace Sprites.Engine.Raster.Png;

/// <summary>The rows of an image as PNG hands them to deflate.</summary>
internal sealed class FilteredRows(TiledImage image, ColourType type)
{
    public TiledImage Image => image;

    public ColourType Type => type;

    /// <summary>The length of a row in bytes, including the byte that names its filter.</summary>
    public int RowLength { get; } = type.RowBytes(image.Width) + 1;

    /// <summary>Filters these rows. The caller must return the array to the shared pool.</summary>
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
}
