using Sprites.Engine.Css.Values;
using Sprites.Engine.Diagnostics;
using Sprites.Engine.Groups;
using Sprites.Engine.Raster;
using Sprites.Engine.Requests;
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

    public Sheet Draw(string suffix)
    {
        var effort = new Effort(group.Settings.Get(Settings.Quality), group.Settings.Get(Settings.Colors), group.Settings.Get(Settings.Compression));
        var encoded = SheetEncoder.Encode(project.NamesOnly ? new Pixels(1, 1) : Compose(), format, effort);
        var (parts, bytes) = (layout.SavingsOf(rendition), encoded.Content.Length);
        var served = FileNames.Place(group, layout.Suffix + suffix, encoded, parts.Summary($"{width}x{height}", bytes), project);

        var name = project.Relative(served.Address.Place);
        if (losesTransparency && !group.Settings.Has(Settings.Background))
            report.Add(Problems.TransparencyLost(name), group.Origin);
        if (parts.HasPhotos && format != SheetFormat.Jpeg && bytes > (2 * parts.Bytes) + 4096)
            report.Add(Problems.SheetOutweighsParts(name, bytes, parts.Bytes), group.Origin);
        return new Sheet(rendition, width, height, served);
    }

    private Pixels Compose()
    {
        var sheet = new Pixels(width, height);
        var members = layout.In(rendition);
        Cores.For(members.Count, i =>
        {
            var (slot, place) = members[i];
            var pixels = report.Try(slot.Sprite.Request.Origin, () => PixelsOf(slot.Sprite));
            pixels?.CopyTo(sheet, (int)Math.Round(place.X * rendition.Scale), (int)Math.Round(place.Y * rendition.Scale));
            if (format == SheetFormat.Jpeg && pixels is { IsOpaque: false })
                losesTransparency = true;
        });

        if (group.Settings.Get(Settings.Background) is { } ground)
            sheet.PutOn(ground);
        if (format == SheetFormat.Jpeg)
            sheet.PutOn(Colour.White);
        return sheet;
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
