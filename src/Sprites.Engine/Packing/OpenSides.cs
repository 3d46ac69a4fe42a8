namespace Sprites.Engine.Packing;

/// <summary>
/// Gives boxes with open sides their endless clear space, around the block of all the others:
/// <code>
///           free rows
///   free    closed     a rising diagonal, whose lower
///   columns boxes      right corners are free
/// </code>
/// </summary>
internal static class OpenSides
{
    public static Point[] Arrange(Box[] boxes, Extent[] cells, Func<Extent[], Arrangement> arrangeClosed)
    {
        var corners = new Point[boxes.Length];
        var rows = Part(across: true, down: false, Lines.Column);
        var columns = Part(across: false, down: true, Lines.Row);
        var closed = Part(across: false, down: false, arrangeClosed);
        var diagonal = Part(across: true, down: true, Lines.RisingDiagonal);

        var (left, top) = (columns.Block.Width, rows.Block.Height);
        Put(rows, left, 0);
        Put(columns, 0, top);
        Put(closed, left, top);
        Put(diagonal, left + closed.Block.Width, top);
        return corners;

        (List<int> Members, Arrangement Block) Part(bool across, bool down, Func<Extent[], Arrangement> arrange)
        {
            var members = new List<int>();
            for (var i = 0; i < boxes.Length; i++)
            {
                if (boxes[i].Margins.OpenAcross == across && boxes[i].Margins.OpenDown == down)
                    members.Add(i);
            }

            var extents = new Extent[members.Count];
            for (var i = 0; i < extents.Length; i++)
                extents[i] = cells[members[i]];
            return (members, members.Count == 0 ? new Arrangement(0, 0, []) : arrange(extents));
        }

        void Put((List<int> Members, Arrangement Block) part, int x, int y)
        {
            for (var i = 0; i < part.Members.Count; i++)
                corners[part.Members[i]] = new Point(part.Block.Places[i].X + x, part.Block.Places[i].Y + y);
        }
    }
}
