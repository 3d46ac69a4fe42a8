using System.Net;
using System.Text;
using Sprites.Protocol;

namespace Sprites.AspNetCore.Catalogs;

/// <summary>
/// An app's catalog has the markup of only those icons that the build expects a page to write out. If a page writes
/// out another, this takes the markup of the group's icons from their sheet.
/// </summary>
internal static class SheetContent
{
    /// <summary>Reads the sheet from the web root. In the browser it does nothing; use <see cref="Fetch"/>.</summary>
    public static void Read(SpriteEntry sprite, IServiceProvider services)
    {
        lock (sprite.Group)
        {
            if (sprite.LacksContent && WebFiles.Read(sprite.Record.SymbolUrl, services) is { } sheet)
                Fill(sprite.Group, Encoding.UTF8.GetString(sheet));
        }
    }

    /// <summary>Makes a data URL of the sheet that a raster sprite lies in. False if the sheet is not found.</summary>
    public static bool Embed(SpriteEntry sprite, IServiceProvider services) =>
        sprite.Group.DataUrls.GetOrAdd(sprite.Record.SheetUrl, url => DataUrl(url, services)) is not null;

    public static async Task Fetch(SpriteEntry sprite, string basePath, IServiceProvider services)
    {
        var url = basePath + sprite.Record.SymbolUrl.Split('#')[0];
        Fill(sprite.Group, await Downloads.Text(url, cacheMode: "default", services));
    }

    private static string? DataUrl(string url, IServiceProvider services)
    {
        var type = Path.GetExtension(url.Split('?')[0]).TrimStart('.').ToLowerInvariant() switch
        {
            "svg" => "svg+xml",
            "jpg" => "jpeg",
            var other => other,
        };
        return WebFiles.Read(url, services) is { } sheet
            ? $"data:image/{type};base64,{Convert.ToBase64String(sheet)}"
            : null;
    }

    // No XML parser is needed, because the engine wrote this file and escaped each angle bracket that is not markup.
    private static void Fill(GroupEntry group, string sheet)
    {
        var lacking = group.Sprites.Where(sprite => sprite.LacksContent).ToDictionary(sprite => sprite.Record.Name);
        foreach (var symbol in sheet.Split("<symbol id=\"").Skip(1))
        {
            var end = symbol.IndexOf("</symbol>", StringComparison.Ordinal);
            if (end < 0)
                continue;

            var id = symbol[..symbol.IndexOf('"')];
            if (!lacking.TryGetValue(WebUtility.HtmlDecode(id), out var sprite))
                continue;

            var content = symbol[(symbol.IndexOf('>') + 1)..end];
            var parts = content.Split($"<g id=\"{id}{CatalogSprite.ShapesSuffix}\">");
            sprite.SetContent(parts is [var labels, var shapes] ? labels + shapes[..^"</g>".Length] : content);
        }
    }
}
