namespace Sprites.Engine.Packing;

/// <summary>Places boxes on as few bins as their order allows, with their margins clear.</summary>
internal static class Packer
{
    /// <summary>
    /// A box that is too large by itself gets a bin that is too large as well, which the caller reports.
    /// </summary>
    public static List<Bin> Pack(Box[] boxes, PackingRules rules)
    {
        var bins = new List<Bin>();
        for (var first = 0; first < boxes.Length; first += bins[^1].Places.Length)
        {
            var all = first == 0 ? Arrange(boxes, 0, boxes.Length, rules) : null;
            bins.Add(all is not null && Fits(all, rules) ? all : FullestBin(boxes, first, rules));
        }

        return bins;
    }

    public static bool Fits(Bin bin, PackingRules rules) => Math.Max(bin.Width, bin.Height) <= rules.MaxSize;

    // Finds how many boxes fit by doubling their number and then bisecting. That way the work depends on the size of
    // the bin, and not on how many boxes are left.
    private static Bin FullestBin(Box[] boxes, int first, PackingRules rules)
    {
        var best = Arrange(boxes, first, 1, rules);
        var remaining = boxes.Length - first;
        var tooMany = remaining + 1;
        while (best.Places.Length + 1 < tooMany)
        {
            var fitting = best.Places.Length;
            var count = tooMany > remaining ? Math.Min(fitting * 2, remaining) : (fitting + tooMany) / 2;
            var bin = Arrange(boxes, first, count, rules);
            if (Fits(bin, rules))
                best = bin;
            else
                tooMany = count;
        }

        return best;
    }

    private static Bin Arrange(Box[] all, int first, int count, PackingRules rules)
    {
        var boxes = all[first..(first + count)];
        var cells = new Cells(boxes, rules.Snap);
        var corners = OpenSides.Arrange(boxes, cells.Extents, closed => ArrangeClosed(closed, rules, cells.Gap));
        var (width, height, places) = cells.Fill(corners);
        return new Bin(first, width, height, places);
    }

    private static Arrangement ArrangeClosed(Extent[] cells, PackingRules rules, Extent gap) =>
        rules.Layout switch
        {
            Layout.Horizontal => Lines.Row(cells),
            Layout.Vertical => Lines.Column(cells),
            Layout.Diagonal => Lines.Diagonal(cells),
            Layout.AltDiagonal => Lines.RisingDiagonal(cells),
            Layout.Grid => Lines.Grid(cells, rules.Columns),
            _ => SheetWidth.Best(cells, new Extent(rules.MaxSize + gap.Width, rules.MaxSize + gap.Height), rules.Snap),
        };
}
