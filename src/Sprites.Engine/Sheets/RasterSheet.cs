using Sprites.Engine.Css.Values;
using Sprites.Engine.Diagnostics;
using Sprites.Engine.Groups;
using Sprites.Engine.Raster;
using Sprites.Engine.Requests;
using Sprites.Engine.Storage;
using Sprites.Engine.Text;
using Sprites.Engine.Vector;

namespace Sprites.Engine.Sheets;

/// <summary>Composes and encodes one raster sheet.</summary>
internal sealed class RasterSheet(SheetLayout layout, Rendition rendition, Group group, Project project, Report report)
{
    private readonly SheetFormat format = FileNames.FormatOf(group.Settings);
    private readonly int width = Numbers.Ceiling(layout.Page.Width * rendition.Scale);
    private readonly int height = Numbers.Ceiling(layout.Page.Height * rendition.Scale);
    private bool losesTransparency;

    public Sheet Draw(string suffix, Memo memo)
    {
        var effort = new Effort(
            group.Settings.Get(Settings.Quality),
            group.Settings.Get(Settings.Colors),
            group.Settings.Get(Settings.Compression)
        );
        var encoded = SheetEncoder.Encode(
            project.NamesOnly ? Mosaic.Of(new Pixels(1, 1)) : Compose(),
            format,
            effort,
            memo
        );
        var (parts, bytes) = (layout.SavingsOf(rendition), encoded.Content.Length);
        var served = FileNames.Place(
            group,
            layout.Suffix + suffix,
            encoded.Content,
            encoded.Extension,
            parts.Summary($"{width}x{height}", bytes),
            project
        );

        var name = project.Relative(served.Address.Place);
        if (losesTransparency && !group.Settings.Has(Settings.Background))
            report.Add(Problems.TransparencyLost(name), group.Origin);
        if (parts.HasPhotos && format != SheetFormat.Jpeg && bytes > (2 * parts.Bytes) + 4096)
            report.Add(Problems.SheetOutweighsParts(name, bytes, parts.Bytes), group.Origin);
        return new Sheet(rendition, width, height, served);
    }

    private Mosaic Compose()
    {
        var members = layout.In(rendition);
        var tiles = new Tile[members.Count];
        Cores.For(members.Count, i =>
        {
            var (slot, x, y) = members[i];
            var pixels = report.Try(slot.Sprite.Request.Origin, () => PixelsOf(slot.Sprite)) ?? new Pixels(1, 1);
            tiles[i] = new Tile(pixels, Start(x, width - pixels.Width), Start(y, height - pixels.Height));
            if (format == SheetFormat.Jpeg && !pixels.IsOpaque)
                losesTransparency = true;
        });

        var sheet = new Mosaic(width, height, tiles);
        var ground = group.Settings.Get(Settings.Background);
        if (ground is null && format != SheetFormat.Jpeg)
            return sheet;

        var flat = sheet.Flatten();
        flat.PutOn(ground ?? Colour.White);
        if (format == SheetFormat.Jpeg)
            flat.PutOn(Colour.White);
        return Mosaic.Of(flat);

        int Start(int place, int latest) => Math.Min(latest, (int)Math.Round(place * rendition.Scale));
    }

    private Pixels PixelsOf(Sprite sprite)
    {
        var (wide, high) = (sprite.Width * rendition.Scale, sprite.Height * rendition.Scale);
        if (sprite.Bitmaps.Count == 0)
            return Rasteriser.Draw(sprite.Icon!.Drawing!, wide, high, sprite.Files[0].Path);

        var source = sprite.Bitmaps.FirstOrDefault(bitmap => bitmap.Density == rendition.Scale) ?? sprite.Bitmaps[^1];
        return Resampler.Resize(source.Pixels, Numbers.Ceiling(wide), Numbers.Ceiling(high));
    }
}
