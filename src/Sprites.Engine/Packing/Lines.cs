namespace Sprites.Engine.Packing;

/// <summary>The layouts that keep cells in their order.</summary>
internal static class Lines
{
    public static Arrangement Row(Extent[] cells) => Chain(cells, across: true, down: false);

    public static Arrangement Column(Extent[] cells) => Chain(cells, across: false, down: true);

    public static Arrangement Diagonal(Extent[] cells) => Chain(cells, across: true, down: true);

    public static Arrangement RisingDiagonal(Extent[] cells)
    {
        var falling = Diagonal(cells);
        var places = falling.Places.Select((place, i) => place with { Y = falling.Height - place.Y - cells[i].Height });
        return falling with { Places = [.. places] };
    }

    public static Arrangement Grid(Extent[] cells, int columns)
    {
        var (width, height) = (cells.Max(cell => cell.Width), cells.Max(cell => cell.Height));
        columns = Math.Min(cells.Length, columns > 0 ? columns : (int)Math.Ceiling(Math.Sqrt(cells.Length)));
        var rows = (cells.Length + columns - 1) / columns;
        var places = cells.Select((_, i) => new Point(i % columns * width, i / columns * height));
        return new Arrangement(columns * width, rows * height, [.. places]);
    }

    private static Arrangement Chain(Extent[] cells, bool across, bool down)
    {
        var places = new Point[cells.Length];
        var (width, height) = (0, 0);
        for (var i = 0; i < cells.Length; i++)
        {
            places[i] = new Point(across ? width : 0, down ? height : 0);
            width = Math.Max(width, places[i].X + cells[i].Width);
            height = Math.Max(height, places[i].Y + cells[i].Height);
        }

        return new Arrangement(width, height, places);
    }
}
