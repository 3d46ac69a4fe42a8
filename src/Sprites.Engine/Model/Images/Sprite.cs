using Sprites.Engine.Model.Configuration;
using Sprites.Engine.Model.Groups;
using Sprites.Engine.Raster;
using Sprites.Engine.Raster.Codecs;
using Sprites.Engine.Svg;

namespace Sprites.Engine.Model.Images;

/// <summary>The pixels of a sprite for one density.</summary>
internal sealed record Bitmap(double Density, Pixels Pixels);

/// <summary>A file that a sprite was made of. The SHA-256 checksum is there if an output needs it.</summary>
internal sealed record SourceFile(string Path, double Density, long Bytes, FileFormat Format, string Checksum);

/// <summary>A loaded sprite. Its size is in CSS pixels.</summary>
internal sealed record Sprite(SpriteRequest Request, double Width, double Height)
{
    public string? Name { get; init; } = Request.Name;

    /// <summary>Lowest density first. An SVG has none.</summary>
    public IReadOnlyList<Bitmap> Bitmaps { get; init; } = [];

    /// <summary>An SVG, or a raster image in a group whose modes need it as one.</summary>
    public Icon? Icon { get; init; }

    /// <summary>Equal for sprites that look the same, so that they can share a place.</summary>
    public object Look { get; init; } = "";

    /// <summary>Lowest density first.</summary>
    public IReadOnlyList<SourceFile> Files { get; init; } = [];

    public Frame? Frame { get; init; }

    /// <summary>Set on the sprite that stands for a whole animation.</summary>
    public Animation? Animation { get; init; }

    public LayerOrigin? Layer { get; init; }

    public string? State => Request.State;

    public SettingValues Settings => Request.Settings;

    /// <summary>Unique in its group: the id of its symbol and its name in outputs.</summary>
    public string Id => State is null ? Name! : $"{Name}~{State}";
}
