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

/// <summary>Describes a packed group as a <see cref="GroupCatalog"/>.</summary>
internal sealed class CatalogMaker(GroupStyles styles, Project project, Func<Address, string> localUrlOf)
{
    private readonly Dictionary<Address, string> localUrls = [];

    public Address? Stylesheet { get; init; }

    /// <summary>The web path of the stylesheet that has the CSS of the group's icons, if there is one.</summary>
    public string? IconCss { get; init; }

    /// <summary>False for a preview, which has the markup of every icon and loads nothing from another host.</summary>
    public bool IsForApp { get; init; }

    public GroupCatalog Make()
    {
        var firstInSheet = styles.Packed.Named.FirstOrDefault(placed => placed.Sheets.Count > 0);
        var style = firstInSheet is null ? null : styles.StyleOf(firstInSheet);
        var firstSheet = style?.Vector ?? style?.Rasters.FirstOrDefault();
        return new GroupCatalog
        {
            Name = styles.Group.Name,
            Library = project.IsLibrary ? project["PackageId"] : "",
            StylesheetUrl = Stylesheet is null ? "" : LocalUrl(Stylesheet),
            FirstSheetUrl = firstSheet is null ? "" : PublicUrl(firstSheet.Address),
            FirstSheetMedia = style is { Vector: null, Rasters: [var lowest, _, ..] }
                ? $"(max-resolution: {Numbers.Format(lowest.Resolution.Density)}dppx)"
                : "",
            CodeName = TypedNames.AreWanted(project) ? $"{project.ClassName}.{styles.Group.CodeName}" : "",
            UnprunedHash = project.IsRelease || styles.Group.Unused.Count == 0 ? "" : styles.Group.UnprunedHash,
            MarkupKinds = project["MarkupKinds"],
            Sprites = [.. styles.Packed.Named.Select(Describe)],
        };
    }

    private CatalogSprite Describe(PlacedSprite placed, int index)
    {
        var sprite = placed.Sprite;
        var style = styles.StyleOf(placed);
        var densestSheet = style.Vector ?? style.Rasters.LastOrDefault();
        var size = sprite.Settings.Get(Settings.IconSize) ?? "";
        var attributes = DefaultAttributes(sprite.Settings);
        var appearance = ContentHash.Of($"{sprite.Look}{size}{attributes}");
        if (IsForApp)
            CheckAgainstClient(sprite, appearance);

        var icon = IconOf(placed);
        var withoutCss = IconCss is null ? null : icon?.ExtractedStyles;
        var isLinked = MayBeLinked(sprite);
        var isContentInSheet = isLinked && MayLeaveContentToSheet(placed, icon);
        return new CatalogSprite
        {
            Name = sprite.Id,
            Classes = styles.Names.Classes(sprite.Name!, sprite.State),
            CodeName = styles.CodeNames[index] ?? "",
            Title = sprite.Settings.Get(Settings.Title) ?? "",
            Width = sprite.Width,
            Height = sprite.Height,
            DefaultSize = size,
            DefaultAttributes = attributes,

            // Browsers refuse a use from another origin, so this URL is never the public one.
            SymbolUrl = isLinked ? UrlIn(placed, LocalUrl, VectorMode.Symbol, VectorMode.Defs, VectorMode.Single) : "",
            ImageUrl = isLinked ? UrlIn(placed, PublicUrl, VectorMode.Stack) : "",
            RootAttributes = icon?.Attributes ?? "",
            Content = isContentInSheet ? "" : icon?.Content ?? "",
            Needs = NeedOf(icon),
            CssUrl = withoutCss is null ? "" : Address.Encode(project.BasePath + IconCss),
            RootAttributesWithoutCss = withoutCss?.Attributes ?? "",
            ContentWithoutCss = withoutCss?.Content ?? "",
            SheetUrl = densestSheet is null ? "" : PublicUrl(densestSheet.Address),
            X = placed.X,
            Y = placed.Y,
            SheetWidth = placed.SheetSet?.Width ?? 0,
            SheetHeight = placed.SheetSet?.Height ?? 0,
            AppearanceHash = project.IsClient ? appearance : "",
            IsSizedByHeight = sprite.Request.SetIcon is not null,
            IsHidden = sprite.Request.SetIcon?.IsHidden == true,
            IsContentInSheet = isContentInSheet,
            OpenPaints = icon?.OpenPaints ?? "",
        };
    }

