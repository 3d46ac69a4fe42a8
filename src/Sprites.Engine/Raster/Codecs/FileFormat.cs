namespace Sprites.Engine.Raster.Codecs;

/// <summary>A format that images are read in, with all that later stages need to know of it.</summary>
/// <param name="name">As messages spell it.</param>
/// <param name="mediaType">For data URLs.</param>
/// <param name="hasSignature">Tells by the first bytes whether a file has this format.</param>
/// <param name="open">Makes a decoder from a file's path and content. SVG has none, since it stays markup.</param>
internal sealed class FileFormat(
    string name,
    string mediaType,
    Func<byte[], bool> hasSignature,
    Func<string, byte[], ImageDecoder>? open
)
{
    public string Name => name;

    public string MediaType => mediaType;

    public bool IsVector => open is null;

    /// <summary>If not, a file of this format must never reach a page as it is.</summary>
    public bool IsShownByBrowsers { get; init; } = true;

    /// <summary>Whether browsers may decode one file to different pixels.</summary>
    public bool VariesByBrowser { get; init; }

    /// <summary>Whether its files may be lossy, so that their pixels take far more room in a lossless sheet.</summary>
    public bool MayBeLossy { get; init; }

    public bool Matches(byte[] content) => hasSignature(content);

    /// <summary>Reads the header of a raster file. The path is only for messages.</summary>
    public ImageDecoder Open(string path, byte[] content) => open!(path, content);

    public override string ToString() => name;
}
