using Sprites.Engine.Groups;
using Sprites.Engine.Raster;

namespace Sprites.Engine.Sheets;

/// <summary>The pixels of a sprite for one density.</summary>
internal sealed record Bitmap(double Density, Pixels Pixels);

internal sealed record SourceFile(string Path, double Density, long Bytes);

/// <summary>A loaded sprite. Its size is in CSS pixels.</summary>
internal sealed record Sprite(SpriteRequest Request, double Width, double Height)
{
    public string? Name { get; init; } = Request.Name;

    /// <summary>Lowest density first.</summary>
    public IReadOnlyList<Bitmap> Bitmaps { get; init; } = [];

    /// <summary>Equal for sprites that look the same, so that they can share a place.</summary>
    public string Look { get; init; } = "";

    /// <summary>Lowest density first.</summary>
    public IReadOnlyList<SourceFile> Files { get; init; } = [];

    public string? State => Request.State;
}
