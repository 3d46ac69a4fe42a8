using Sprites.Engine.Diagnostics;
using Sprites.Engine.Raster.Codecs;

namespace Sprites.Engine.Photoshop;

/// <summary>Decodes PSD and PSB files.</summary>
internal sealed class PsdDecoder(string path, byte[] content) : ImageDecoder
{
    private readonly PsdFile file = new(path, content);

    public override int Width => file.Width;

    public override int Height => file.Height;

    public static ImageDecoder Open(string path, byte[] content) => new PsdDecoder(path, content);

    public override List<DecodedImage> Decode(string? layers, Action<Problem> warn) =>
        new PsdImages(file, warn).Of(layers);
}
