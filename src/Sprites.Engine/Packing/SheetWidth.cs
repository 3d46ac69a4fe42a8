namespace Sprites.Engine.Packing;

/// <summary>
/// Chooses the width of a packed sheet by trying several. Of those that waste hardly more than the best, the narrowest
/// wins. It compresses better, because the 32 kB that deflate can look back hold more of its rows.
/// </summary>
internal static class SheetWidth
{
    // A sheet whose area is within this factor of its cells' ends the search.
    private const double AreaSlack = 1.012;

    // The widths that are tried lie between these multiples of the side of a square sheet, and grow by this factor.
    private const double NarrowestShare = 1 / 6.0;
    private const double WidestShare = 1.6;
    private const double Growth = 1.06;

    // Up to this width, deflate sees the whole height of an icon anyway.
    private const int NarrowEnough = 128;

    public static Arrangement Best(Extent[] cells, Extent limit, int snap)
    {
        var (area, widest) = (0L, 0);
        foreach (var cell in cells)
            (area, widest) = (area + ((long)cell.Width * cell.Height), Math.Max(widest, cell.Width));

        var square = Math.Sqrt(area);
        var narrowest = Math.Max(
            Math.Max(square * NarrowestShare, Math.Min(square, NarrowEnough)),
            (double)area / limit.Height
        );
        var skyline = new Skyline(cells);
        var tried = new List<Arrangement>();
        for (
            var (wanted, width) = (narrowest, 0);
            tried.Count == 0 || (wanted < WidestShare * square && width < limit.Width);
            wanted *= Growth
        )
        {
            // Often most cells are as wide as the widest. A multiple of that width then leaves no strip unused.
            var next = wanted > 3 * widest ? (int)Math.Ceiling(wanted / widest) * widest : (int)wanted;
            next = Math.Max(widest, Math.Min(limit.Width, next) / snap * snap);
            if (next == width)
                continue;

            width = next;
            tried.Add(skyline.Pack(width));
            if (tried[^1].Height <= limit.Height && tried[^1].Area <= area * AreaSlack)
                return tried[^1];
        }

        var fitting = tried.FindAll(sheet => sheet.Height <= limit.Height);
        var least = fitting.Count == 0 ? 0 : fitting.Min(sheet => sheet.Area);
        return fitting.Find(sheet => sheet.Area <= least * (1 + ((AreaSlack - 1) / 2))) ?? tried[^1];
    }
}
