namespace Sprites.Engine.Raster.Codecs;

/// <summary>One of the images in a raster file: usually all of it, or else a frame, a cell or a layer.</summary>
internal sealed record DecodedImage(Pixels Pixels)
{
    /// <summary>Null if the sprite is to be named after the file.</summary>
    public string? Name { get; init; }

    /// <summary>The name of the animation that it is a frame of, if the file itself says so.</summary>
    public string? Animation { get; init; }

    /// <summary>How long it shows as a frame, if the file says so.</summary>
    public double? Milliseconds { get; init; }

    public LayerOrigin? Layer { get; init; }
}

/// <summary>Where an image was in a layered document. The name is empty for the whole document.</summary>
internal sealed record LayerOrigin(
    string Name,
    (int X, int Y, int Width, int Height) Bounds,
    int DocumentWidth,
    int DocumentHeight
);
