using System.Reflection;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Razor.Hosting;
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

        var name = http.Request.Path.StartsWithSegments("/_sprites") ? $"{http.Request.Query["name"]}" : "";
        return
            name.Length > 0
            && (SpriteCatalog.Find(name) ?? UnknownNames.Pruned(name, http.RequestServices)) is { } sprite
            ? Send(http, "text/plain", Records.Line(sprite.Group.Records[0]) + Records.Line(sprite.Fields))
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
                group.WholeHash.Length == 0
                || all.Find(each => each.Name == group.Name && each.WholeHash.Length > 0) == group
            )
            .Select(group => PreviewPage.Group(group.Records, PrunedSprites.WholeOf(group)?.Records, basePath));
        return PreviewPage.Write("Sprites", Kinds(), groups);
    }

    private static IEnumerable<string> Kinds()
    {
        var app = Assembly.GetEntryAssembly();
        var hasComponents = app is not null && Array.Exists(app.GetReferencedAssemblies(), IsOfComponents);
        if (!hasComponents || app!.IsDefined(typeof(RazorCompiledItemAttribute)))
            yield return "cshtml";
        if (hasComponents)
            yield return "razor";

        static bool IsOfComponents(AssemblyName name) => name.Name == typeof(IComponent).Assembly.GetName().Name;
    }
}