    private static string DefaultAttributes(SettingValues settings)
    {
        IEnumerable<(string Name, string Value)> attributes = settings.Get(Settings.IconAttributes) ?? [];
        if (settings.Get(Settings.IconClass) is { } classes)
            attributes = attributes.Append(("class", classes));
        return string.Concat(attributes.Select(each => $" {each.Name}=\"{Markup.Escape(each.Value)}\""));
    }

    /// <summary>Null for a sprite that is shown from its place in a sheet: a raster image or an animation.</summary>
    private static Icon? IconOf(PlacedSprite placed)
    {
        var sprite = placed.Sprite;
        if (sprite.Bitmaps.Count == 0)
            return sprite.Animation is null ? sprite.Icon : null;

        // A raster image that pruning dropped has no sheet, so its pixels go into the markup.
        return placed.SheetSet is null ? IconMaker.Embed(sprite.Bitmaps[^1].Pixels, sprite.Width, sprite.Height) : null;
    }

    private static IconNeed NeedOf(Icon? icon) =>
        icon?.LinkObstacle switch
        {
            null => IconNeed.Nothing,
            { WorksAsPageSymbol: true } => IconNeed.Page,
            _ => IconNeed.Inlining,
        };

    /// <summary>The URL of the sprite in the first of its files that has one of these modes.</summary>
    private static string UrlIn(PlacedSprite placed, Func<Address, string> urlOf, params VectorMode[] modes) =>
        placed.VectorFiles.FirstOrDefault(file => modes.Contains(file.Mode)) is { } found
            ? urlOf(found.WebFile.Address) + "#" + Uri.EscapeDataString(placed.Sprite.Id)
            : "";

    // A component may render on the server and then in the browser, so a name must mean the same image in both.
    private void CheckAgainstClient(Sprite sprite, string appearance)
    {
        var name = $"{styles.Group.Name}/{sprite.Id}";
        if (project.ClientSprites.TryGetValue(name, out var inClient) && inClient != appearance)
            throw Problems.ClientHasName(name).Exception(OriginInProject(sprite));
    }

    // Both projects take an icon of a set from the same file, so the error points at this project's settings for it.
    private Origin OriginInProject(Sprite sprite) =>
        sprite.Request.SetIcon is null
            ? sprite.Request.Origin
            : sprite.Settings.All.Select(value => value.Origin).FirstOrDefault(at => at.File == project.File)
                ?? new(project.File);

    // An icon with no URL is written into the page. That is needed where a service worker keeps no SVG files for use
    // offline, and under dotnet watch, where the app may have started before an icon set had a sheet to serve.
    private bool MayBeLinked(Sprite sprite) =>
        !project.IsMissingOffline("svg") && !(project.IsWatched && sprite.Request.SetIcon is not null);

    // Leaving the markup out keeps the assembly small. The runtime can cut it from the sheet again by a plain search,
    // unless it has ids or symbols of its own. A library keeps its markup, since the app that uses it may have an
    // older runtime, or no web server.
    private bool MayLeaveContentToSheet(PlacedSprite placed, Icon? icon) =>
        IsForApp
        && project is { IsWeb: true, IsLibrary: false, IsWatched: false }
        && icon is { LinkObstacle: null }
        && !placed.Sprite.Request.MayBeWrittenOut
        && placed.VectorFiles is [{ Mode: VectorMode.Symbol } symbols, ..]
        && project.WebPath(symbols.WebFile.Address.Place) is not null
        && !icon.Content.Contains(Isolation.Prefix, StringComparison.Ordinal)
        && !icon.Content.Contains("<symbol", StringComparison.Ordinal);

    private string PublicUrl(Address address) => (IsForApp ? address.PublicUrl : null) ?? LocalUrl(address);

    private string LocalUrl(Address address) =>
        localUrls.TryGetValue(address, out var url) ? url : localUrls[address] = localUrlOf(address);
}
