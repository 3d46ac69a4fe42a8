namespace Sprites.Engine.Packing;

/// <summary>
/// Chooses the width of a packed sheet by trying several. Of those that waste hardly more than the best, the
/// narrowest wins: deflate looks back 32 kB, which in a narrow sheet are more rows.
/// </summary>
internal static class SheetWidth
{
    private const double AreaSlack = 1.012;
    private const double NarrowestShare = 1 / 6.0;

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
            tried.Count == 0 || (wanted < 1.6 * square && width < limit.Width);
            wanted *= 1.06
        )
        {
            // The widest cell is often the usual one, and a multiple of it then leaves no strip unused.
            var next = wanted > 3 * widest ? (int)Math.Ceiling(wanted / widest) * widest : (int)wanted;
            next = Math.Max(widest, Math.Min(limit.Width, next) / snap * snap);
            if (next == width)
                continue;

            tried.Add(skyline.Pack(width = next));
            if (tried[^1].Height <= limit.Height && tried[^1].Area <= area * AreaSlack)
                return tried[^1];
        }

        var fitting = tried.FindAll(sheet => sheet.Height <= limit.Height);
        var least = fitting.Count == 0 ? 0 : fitting.Min(sheet => sheet.Area);
        return fitting.Find(sheet => sheet.Area <= least * (1 + ((AreaSlack - 1) / 2))) ?? tried[^1];
    }
}
