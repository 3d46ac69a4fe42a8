using Sprites.Engine.Diagnostics;
using Sprites.Engine.Files;
using Sprites.Engine.Model.Configuration;
using Sprites.Engine.Model.Requests;
using Sprites.Engine.Model.Results;
using Sprites.Engine.Outputs.Classes;
using Sprites.Engine.Svg;
using Sprites.Engine.Text;
using Sprites.Protocol;

namespace Sprites.Engine.Outputs;

/// <summary>
/// Writes the <see cref="CatalogFormat"/>, by which tag helpers and components show a group without reading a file.
/// </summary>
internal static class Catalog
{
    /// <summary>
    /// The resource, and for a server also a file from which its WebAssembly client can learn the group.
    /// </summary>
    public static IEnumerable<OutputFile> Write(GroupStyles styles, Address? stylesheet, Project project)
    {
        var (name, origin) = (styles.Group.Name, styles.Group.Origin);
        var path = project.StatePath(StateLayout.Catalogs, CatalogFormat.ResourcePrefix + name + ".txt");
        var iconCss = IconCss(styles, project);
        if (iconCss is not null)
            yield return iconCss;

        var content = Content.Of(Lines(styles, stylesheet, iconCss?.WebPath, project));
        yield return new OutputFile(path, OutputRole.Resource, content, origin);
        if (project.HasClient)
            yield return OutputFile.ServedAt(CatalogFormat.WebPathOf(name), content, origin, project);
    }

    // An app that is being watched would not serve a file of a new name.
    private static OutputFile? IconCss(GroupStyles styles, Project project)
    {
        var parts = styles
            .Packed.Named.Select(placed => placed.Sprite.Icon?.StyledApart)
            .OfType<StyledApart>()
            .ToList();
        if (parts.Count == 0 || !project.IsWeb || project.IsWatched || project.IsMissingOffline("css"))
            return null;

        var css = Content.Of(parts.Select(each => each.Namespaces).Concat(parts.Select(each => each.Css)).Distinct());
        var name = $"_sprites/{styles.Group.Name.ToLowerInvariant()}{(project.HasClient ? ".server" : "")}.css";
        var webPath = Address.WithVersion(name, css.Hash[..FilePattern.HashLength]);
        return OutputFile.ServedAt(webPath, css, styles.Group.Origin, project) with { IsImmutable = true };
    }

    private static IEnumerable<string> Lines(GroupStyles styles, Address? stylesheet, string? iconCss, Project project)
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

            var (name, look) = ($"{styles.Group.Name}/{sprite.Id}", ContentHash.Of($"{sprite.Look}"));
            if (project.ClientSprites.GetValueOrDefault(name, look) != look)
                throw Problems.ClientHasName(name).Exception(sprite.Request.Origin);

            var apart = iconCss is null ? null : icon?.StyledApart;

            // Browsers refuse a use from another origin, so that URL is never the public one. Without a URL the
            // runtime writes the markup itself, which also works offline.
            var isLinked = !project.IsMissingOffline("svg");
            yield return Records.Line(
                CatalogFormat.Sprite,
                sprite.Id,
                styles.Names.Classes(sprite.Name!, sprite.State),
                Numbers.Format(sprite.Width),
                Numbers.Format(sprite.Height),
                sprite.Settings.Get(Settings.Title) ?? "",
                isLinked ? Fragment(placed, Local, VectorMode.Symbol, VectorMode.Defs, VectorMode.Single) : "",
                isLinked ? Fragment(placed, Public, VectorMode.Stack) : "",
                icon?.Attributes ?? "",
                icon?.Content ?? "",
                sheet is null ? "" : Public(sheet.Address),
                $"{placed.X}",
                $"{placed.Y}",
                $"{placed.SheetSet?.Width ?? 0}",
                $"{placed.SheetSet?.Height ?? 0}",
                look,
                icon?.Demand is not { } demand ? ""
                    : demand.SurvivesInPage ? CatalogFormat.NeedsPage
                    : CatalogFormat.NeedsInlining,
                apart is null ? "" : Address.Encode(project.BasePath + iconCss),
                apart?.Attributes ?? "",
                apart?.Content ?? ""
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
