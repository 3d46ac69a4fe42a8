using Sprites.Engine.Diagnostics;

namespace Sprites.Engine.Raster.Codecs;

/// <summary>An open raster file of any format. Its size is known at once, and pixels are decoded on request.</summary>
internal abstract class ImageDecoder : IDisposable
{
    public abstract int Width { get; }

    public abstract int Height { get; }

    public virtual bool IsAnimated => false;

    /// <summary>Whether it has a profile or a colour space other than sRGB, from which decoding converts it.</summary>
    public virtual bool HasOwnColours => false;

    /// <summary>Gives the whole picture as one image without a name, or else the layers that are asked for.</summary>
    /// <param name="layers">The Layers setting, if any. A format without layers ignores it.</param>
    /// <param name="warn">Is told of what the file has that cannot be drawn.</param>
    public abstract List<DecodedImage> Decode(string? layers, Action<Problem> warn);

    /// <summary>Gives each frame of an animated file, or null if the decoder cannot take the file apart.</summary>
    public virtual List<DecodedImage>? Frames() => null;

    public virtual void Dispose() { }
}
