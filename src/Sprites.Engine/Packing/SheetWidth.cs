namespace Sprites.Engine.Packing;

/// <summary>Chooses the width of a packed sheet by trying several.</summary>
internal static class SheetWidth
{
    public static Arrangement Best(Extent[] cells, Extent limit, int snap)
    {
        var (area, widest) = (0L, 0);
        foreach (var cell in cells)
            (area, widest) = (area + ((long)cell.Width * cell.Height), Math.Max(widest, cell.Width));

        var skyline = new Skyline(cells);
        var square = Math.Sqrt(area);
        Arrangement? best = null;
        for (var step = 0; step < 16; step++)
        {
            var width = Math.Max(widest, Math.Min(limit.Width, (int)(square * (0.5 + (step * 0.06)))) / snap * snap);
            var tried = skyline.Pack(width);
            if (best is null || Cost(tried, limit) < Cost(best, limit))
                best = tried;
        }

        return best!;
    }

    private static double Cost(Arrangement sheet, Extent limit) => sheet.Area * (sheet.Height > limit.Height ? 1e6 : 1);
}
