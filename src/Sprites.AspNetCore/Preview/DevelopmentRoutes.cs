using Microsoft.AspNetCore.Http;
using Sprites.AspNetCore.Catalogs;
using Sprites.Preview;
using Sprites.Protocol;

namespace Sprites.AspNetCore.Preview;

/// <summary>
/// What a server answers in Development: the preview page at /_sprites, and below that path the catalog of any one
/// sprite, for a WebAssembly client that lacks it.
/// </summary>
internal static class DevelopmentRoutes
{
    private const string Route = "_sprites";

    public static Task Answer(HttpContext http, RequestDelegate next)
    {
        // This runs before the app's own middleware, so what UsePathBase will take off is still part of the path. A
        // path with two slashes in a row is no base, and would make the page's URLs name another host.
        var path = (http.Request.PathBase + http.Request.Path).ToUriComponent();
        if (path.EndsWith("/" + Route, StringComparison.OrdinalIgnoreCase) && !path.Contains("//"))
            return Send(http, "text/html", Page(basePath: path[..^Route.Length]));

        var name = path.Contains($"/{Route}/") ? $"{http.Request.Query["name"]}" : "";
        if (name.Length > 0 && AppSprites.Current.Names.KeptOrPruned(name, http.RequestServices) is { } sprite)
            return Send(http, "text/plain", CatalogFormat.WriteOne(sprite.Group.Catalog, sprite.Record));
        return next(http);
    }

    private static Task Send(HttpContext http, string type, string text)
    {
        http.Response.ContentType = type + "; charset=utf-8";
        return http.Response.WriteAsync(text);
    }

    private static string Page(string basePath)
    {
        var app = AppSprites.Current;
        var groups = app.Groups;
        var shown = groups
            .Where(group => !IsRepeated(group, groups))
            .Select(group => PreviewPage.Group(group.Catalog, app.Pruned.Unpruned(group)?.Catalog, basePath));
        var kinds = groups.Select(group => group.Catalog.MarkupKinds).FirstOrDefault(each => each.Length > 0);
        return PreviewPage.Write("Sprites", (kinds ?? "cshtml;razor").Split(';'), shown);
    }

    // A library or a client may leave a pruned group to the app, and then each has a catalog of it. Only the first
    // is shown, which is the app's if it has one.
    private static bool IsRepeated(GroupEntry group, List<GroupEntry> groups) =>
        group.HasPrunedSprites && group != groups.Find(each => each.Name == group.Name && each.HasPrunedSprites);
}
