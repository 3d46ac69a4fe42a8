using System.Net;
using System.Text.Json.Nodes;
using Sprites.Protocol;

namespace Sprites.Preview;

/// <summary>The page that browses sprites. The engine writes it as a file, and an app serves it at /_sprites.</summary>
internal static class PreviewPage
{
    /// <param name="title">Its heading.</param>
    /// <param name="kinds">"cshtml" and "razor", as far as the app has such files. They choose the snippets.</param>
    /// <param name="groups">What <see cref="Group"/> gave.</param>
    public static string Write(string title, IEnumerable<string> kinds, IEnumerable<JsonObject> groups)
    {
        var data = new JsonObject
        {
            ["kinds"] = new JsonArray([.. kinds.Select(kind => (JsonNode)kind)]),
            ["groups"] = new JsonArray([.. groups]),
        };

        // The serialiser escapes angle brackets, so no text can end the script element.
        return Resource("preview.html").Replace("{title}", WebUtility.HtmlEncode(title))
            + $"<script type=\"application/json\" id=\"data\">{data.ToJsonString()}</script>\n"
            + $"<script type=\"module\">\n{Resource("preview.js")}</script>\n</html>\n";
    }

    /// <param name="shipped">The group's catalog.</param>
    /// <param name="unpruned">The catalog with all its sprites, or null if pruning dropped none.</param>
    /// <param name="basePath">What the catalog's relative URLs start from.</param>
    public static JsonObject Group(GroupCatalog shipped, GroupCatalog? unpruned, string basePath)
    {
        var name = shipped.Library.Length > 0 ? $"{shipped.Library}/{shipped.Name}" : shipped.Name;
        var used = shipped.Sprites.Select(sprite => sprite.Name).ToHashSet();
        var unused = (unpruned?.Sprites ?? []).Where(sprite => !used.Contains(sprite.Name) && !sprite.IsHidden);
        var sprites = shipped.Sprites.Concat(unused);
        return new JsonObject
        {
            ["name"] = name,
            ["codeName"] = shipped.CodeName,
            ["isPruned"] = unpruned is not null,
            ["sprites"] = new JsonArray([
                .. sprites.Select(sprite => Sprite(sprite, name, used.Contains(sprite.Name), basePath)),
            ]),
        };
    }

    private static JsonObject Sprite(CatalogSprite sprite, string group, bool isUsed, string basePath)
    {
        var isLinked = sprite.Content.Length == 0 && sprite.SymbolUrl.Length > 0;
        var hasMarkup = sprite.IsVector && !isLinked;
        return new JsonObject
        {
            ["name"] = $"{group}/{sprite.Name}",
            ["classes"] = sprite.Classes,
            ["width"] = sprite.Width,
            ["height"] = sprite.Height,
            ["title"] = sprite.Title,
            ["member"] = sprite.CodeName,
            ["isUsed"] = isUsed,
            ["markup"] = hasMarkup ? $"<svg{sprite.RootAttributes}>{sprite.Content}</svg>" : null,
            ["url"] = hasMarkup ? null : Url(sprite.IsVector ? sprite.SymbolUrl : sprite.SheetUrl),
            ["place"] = sprite.IsVector
                ? null
                : new JsonArray(sprite.X, sprite.Y, sprite.SheetWidth, sprite.SheetHeight),
        };

        string Url(string url) => url.StartsWith('/') || url.Contains("://") ? url : basePath + url;
    }

    private static string Resource(string name)
    {
        using var reader = new StreamReader(typeof(PreviewPage).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd().ReplaceLineEndings("\n");
    }
}
