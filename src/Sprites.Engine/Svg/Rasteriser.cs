using System.Text;
using SkiaSharp;
using Sprites.Engine.Diagnostics;
using Sprites.Engine.Raster;
using Sprites.Engine.Svg.Document;
using Sprites.Engine.Text;
using Svg;
using Svg.Model;
using Svg.Skia;

namespace Sprites.Engine.Svg;

/// <summary>Draws icons with Svg.Skia, which must only see documents that are checked and sized.</summary>
internal static class Rasteriser
{
    private const double CanvasSide = 1000;

    /// <summary>The icon as a document of its own.</summary>
    public static string Prepare(SvgNode root, Viewport viewport, string path, Report report)
    {
        if (root.Elements().Exists(element => element.Name == "text"))
            report.Add(Problems.TextNotDrawn(), new Origin(path, 1, 1));

        // Svg.Skia rounds the size of a document, which a large one hardly notices.
        var zoom = CanvasSide / Math.Max(viewport.Width, viewport.Height);
        var size = Icon.Size(
            Math.Max(1, Math.Round(viewport.Width * zoom)),
            Math.Max(1, Math.Round(viewport.Height * zoom))
        );
        var beyond = new List<string>();
        var plain = new RasterDialect(beyond.Add).Copy(root);
        if (beyond.Count > 0)
            report.Add(Problems.NotRasterised(string.Join(", ", beyond.Distinct().Take(4))), new Origin(path, 1, 1));
        return $"<svg xmlns=\"{SvgNames.Namespace}\"{size}{SvgWriter.Attributes(plain)}>"
            + $"{SvgWriter.Content(plain)}</svg>";
    }

    /// <summary>Fills that many pixels, of which the last may be partly covered.</summary>
    public static Pixels Draw(string drawing, double width, double height, string path)
    {
        Pixels.CheckSize(path, width, height);
        using var svg = new SKSvg();

        // Left alone, it reads local files and makes requests.
        var options = new SvgDocumentLoadOptions
        {
            ProcessingMode = SvgProcessingMode.SecureStatic,
            ExternalResources = SvgExternalResourcePolicy.SameDocumentAndDataOnly,
        };
        try
        {
            var picture = svg.Load(
                new MemoryStream(Encoding.UTF8.GetBytes(drawing)),
                new SvgParameters(null, null, null, options)
            );
            return Painting.Draw(Numbers.Ceiling(width), Numbers.Ceiling(height), canvas =>
            {
                var whole = SKRect.Create((float)width, (float)height);
                canvas.ClipRect(whole, antialias: true);
                if (picture is null)
                    return;
                canvas.Scale(whole.Width / picture.CullRect.Width, whole.Height / picture.CullRect.Height);
                canvas.DrawPicture(picture);
            });
        }
        catch (Exception error) when (error.GetBaseException() is not (DllNotFoundException or OutOfMemoryException))
        {
            throw Problems.CannotRasterise(path, error.Message).Exception();
        }
    }
}
