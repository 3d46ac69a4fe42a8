namespace Sprites.Engine.Packing;

/// <summary>Wraps each box in a cell that holds its margins, so that layouts only have to keep cells apart.</summary>
internal sealed class Cells
{
    private readonly Box[] boxes;
    private readonly int snap;
    private readonly Point[] insets;

    public Cells(Box[] boxes, int snap)
    {
        this.boxes = boxes;
        this.snap = snap;

        // Neighbours share their margins. Every cell ends with at least the smallest margin of all, so that much is
        // left out at the start of each.
        var (across, down) = (Margins.Open, Margins.Open);
        foreach (var box in boxes)
        {
            across = Math.Min(across, Math.Min(box.Margins.Left, box.Margins.Right));
            down = Math.Min(down, Math.Min(box.Margins.Top, box.Margins.Bottom));
        }

        Gap = new Extent(Finite(across, 0), Finite(down, 0));
        insets = new Point[boxes.Length];
        Extents = new Extent[boxes.Length];
        for (var i = 0; i < boxes.Length; i++)
        {
            var (top, right, bottom, left) = boxes[i].Margins;
            insets[i] = new Point(
                Snapped(Finite(left, Gap.Width) - Gap.Width),
                Snapped(Finite(top, Gap.Height) - Gap.Height)
            );
            Extents[i] = new Extent(
                Snapped(insets[i].X + boxes[i].Width + Finite(right, Gap.Width)),
                Snapped(insets[i].Y + boxes[i].Height + Finite(bottom, Gap.Height))
            );
        }
    }

    public Extent[] Extents { get; }

    public Extent Gap { get; }

    /// <summary>Puts the boxes into cells at these corners, and cuts off the empty border of the sheet.</summary>
    public Arrangement Fill(Point[] corners)
    {
        var places = new Point[boxes.Length];
        var (left, top, right, bottom) = (int.MaxValue, int.MaxValue, 0, 0);
        for (var i = 0; i < boxes.Length; i++)
        {
            var (x, y) = places[i] = new Point(corners[i].X + insets[i].X, corners[i].Y + insets[i].Y);
            var kept = boxes[i].KeepsMargins ? boxes[i].Margins : default;
            left = Math.Min(left, x - Snapped(Finite(kept.Left, 0)));
            top = Math.Min(top, y - Snapped(Finite(kept.Top, 0)));
            right = Math.Max(right, x + boxes[i].Width + Finite(kept.Right, 0));
            bottom = Math.Max(bottom, y + boxes[i].Height + Finite(kept.Bottom, 0));
        }

        for (var i = 0; i < places.Length; i++)
            places[i] = new Point(places[i].X - left, places[i].Y - top);
        return new Arrangement(Snapped(right - left), Snapped(bottom - top), places);
    }

    private static int Finite(int margin, int otherwise) => margin == Margins.Open ? otherwise : margin;

    private int Snapped(int length) => (length + snap - 1) / snap * snap;
}
