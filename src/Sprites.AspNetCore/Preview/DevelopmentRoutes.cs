using Microsoft.AspNetCore.Http;
using Sprites.AspNetCore.Catalogs;
using Sprites.AspNetCore.TagHelpers;
using Sprites.Preview;
using Sprites.Protocol;

namespace Sprites.AspNetCore.Preview;

/// <summary>/_sprites, and below it the sprites that a WebAssembly client misses.</summary>
internal static class DevelopmentRoutes
{
    public static Task Answer(HttpContext http, RequestDelegate next)
    {
        if (http.Request.Path == "/_sprites")
            return Send(http, "text/html", Page(http.BasePath()));

        var name = $"{http.Request.Path}".Contains("/_sprites/") ? $"{http.Request.Query["name"]}" : "";
        return
            name.Length > 0
            && (SpriteCatalog.Find(name) ?? UnknownNames.Pruned(name, http.RequestServices)) is { } sprite
            ? Send(http, "text/plain", CatalogFormat.WriteOne(sprite.Group.Catalog, sprite.Record))
            : next(http);
    }

    private static Task Send(HttpContext http, string type, string text)
    {
        http.Response.ContentType = type + "; charset=utf-8";
        return http.Response.WriteAsync(text);
    }

    // A library or client that leaves a group to the app has only a part of it.
    private static string Page(string basePath)
    {
        var all = SpriteCatalog.Current.Groups;
        var groups = all.Where(group =>
                group.Catalog.UnprunedHash.Length == 0
                || all.Find(each => each.Name == group.Name && each.Catalog.UnprunedHash.Length > 0) == group
            )
            .Select(group => PreviewPage.Group(group.Catalog, PrunedSprites.WholeOf(group)?.Catalog, basePath));
        var kinds = all.Select(group => group.Catalog.MarkupKinds).FirstOrDefault(each => each.Length > 0) ?? "cshtml;razor";
        return PreviewPage.Write("Sprites", kinds.Split(';'), groups);
    }
}
