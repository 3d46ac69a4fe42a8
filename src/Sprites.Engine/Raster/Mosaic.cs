namespace Sprites.Engine.Raster;

internal sealed record Tile(Pixels Pixels, int X, int Y);

/// <summary>
/// Images apart from each other on a clear ground. Its rows are made on demand, which spares a copy of all pixels.
/// </summary>
internal sealed class Mosaic
{
    private const int StripeRows = 16;

    private readonly List<Tile>[] stripes;

    public Mosaic(int width, int height, IReadOnlyList<Tile> tiles)
    {
        (Width, Height, Tiles) = (width, height, tiles);
        stripes = new List<Tile>[(height + StripeRows - 1) / StripeRows];
        for (var i = 0; i < stripes.Length; i++)
            stripes[i] = [];

        var covered = 0L;
        foreach (var tile in tiles)
        {
            covered += tile.Pixels.Width * tile.Pixels.Height;
            for (var i = tile.Y / StripeRows; i <= (tile.Y + tile.Pixels.Height - 1) / StripeRows; i++)
                stripes[i].Add(tile);
        }

        ShowsGround = covered < (long)width * height;
    }

    public int Width { get; }

    public int Height { get; }

    public IReadOnlyList<Tile> Tiles { get; }

    public bool ShowsGround { get; }

    public static Mosaic Of(Pixels image) => new(image.Width, image.Height, [new Tile(image, 0, 0)]);

    public void CopyRow(int y, Span<uint> row)
    {
        row.Clear();
        foreach (var (pixels, left, top) in stripes[y / StripeRows])
        {
            if (y >= top && y < top + pixels.Height)
                pixels.Row(y - top).CopyTo(row[left..]);
        }
    }

    /// <summary>Appends all that decides these rows, without making them.</summary>
    public void AppendRowsTo(Storage.ContentHash hash, int top, int bottom)
    {
        hash.AppendField($"{Width} {top} {bottom}");
        for (var i = top / StripeRows; i * StripeRows < bottom; i++)
        {
            foreach (var (pixels, x, y) in stripes[i])
            {
                // A tile is in each stripe that it crosses, and counts in the first.
                if (Math.Max(top, y) / StripeRows == i && y < bottom && y + pixels.Height > top)
                    hash.AppendField($"{x} {y} {pixels.Width} {pixels.Hash}");
            }
        }
    }

    /// <summary>Makes all deferred pixels on all cores, for whoever is about to read them on one.</summary>
    public void Materialise()
    {
        var deferred = Tiles.Where(tile => tile.Pixels.IsDeferred).ToList();
        Cores.For(deferred.Count, i => _ = deferred[i].Pixels.Bytes);
    }

    public Pixels Flatten()
    {
        Materialise();
        var image = new Pixels(Width, Height);
        foreach (var (pixels, left, top) in Tiles)
            pixels.CopyTo(image, left, top);
        return image;
    }
}
