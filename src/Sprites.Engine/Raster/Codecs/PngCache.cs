using System.Collections.Concurrent;
using Sprites.Engine.Raster.Png;

namespace Sprites.Engine.Raster.Codecs;

/// <summary>
/// Keeps PNG files in memory by their pixels. A Release build needs each twice: once for wwwroot, and once to compare
/// it with the other encodings.
/// </summary>
internal sealed class PngCache
{
    private readonly ConcurrentDictionary<string, byte[]> files = new();

    public byte[] Write(TiledImage image, Compression compression) =>
        files.GetOrAdd($"{compression} {image.Signature}", _ => PngWriter.Write(image, compression));
}
