using Sprites.Engine.Groups;

namespace Sprites.Engine.Sheets;

/// <summary>One of the files that show the same layout.</summary>
internal sealed record Rendition(double Density)
{
    /// <summary>Pixels of the file per CSS pixel of the layout.</summary>
    public double Scale => Density;

    public string Suffix => Groups.Density.Mark(Density);

    /// <summary>The renditions that a sprite is in. Densities are derived only downwards.</summary>
    public static Rendition[] Of(Sprite sprite, Group group)
    {
        var own = sprite.Bitmaps.Select(bitmap => bitmap.Density);
        var wanted = sprite.Name is null ? [] : group.Settings.Get(Settings.Densities) ?? [];
        var derived = wanted.Where(density => density < sprite.Bitmaps[^1].Density);
        return [.. own.Union(derived).Order().Select(density => new Rendition(density))];
    }
}
