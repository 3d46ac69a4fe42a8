using Sprites.Engine.Css.Values;
using Sprites.Engine.Diagnostics;
using Sprites.Engine.Groups;
using Sprites.Engine.Raster;
using Sprites.Engine.Requests;
using Sprites.Engine.Text;

namespace Sprites.Engine.Sheets;

/// <summary>Composes and encodes one raster sheet.</summary>
internal static class RasterSheet
{
    public static Sheet Draw(SheetLayout layout, Rendition rendition, Group group, Project project, Report report)
    {
        var (width, height) = (Numbers.Ceiling(layout.Page.Width * rendition.Scale), Numbers.Ceiling(layout.Page.Height * rendition.Scale));
        var format = FileNames.FormatOf(group.Settings);
        var (encoded, hasAlpha) = (new EncodedImage([], format == SheetFormat.Jpeg ? "jpg" : ValueKinds.Spelling(format)), false);
        if (!project.NamesOnly)
        {
            var sheet = new Pixels(width, height);
            hasAlpha = Compose(sheet, layout, rendition, checksAlpha: format == SheetFormat.Jpeg);
            if (group.Settings.Get(Settings.Background) is { } ground)
                sheet.PutOn(ground);
            if (format == SheetFormat.Jpeg)
                sheet.PutOn(Colour.White);
            encoded = SheetEncoder.Encode(sheet, format, group.Settings.Get(Settings.Quality));
        }

        var (file, address) = FileNames.Place(group, layout.Suffix + rendition.Suffix, encoded.Extension, encoded.Content, project);
        var (bytes, parts) = (encoded.Content.Length, layout.SourceBytes(rendition));
        if (hasAlpha && !group.Settings.Has(Settings.Background))
            report.Add(Problems.TransparencyLost(project.Relative(address.Place)), group.Origin);
        if (format != SheetFormat.Jpeg && bytes > (2 * parts) + 8192 && layout.Slots.TrueForAll(slot => slot.Sprite.Bitmaps.Count > 0))
            report.Add(Problems.SheetOutweighsParts(project.Relative(address.Place), bytes, parts), group.Origin);
        return new Sheet(rendition, width, height, file with { Summary = layout.Summary(rendition, width, height, bytes) }, address);
    }

    /// <summary>Returns whether any sprite has transparency, if asked to check.</summary>
    private static bool Compose(Pixels sheet, SheetLayout layout, Rendition rendition, bool checksAlpha)
    {
        var members = layout.In(rendition);
        var hasAlpha = false;
        Cores.For(members.Count, i =>
        {
            var (slot, place) = members[i];
            var pixels = PixelsAt(slot.Sprite, rendition.Scale);
            pixels.CopyTo(sheet, (int)Math.Round(place.X * rendition.Scale), (int)Math.Round(place.Y * rendition.Scale));
            if (checksAlpha && !pixels.IsOpaque)
                hasAlpha = true;
        });
        return hasAlpha;
    }

    private static Pixels PixelsAt(Sprite sprite, double scale)
    {
        var (width, height) = (Numbers.Ceiling(sprite.Width * scale), Numbers.Ceiling(sprite.Height * scale));
        var source = sprite.Bitmaps.FirstOrDefault(bitmap => bitmap.Density == scale) ?? sprite.Bitmaps[^1];
        return Resampler.Resize(source.Pixels, width, height);
    }
}
