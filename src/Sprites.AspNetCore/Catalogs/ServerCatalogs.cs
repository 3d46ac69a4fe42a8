using Sprites.Protocol;

namespace Sprites.AspNetCore.Catalogs;

/// <summary>
/// In the browser, asks the server for a group that only the server's project lists. That project is built after the
/// client, which so cannot have it compiled in.
/// </summary>
internal static class ServerCatalogs
{
    private const int Attempts = 5;

    private static readonly HashSet<string> Known = [];
    private static int asked;

    public static Task FetchGroup(string group, string basePath, IServiceProvider services) =>
        Add(UrlOf(group, basePath), services);

    public static async Task FetchSprite(string name, string basePath, IServiceProvider services)
    {
        var groups = name.Split('/') is [var group, _]
            ? [group]
            : PrunedSprites.GroupsFor(name).Select(each => each.Name).Distinct().ToList();
        foreach (var each in groups)
            await FetchGroup(each, basePath, services);

        // The server has the pruned sprites too, and under dotnet watch the build may be just adding this one.
        var attempts = groups.Count > 0 && Environments.IsDevelopment(services) ? Attempts : 0;
        for (var attempt = 0; attempt < attempts && SpriteCatalog.Find(name) is null; attempt++)
        {
            await Task.Delay(attempt * 300);
            foreach (var each in groups)
                await Add($"{UrlOf(each, basePath)}?name={Uri.EscapeDataString(name)}&n={asked++}", services);
        }
    }

    private static string UrlOf(string group, string basePath) =>
        basePath + CatalogFormat.WebPathOf(Uri.EscapeDataString(group));

    private static async Task Add(string url, IServiceProvider services)
    {
        // An old catalog would name sheets that are gone.
        var text = await Downloads.Text(url, "no-cache", services);
        if (CatalogFormat.Read(text) is { } catalog && Known.Add(text))
            SpriteCatalog.Add(new GroupEntry(catalog));
    }
}
