using Sprites.Engine.Diagnostics;
using Sprites.Engine.Files;
using Sprites.Engine.Loading;
using Sprites.Engine.Model.Configuration;
using Sprites.Engine.Model.Images;
using Sprites.Engine.Model.Requests;
using Sprites.Engine.Model.Results;
using Sprites.Engine.Outputs.Classes;
using Sprites.Engine.Outputs.Code;
using Sprites.Engine.Svg;
using Sprites.Engine.Svg.Normalising;
using Sprites.Engine.Text;
using Sprites.Protocol;

namespace Sprites.Engine.Outputs.Catalogs;

/// <summary>The records of the <see cref="CatalogFormat"/> for a group.</summary>
internal sealed class CatalogRecords(GroupStyles styles, Project project, Func<Address, string> urlOf)
{
    private readonly Dictionary<Address, string> urls = [];

    public Address? Stylesheet { get; init; }

    /// <summary>The web path of the CSS that its icons have.</summary>
    public string? IconCss { get; init; }

    /// <summary>False for a preview, which has all markup and uses no other host.</summary>
    public bool IsForApp { get; init; }

    public IEnumerable<string[]> All() => styles.Packed.Named.Select(OfSprite).Prepend(OfGroup());

    private static string DefaultAttributes(SettingValues settings) =>
        string.Concat(
            (settings.Get(Settings.IconAttributes) ?? [])
                .Concat(settings.Get(Settings.IconClass) is { } classes ? [("class", classes)] : [])
                .Select(each => $" {each.Item1}=\"{Markup.Escape(each.Item2)}\"")
        );

    private static string Fragment(PlacedSprite placed, Func<Address, string> url, params VectorMode[] modes) =>
        placed.VectorFiles.FirstOrDefault(file => modes.Contains(file.Mode)) is { } found
            ? url(found.WebFile.Address) + "#" + Uri.EscapeDataString(placed.Sprite.Id)
            : "";

    private string[] OfGroup()
    {
        var shown = styles.Packed.Named.FirstOrDefault(placed => placed.Sheets.Count > 0) is { } placed
            ? styles.StyleOf(placed)
            : null;
        return
        [
            CatalogFormat.Group,
            styles.Group.Name,
            project.IsLibrary ? project["PackageId"] : "",
            Stylesheet is null ? "" : Local(Stylesheet),
            (shown?.Vector ?? shown?.Rasters.FirstOrDefault()) is { } first ? Public(first.Address) : "",
            shown is { Vector: null, Rasters: [var lowest, _, ..] }
                ? $"(max-resolution: {Numbers.Format(lowest.Resolution.Density)}dppx)"
                : "",
            TypedNames.AreWanted(project) ? $"{project.ClassName}.{styles.Group.CodeName}" : "",
            project.IsRelease || styles.Group.Unused.Count == 0 ? "" : styles.Group.WholeHash,
            project["MarkupKinds"],
        ];
    }

    private string[] OfSprite(PlacedSprite placed, int index)
    {
        var (sprite, style) = (placed.Sprite, styles.StyleOf(placed));
        var icon =
            sprite.Bitmaps.Count == 0 ? (sprite.Animation is null ? sprite.Icon : null)
            : placed.SheetSet is null ? IconMaker.Embed(sprite.Bitmaps[^1].Pixels, sprite.Width, sprite.Height)
            : null;
        var sheet = style.Vector ?? style.Rasters.LastOrDefault();
        var (size, attributes) = (sprite.Settings.Get(Settings.IconSize) ?? "", DefaultAttributes(sprite.Settings));
        var (name, look) = ($"{styles.Group.Name}/{sprite.Id}", ContentHash.Of($"{sprite.Look}{size}{attributes}"));
        if (IsForApp && project.ClientSprites.GetValueOrDefault(name, look) != look)
            throw Problems.ClientHasName(name).Exception(OriginInProject(sprite));
        var apart = IconCss is null ? null : icon?.ExtractedStyles;

        // Without a URL the runtime writes the markup itself. That works offline, and in a watched app that started
        // before the set had a sheet.
        var isLinked = !project.IsMissingOffline("svg") && !(project.IsWatched && sprite.Request.SetIcon is not null);
        var isInSheet = isLinked && IsInSheet(placed, icon);
        string?[] traits =
        [
            sprite.Request.SetIcon is null ? null : CatalogFormat.LikeText,
            sprite.Request.SetIcon?.IsHidden == true ? CatalogFormat.Hidden : null,
            isInSheet ? CatalogFormat.InSheet : null,
        ];
        return
        [
            CatalogFormat.Sprite,
            sprite.Id,
            styles.Names.Classes(sprite.Name!, sprite.State),
            Numbers.Format(sprite.Width),
            Numbers.Format(sprite.Height),
            sprite.Settings.Get(Settings.Title) ?? "",
            // Browsers refuse a use from another origin, so that URL is never the public one.
            isLinked ? Fragment(placed, Local, VectorMode.Symbol, VectorMode.Defs, VectorMode.Single) : "",
            isLinked ? Fragment(placed, Public, VectorMode.Stack) : "",
            icon?.Attributes ?? "",
            isInSheet ? "" : icon?.Content ?? "",
            sheet is null ? "" : Public(sheet.Address),
            $"{placed.X}",
            $"{placed.Y}",
            $"{placed.SheetSet?.Width ?? 0}",
            $"{placed.SheetSet?.Height ?? 0}",
            // Only its server compares it.
            project.IsClient
                ? look
                : "",
            icon?.LinkObstacle is not { } obstacle ? ""
            : obstacle.WorksAsPageSymbol ? CatalogFormat.NeedsPage
            : CatalogFormat.NeedsInlining,
            apart is null ? "" : Address.Encode(project.BasePath + IconCss),
            apart?.Attributes ?? "",
            apart?.Content ?? "",
            styles.CodeNames[index] ?? "",
            size,
            attributes,
            string.Join(' ', traits.OfType<string>()),
        ];
    }

    // An icon of a set differs by a setting of this project.
    private Origin OriginInProject(Sprite sprite) =>
        sprite.Request.SetIcon is null
            ? sprite.Request.Origin
            : sprite.Settings.All.Select(value => value.Origin).FirstOrDefault(at => at.File == project.File)
                ?? new(project.File);

    // A library keeps its markup, since the app that uses it may have an older runtime, or no web server.
    private bool IsInSheet(PlacedSprite placed, Icon? icon) =>
        IsForApp
        && project is { IsWeb: true, IsLibrary: false, IsWatched: false }
        && icon is { LinkObstacle: null }
        && !placed.Sprite.Request.MayBeWrittenOut
        && placed.VectorFiles is [{ Mode: VectorMode.Symbol } symbols, ..]
        && project.WebPath(symbols.WebFile.Address.Place) is not null
        && !icon.Content.Contains(Isolation.Prefix, StringComparison.Ordinal)
        && !icon.Content.Contains("<symbol", StringComparison.Ordinal);

    private string Public(Address address) => (IsForApp ? address.PublicUrl : null) ?? Local(address);

    private string Local(Address address) =>
        urls.TryGetValue(address, out var url) ? url : urls[address] = urlOf(address);
}
