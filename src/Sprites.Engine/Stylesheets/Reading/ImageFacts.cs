using Sprites.Engine.Diagnostics;
using Sprites.Engine.Model.Images;
using Sprites.Engine.Raster.Codecs;
using Sprites.Engine.Svg.Document;
using Sprites.Engine.Svg.Views;
using Sprites.Engine.Text;

namespace Sprites.Engine.Stylesheets.Reading;

/// <summary>What can be told of an image without decoding its pixels. Sizes are in its own pixels.</summary>
internal sealed record ImageFacts(FileFormat Format, long Bytes, double Width, double Height)
{
    public bool IsAnimated { get; init; }

    public bool IsPhoto => Format == FileFormats.Jpeg;

    public bool IsVector => Format.IsVector;

    /// <summary>False for an SVG that has only proportions.</summary>
    public bool HasNaturalSize { get; init; } = true;

    /// <summary>False for an SVG that keeps its proportions at any size.</summary>
    public bool Stretches { get; init; } = true;

    /// <summary>
    /// A key that is equal for SVG files which a browser sizes alike, and which can so share a view file.
    /// </summary>
    public string? Frame { get; init; }

    /// <summary>A feature of an SVG that would stop working in a file shared with other images, or null.</summary>
    public string? WouldLose { get; init; }

    public static ImageFacts Of(string path, byte[] content)
    {
        var format = FileFormats.Detect(path, content);
        if (format.IsVector)
            return OfSvg(path, content);

        using var image = format.Open(path, content);
        return new ImageFacts(format, content.Length, image.Width, image.Height) { IsAnimated = image.IsAnimated };
    }

    private static ImageFacts OfSvg(string path, byte[] content)
    {
        var root = SvgReader.Read(path, content, new Report());
        var viewport = Viewport.Of(root);
        return new ImageFacts(FileFormats.Svg, content.Length, viewport.Width, viewport.Height)
        {
            HasNaturalSize = viewport.HasNaturalSize,
            Stretches = viewport.Stretches,
            Frame = SvgStack.FrameOf(root),
            IsAnimated = Nestability.IsAnimated(root),
            WouldLose = Nestability.WouldLose(root, TextFile.Xml(content).Text),
        };
    }
}
