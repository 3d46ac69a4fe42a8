using Sprites.Engine.Css.Values;
using Sprites.Engine.Diagnostics;
using Sprites.Engine.Files;
using Sprites.Engine.Model.Configuration;
using Sprites.Engine.Model.Groups;
using Sprites.Engine.Model.Images;
using Sprites.Engine.Model.Requests;
using Sprites.Engine.Model.Results;
using Sprites.Engine.Raster;
using Sprites.Engine.Raster.Codecs;
using Sprites.Engine.Raster.Png;
using Sprites.Engine.Svg;
using Sprites.Engine.Text;
using Sprites.Engine.Threads;

namespace Sprites.Engine.Sheets;

/// <summary>Composes and encodes one raster sheet.</summary>
internal sealed class RasterSheet(
    SheetLayout layout,
    Resolution resolution,
    string resolutionSuffix,
    Group group,
    Project project,
    Encodings encodings,
    Report report
)
{
    // A sheet with photos may be twice the size of their files, and this much more, before it is warned of.
    private const int ToleratedBytes = 4096;

    private readonly SheetFormat format = group.Settings.SheetFormat;
    private readonly int width = Numbers.Ceiling(layout.Bin.Width * resolution.Scale);
    private readonly int height = Numbers.Ceiling(layout.Bin.Height * resolution.Scale);
    private readonly string suffix = layout.Suffix + resolutionSuffix;
    private readonly SourceTotals sources = layout.SourcesOf(resolution);
    private readonly EncoderOptions options = new(
        group.Settings.Get(Settings.Quality),
        group.Settings.Get(Settings.Colors),
        group.Settings.Get(Settings.Compression)
    );

    private bool losesTransparency;

    private TiledImage Image => field ??= project.NamesOnly ? TiledImage.Of(new Pixels(1, 1)) : Compose();

    /// <summary>Gives the sheet as wwwroot has it in every configuration.</summary>
    public Sheet Draw()
    {
        var encoded = encodings.Encode(group.Name + suffix, Image, format, options);
        var sheet = SheetOf(encoded);
        var bytes = encoded.Bytes.Length;
        var name = project.Relative(sheet.Address.Place);
        if (project.IsMissingOffline(encoded.Extension))
            report.Add(Problems.MissingOffline(name, encoded.Extension), project.ServiceWorker);
        if (losesTransparency && !group.Settings.Has(Settings.Background))
            report.Add(Problems.TransparencyLost(name), group.Origin);
        if (sources.HasPhotos && format != SheetFormat.Jpeg && bytes > (2 * sources.Bytes) + ToleratedBytes)
            report.Add(Problems.SheetOutweighsParts(name, bytes, sources.Bytes), group.Origin);
        return sheet;
    }

    /// <summary>Gives the same pixels in the smallest file, which a Release build serves.</summary>
    public Sheet DrawSmallest()
    {
        var name = group.Name + suffix;
        var encoded = project.IsMissingOffline("webp")
            ? encodings.Encode(name, Image, SheetFormat.Png, options with { Compression = Compression.Best })
            : encodings.Encode(name, Image, SheetFormat.Auto, options with { Effort = Effort.Utmost });
        return SheetOf(encoded);
    }

    private Sheet SheetOf(EncodedImage encoded)
    {
        var summary = sources.Summary($"{width}x{height}", encoded.Bytes.Length);
        var file = FileNames.Place(group, suffix, new Content(encoded.Bytes), encoded.Extension, summary, project);
        return new Sheet(resolution, width, height, file);
    }

    private TiledImage Compose()
    {
        var members = layout.In(resolution);
        var tiles = new Tile[members.Count];
        Cores.For(members.Count, i =>
        {
            var (slot, x, y) = members[i];
            var pixels = report.Try(slot.Sprite.Request.Origin, () => PixelsOf(slot.Sprite)) ?? new Pixels(1, 1);
            tiles[i] = new Tile(pixels, Start(x, width - pixels.Width), Start(y, height - pixels.Height));
            if (format == SheetFormat.Jpeg && !pixels.IsOpaque)
                losesTransparency = true;
        });

        var sheet = new TiledImage(width, height, tiles);
        var ground = group.Settings.Get(Settings.Background);
        if (ground is null && format != SheetFormat.Jpeg)
            return sheet;

        var flat = sheet.Flatten();
        flat.PutOn(ground ?? Colour.White);
        if (format == SheetFormat.Jpeg)
            flat.PutOn(Colour.White);
        return TiledImage.Of(flat);

        int Start(int place, int latest) => Math.Min(latest, (int)Math.Round(place * resolution.Scale));
    }

    private Pixels PixelsOf(Sprite sprite)
    {
        var (wide, high) = (sprite.Width * resolution.Scale, sprite.Height * resolution.Scale);
        if (sprite.Bitmaps.Count == 0)
            return Rasteriser.Draw(sprite.Icon!.Drawing!, wide, high, sprite.Files[0].Path);

        var source = sprite.Bitmaps.FirstOrDefault(bitmap => bitmap.Density == resolution.Scale) ?? sprite.Bitmaps[^1];
        return Resampler.Resize(source.Pixels, Numbers.Ceiling(wide), Numbers.Ceiling(high));
    }
}
