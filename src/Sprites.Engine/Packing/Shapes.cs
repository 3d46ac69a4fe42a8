namespace Sprites.Engine.Packing;

internal enum Layout
{
    Packed,
    Horizontal,
    Vertical,
    Diagonal,
    AltDiagonal,
    Grid,
}

internal readonly record struct Extent(int Width, int Height);

internal readonly record struct Point(int X, int Y);

/// <summary>A rectangle to place. With <c>KeepsMargins</c>, the sheet's edge does not count as clear space.</summary>
internal sealed record Box(int Width, int Height, Margins Margins, bool KeepsMargins = false);

/// <summary>Positions for cells, in their order, and the room that they take.</summary>
internal sealed record Arrangement(int Width, int Height, Point[] Places)
{
    public long Area => (long)Width * Height;
}

/// <summary>One sheet: the boxes from number <c>First</c> on, as many as it has places.</summary>
internal sealed record Bin(int First, int Width, int Height, Point[] Places);

/// <summary>How to pack. <c>Snap</c> is the step of all positions; without <c>Columns</c>, a grid is square.</summary>
internal sealed record PackingRules(Layout Layout, int MaxSize, int Snap = 1, int Columns = 0);
