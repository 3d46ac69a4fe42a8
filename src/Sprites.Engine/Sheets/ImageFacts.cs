using Sprites.Engine.Diagnostics;
using Sprites.Engine.Raster;
using Sprites.Engine.Vector.Document;

namespace Sprites.Engine.Sheets;

/// <summary>What can be told of an image without decoding its pixels. Sizes are in its own pixels.</summary>
internal sealed record ImageFacts(double Width, double Height)
{
    public bool IsAnimated { get; init; }

    public bool IsPhoto { get; init; }

    public bool IsVector { get; init; }

    /// <summary>False for an SVG that has only proportions.</summary>
    public bool HasNaturalSize { get; init; } = true;

    /// <summary>False for an SVG that keeps its proportions at any size.</summary>
    public bool Stretches { get; init; } = true;

    public static ImageFacts Of(string path, byte[] content)
    {
        var format = FileFormats.Detect(path, content);
        if (format == FileFormat.Svg)
            return Viewport.Of(SvgReader.Read(path, content, new Report())).Facts;

        if (format == FileFormat.Psd && new Photoshop.PsdFile(path, content) is var document)
            return new ImageFacts(document.Width, document.Height);

        using var image = new RasterFile(path, content, format);
        return new ImageFacts(image.Width, image.Height)
        {
            IsAnimated = image.IsAnimated,
            IsPhoto = format == FileFormat.Jpeg,
        };
    }
}
