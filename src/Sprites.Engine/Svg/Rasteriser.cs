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
    private const int MostFeaturesInMessage = 4;

    /// <summary>Writes the icon as a document that Svg.Skia can draw, and warns of what that leaves out.</summary>
    public static string Prepare(SvgNode root, Viewport viewport, string path, Report report)
    {
        if (root.Elements().Exists(element => element.Name == "text"))
            report.Add(Problems.TextNotDrawn(), new Origin(path, 1, 1));

        // Svg.Skia rounds the size of a document to whole pixels, so the document is made large enough for that not to
        // show.
        var zoom = CanvasSide / Math.Max(viewport.Width, viewport.Height);
        var size = Icon.Size(
            Math.Max(1, Math.Round(viewport.Width * zoom)),
            Math.Max(1, Math.Round(viewport.Height * zoom))
        );
        var unsupported = new List<string>();
        var plain = new RasterDialect(unsupported.Add).Copy(root);
        if (unsupported.Count > 0)
        {
            var features = string.Join(", ", unsupported.Distinct().Take(MostFeaturesInMessage));
            report.Add(Problems.NotRasterised(features), new Origin(path, 1, 1));
        }

        return $"<svg xmlns=\"{SvgNames.Namespace}\"{size}{SvgWriter.Attributes(plain)}>"
            + $"{SvgWriter.Content(plain)}</svg>";
    }

    /// <summary>Draws at this size in pixels. If it has a fraction, the last row or column is partly covered.</summary>
    public static Pixels Draw(string drawing, double width, double height, string path)
    {
        Pixels.CheckSize(path, width, height);
        using var svg = new SKSvg();

        // Without these options, Svg.Skia reads local files and makes web requests.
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
