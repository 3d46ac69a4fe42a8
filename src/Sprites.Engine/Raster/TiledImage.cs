namespace Sprites.Engine.Raster;

internal sealed record Tile(Pixels Pixels, int X, int Y);

/// <summary>
/// An image made of tiles that do not overlap, on a transparent ground. Its rows are put together on demand, which
/// saves a copy of all pixels.
/// </summary>
internal sealed class TiledImage
{
    private const int StripeRows = 16;

    // The tiles that touch each stripe of rows, so that making a row need not look at all tiles.
    private readonly List<Tile>[] stripes;

    public TiledImage(int width, int height, IReadOnlyList<Tile> tiles)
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

    /// <summary>Two images with the same signature have the same pixels.</summary>
    public string Signature =>
        field ??=
            $"{Width} {Height} "
            + string.Join(' ', Tiles.Select(tile => $"{tile.X} {tile.Y} {tile.Pixels.Width} {tile.Pixels.Hash}"));

    public static TiledImage Of(Pixels image) => new(image.Width, image.Height, [new Tile(image, 0, 0)]);

    public void CopyRow(int y, Span<uint> row)
    {
        row.Clear();
        foreach (var (pixels, left, top) in stripes[y / StripeRows])
        {
            if (y >= top && y < top + pixels.Height)
                pixels.Row(y - top).CopyTo(row[left..]);
        }
    }

    public Pixels Flatten()
    {
        var image = new Pixels(Width, Height);
        foreach (var (pixels, left, top) in Tiles)
            pixels.CopyTo(image, left, top);
        return image;
    }
}
