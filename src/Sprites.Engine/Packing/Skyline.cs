namespace Sprites.Engine.Packing;

/// <summary>
/// Packs cells into a strip of fixed width. It always fills the highest gap under what is placed so far,
/// with the tallest cell that fits, and prefers one that fills the gap's width.
/// </summary>
internal sealed class Skyline
{
    private readonly Extent[] cells;

    // One array for each width, narrowest first. Within it the tallest cells come first, and equal ones keep their
    // order.
    private readonly Cell[][] byWidth;

    public Skyline(Extent[] cells)
    {
        this.cells = cells;
        var sorted = new Cell[cells.Length];
        for (var i = 0; i < sorted.Length; i++)
            sorted[i] = new Cell(i, cells[i].Width, cells[i].Height);
        Array.Sort(sorted, (a, b) => a.Width != b.Width ? a.Width - b.Width
            : a.Height != b.Height ? b.Height - a.Height
            : a.Index - b.Index);

        var runs = new List<Cell[]>();
        for (int start = 0, end = 1; start < sorted.Length; end++)
        {
            if (end < sorted.Length && sorted[end].Width == sorted[start].Width)
                continue;
            runs.Add(sorted[start..end]);
            start = end;
        }

        byWidth = [.. runs];
    }

    public Arrangement Pack(int stripWidth)
    {
        var places = new Point[cells.Length];
        var taken = new int[byWidth.Length];
        var line = new List<Ledge> { new(0, stripWidth, 0) };
        var (width, height) = (0, 0);
        for (var placed = 0; placed < cells.Length;)
        {
            var at = 0;
            for (var i = 1; i < line.Count; i++)
                at = line[i].Y < line[at].Y ? i : at;

            var gap = line[at];
            var before = at > 0 ? line[at - 1].Y : int.MaxValue;
            var after = at + 1 < line.Count ? line[at + 1].Y : int.MaxValue;
            if (Choose(gap.Width, taken) is not (>= 0 and var run))
            {
                // Nothing fits here, so the gap is given up and joins the nearer of its neighbours.
                gap.Y = Math.Min(before, after);
                Merge(line, at);
                continue;
            }

            var cell = byWidth[run][taken[run]++];
            var x = before >= after ? gap.X : gap.X + gap.Width - cell.Width;
            places[cell.Index] = new Point(x, gap.Y);
            (width, height) = (Math.Max(width, x + cell.Width), Math.Max(height, gap.Y + cell.Height));
            Cover(line, at, new Ledge(x, cell.Width, gap.Y + cell.Height));
            placed++;
        }

        return new Arrangement(width, height, places);
    }

    /// <summary>Returns the index in <see cref="byWidth"/> of the best cell for a gap, or -1 if none fits.</summary>
    private int Choose(int room, int[] taken)
    {
        var (best, bestScore, narrowest) = (-1, 0.0, 0);
        for (var run = 0; run < byWidth.Length; run++)
        {
            if (taken[run] == byWidth[run].Length)
                continue;
            var (_, width, height) = byWidth[run][taken[run]];
            if (width > room)
                break;

            narrowest = narrowest == 0 ? width : narrowest;
            var rest = room - width;

            // A cell that fills the gap counts double. One that leaves a sliver that no cell fits counts far less.
            var fit =
                rest == 0 ? 2
                : rest < narrowest ? 1.0 / (1 + rest)
                : 1;
            var score = height * fit;
            if (score >= bestScore)
                (best, bestScore) = (run, score);
        }

        return best;
    }

    private static void Cover(List<Ledge> line, int at, Ledge cover)
    {
        var gap = line[at];
        gap.Width -= cover.Width;
        if (gap.Width == 0)
        {
            line[at] = cover;
        }
        else if (cover.X == gap.X)
        {
            gap.X += cover.Width;
            line.Insert(at, cover);
        }
        else
        {
            line.Insert(++at, cover);
        }

        Merge(line, at);
    }

    private static void Merge(List<Ledge> line, int at)
    {
        for (var i = Math.Min(at + 1, line.Count - 1); i >= Math.Max(at, 1); i--)
        {
            if (line[i].Y != line[i - 1].Y)
                continue;
            line[i - 1].Width += line[i].Width;
            line.RemoveAt(i);
        }
    }

    private sealed record Cell(int Index, int Width, int Height);

    /// <summary>A level stretch of the lower edge of all that is placed so far.</summary>
    private sealed class Ledge(int x, int width, int y)
    {
        public int X { get; set; } = x;

        public int Width { get; set; } = width;

        public int Y { get; set; } = y;
    }
}
