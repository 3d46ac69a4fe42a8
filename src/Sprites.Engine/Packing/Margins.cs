namespace Sprites.Engine.Packing;

/// <summary>The clear space around a rectangle. Neighbours share it.</summary>
internal readonly record struct Margins(int Top, int Right, int Bottom, int Left)
{
    /// <summary>Nothing may lie on that side, however far away.</summary>
    public const int Open = 1 << 24;

    public bool OpenAcross => Left == Open || Right == Open;

    public bool OpenDown => Top == Open || Bottom == Open;

    /// <summary>A sheet has room for any number of free rows, free columns and free lower right corners.</summary>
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
