namespace Sprites.Engine.Packing;

/// <summary>The clear space around a rectangle. Neighbours share it.</summary>
internal readonly record struct Margins(int Top, int Right, int Bottom, int Left)
{
    /// <summary>An endless margin: nothing may lie on that side, however far away.</summary>
    public const int Open = 1 << 24;

    public bool OpenAcross => Left == Open || Right == Open;

    public bool OpenDown => Top == Open || Bottom == Open;

    /// <summary>
    /// Whether a sheet can give this space to any number of boxes. It can keep a box's row free, or its column, or all
    /// to the right of it and below it. See <see cref="OpenSides"/>.
    /// </summary>
    public bool IsPlaceable => !(OpenAcross && OpenDown) || (Left != Open && Top != Open);

    public Margins Union(Margins other) =>
        new(
            Math.Max(Top, other.Top),
            Math.Max(Right, other.Right),
            Math.Max(Bottom, other.Bottom),
            Math.Max(Left, other.Left)
        );

    public Margins Select(Func<int, int> change) => new(change(Top), change(Right), change(Bottom), change(Left));

    public override string ToString() => $"{Top} {Right} {Bottom} {Left}";
}
