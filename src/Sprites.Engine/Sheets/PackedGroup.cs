using Sprites.Engine.Groups;
using Sprites.Engine.Storage;

namespace Sprites.Engine.Sheets;

/// <summary>A finished image file.</summary>
internal sealed record Sheet(Rendition Rendition, int PixelWidth, int PixelHeight, OutputFile File, Address Address);

/// <summary>One layout, in CSS pixels, and the files that show it.</summary>
internal sealed record Atlas(int Width, int Height, IReadOnlyList<Sheet> Sheets);

/// <summary>A sprite, its place, and those sheets of its atlas that it is in.</summary>
internal sealed record PlacedSprite(Sprite Sprite, int X, int Y, Atlas Atlas, IReadOnlyList<Sheet> Sheets);

internal sealed record PackedGroup(Group Group, IReadOnlyList<Atlas> Atlases, IReadOnlyList<PlacedSprite> Placed)
{
    public IEnumerable<Sheet> Sheets => Atlases.SelectMany(atlas => atlas.Sheets);

    /// <summary>The sprites that get a class.</summary>
    public IEnumerable<PlacedSprite> Named => Placed.Where(placed => placed.Sprite.Name is not null);

    /// <summary>Those of the group's first sheet come first.</summary>
    public IEnumerable<Placement> Placements() => Placed
        .Where(placed => placed.Sprite.Name is null)
        .OrderBy(placed => !ReferenceEquals(placed.Atlas, Atlases[0]))
        .Select(PlacementOf);

    private Placement PlacementOf(PlacedSprite placed)
    {
        var (sprite, x, y, atlas, sheets) = placed;
        var (top, right, bottom, left) = sprite.Request.Edges.Bleed;
        var key = new GroupEntry(Group.Name, sprite.Request).Key;
        var (width, height) = (sprite.Width - left - right, sprite.Height - top - bottom);
        return new Placement(key, x + left, y + top, width, height, atlas.Width, atlas.Height, sheets[0].Address);
    }
}
