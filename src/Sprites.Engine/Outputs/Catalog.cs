using Sprites.Engine.Files;
using Sprites.Engine.Model.Configuration;
using Sprites.Engine.Model.Requests;
using Sprites.Engine.Model.Results;
using Sprites.Engine.Outputs.Classes;
using Sprites.Engine.Text;
using Sprites.Protocol;

namespace Sprites.Engine.Outputs;

/// <summary>
/// Writes the <see cref="CatalogFormat"/>, by which tag helpers and components show a group without reading a file.
/// </summary>
internal static class Catalog
{
    public static OutputFile Write(GroupStyles styles, Address? stylesheet, Project project)
    {
        var path = project.StatePath(StateLayout.Catalogs, CatalogFormat.ResourcePrefix + styles.Group.Name + ".txt");
        var content = Content.Of(Lines(styles, stylesheet, project));
        return new OutputFile(path, OutputRole.Resource, content, styles.Group.Origin);
    }

    private static IEnumerable<string> Lines(GroupStyles styles, Address? stylesheet, Project project)
    {
        var urls = new Dictionary<Address, string>();
        var shown = styles.StyleOf(
            styles.Packed.Named.FirstOrDefault(placed => placed.Sheets.Count > 0) ?? styles.Packed.Named[0]
        );
        yield return Records.Line(
            CatalogFormat.Group,
            styles.Group.Name,
            project.IsLibrary ? project["PackageId"] : "",
            stylesheet?.AppUrl(project) ?? "",
            (shown.Vector ?? shown.Rasters.FirstOrDefault()) is { } first ? Public(first.Address) : "",
            shown is { Vector: null, Rasters: [var lowest, _, ..] }
                ? $"(max-resolution: {Numbers.Format(lowest.Resolution.Density)}dppx)"
                : ""
        );
        foreach (var placed in styles.Packed.Named)
        {
            var (sprite, style) = (placed.Sprite, styles.StyleOf(placed));
            var icon = sprite.Bitmaps.Count == 0 && sprite.Animation is null ? sprite.Icon : null;
            var sheet = style.Vector ?? style.Rasters.LastOrDefault();

            // Browsers refuse a use from another origin, so that URL is never the public one.
            yield return Records.Line(
                CatalogFormat.Sprite,
                sprite.Id,
                styles.Names.Classes(sprite.Name!, sprite.State),
                Numbers.Format(sprite.Width),
                Numbers.Format(sprite.Height),
                sprite.Settings.Get(Settings.Title) ?? "",
                Fragment(placed, Local, VectorMode.Symbol, VectorMode.Defs, VectorMode.Single),
                Fragment(placed, Public, VectorMode.Stack),
                icon?.Attributes ?? "",
                icon?.Content ?? "",
                sheet is null ? "" : Public(sheet.Address),
                $"{placed.X}",
                $"{placed.Y}",
                $"{placed.SheetSet?.Width ?? 0}",
                $"{placed.SheetSet?.Height ?? 0}"
            );
        }

        string Public(Address address) => address.PublicUrl ?? Local(address);

        string Local(Address address) =>
            urls.TryGetValue(address, out var url) ? url : urls[address] = address.AppUrl(project);
    }

    private static string Fragment(PlacedSprite placed, Func<Address, string> url, params VectorMode[] modes) =>
        placed.VectorFiles.FirstOrDefault(file => modes.Contains(file.Mode)) is { } found
            ? url(found.WebFile.Address) + "#" + Uri.EscapeDataString(placed.Sprite.Id)
            : "";
}
