namespace Sprites.Engine.Photoshop;

internal sealed record PsdRectangle(int X, int Y, int Width, int Height)
{
    public bool IsEmpty => Width == 0 || Height == 0;

    public PsdRectangle Union(PsdRectangle other)
    {
        var (x, y) = (Math.Min(X, other.X), Math.Min(Y, other.Y));
        return IsEmpty ? other
            : other.IsEmpty ? this
            : new(
                x,
                y,
                Math.Max(X + Width, other.X + other.Width) - x,
                Math.Max(Y + Height, other.Y + other.Height) - y
            );
    }
}
