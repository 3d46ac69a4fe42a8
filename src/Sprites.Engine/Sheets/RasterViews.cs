using System.Globalization;
using System.Text;
using Sprites.Engine.Files;
using Sprites.Engine.Raster;
using Sprites.Engine.Raster.Codecs;
using Sprites.Engine.Svg;
using Sprites.Engine.Svg.Document;
using Sprites.Engine.Text;
using Sprites.Engine.Threads;

namespace Sprites.Engine.Sheets;

/// <summary>A raster image for a view file. Without pixels, it is embedded as the file that it is.</summary>
internal sealed record ViewSource(string Id, byte[] Content, FileFormat Format, Pixels? Pixels);

/// <summary>
/// Writes a view file of raster images: an SVG of their common size, with a view onto each. The images lie below each
/// other. They are joined into strips where that compresses better, and else embedded as their own files.
/// </summary>
internal sealed class RasterViews(int width, int height, Func<TiledImage, EncodedImage> encode)
{
    private const int TallestStrip = 4096;

    private readonly StringBuilder views = new();
    private readonly StringBuilder images = new();
    private int top;

    // When a browser scales an image down, it blends in rows from beyond its edge, and more of them for a larger image.
    // So the first and last rows are repeated this often.
    private int Gutter => Math.Clamp(height / 8, 1, 32);

    private int Step => height + (2 * Gutter);

    public string Write(List<ViewSource> sources, double density)
    {
        var alike = sources.GroupBy(each => each.Pixels?.Hash ?? ContentHash.Of(each.Content)).ToList();
        var decoded = alike.ToLookup(same => same.First().Pixels is not null);
        var strips = decoded[true].Chunk(Math.Max(1, TallestStrip / Step)).ToList();
        foreach (var (members, encoded) in strips.Zip(Cores.Map(strips, isParallel: true, Encode)))
            AddStrip(members, encoded);
        foreach (var same in decoded[false])
            AddFile(same);

        return $"<svg xmlns=\"{SvgNames.Namespace}\"{Icon.Size(width / density, height / density)} "
            + $"viewBox=\"0 0 {width} {height}\" preserveAspectRatio=\"none\">{views}{images}</svg>\n";
    }

    private EncodedImage Encode(IGrouping<string, ViewSource>[] members)
    {
        var strip = new Pixels(width, members.Length * Step);
        for (var y = 0; y < strip.Height; y++)
            members[y / Step].First().Pixels!.Row(Math.Clamp((y % Step) - Gutter, 0, height - 1)).CopyTo(strip.Row(y));

        return encode(TiledImage.Of(strip));
    }

    private void AddStrip(IGrouping<string, ViewSource>[] members, EncodedImage encoded)
    {
        var files = Array.ConvertAll(members, same => same.First());
        var filesAreSmaller = files.Sum(file => file.Content.Length) < encoded.Bytes.Length;
        if (filesAreSmaller && files.All(file => file.Format.IsShownByBrowsers))
        {
            Array.ForEach(members, AddFile);
            return;
        }

        AddImage(members.Length * Step, DataUrls.Of(encoded.Bytes, "image/" + encoded.Extension), top);
        foreach (var same in members)
            AddViews(same);
    }

    private void AddFile(IGrouping<string, ViewSource> same)
    {
        AddImage(height, DataUrls.Of(same.First().Content, same.First().Format.MediaType), top + Gutter);
        AddViews(same);
    }

    private void AddImage(int rows, string url, int y) =>
        images.Append(CultureInfo.InvariantCulture, $"<image y=\"{y}\"{Icon.Size(width, rows)} href=\"{url}\"/>");

    private void AddViews(IEnumerable<ViewSource> same)
    {
        foreach (var source in same)
        {
            views.Append(
                CultureInfo.InvariantCulture,
                $"<view id=\"{source.Id}\" viewBox=\"0 {top + Gutter} {width} {height}\"/>"
            );
        }

        top += Step;
    }
}
