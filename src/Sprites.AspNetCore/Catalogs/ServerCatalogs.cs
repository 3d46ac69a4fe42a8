using Sprites.Protocol;

namespace Sprites.AspNetCore.Catalogs;

/// <summary>
/// In the browser, asks the server for a group that only the server's project has. The client cannot have such a
/// group compiled in, because it is built before the server.
/// </summary>
internal static class ServerCatalogs
{
    // Each pause is one step longer than the last. Together they give a build under dotnet watch three seconds.
    private const int DevelopmentAttempts = 5;
    private static readonly TimeSpan PauseStep = TimeSpan.FromMilliseconds(300);

    private static readonly HashSet<string> AddedCatalogs = [];
    private static int requestCount;

    public static Task FetchGroup(string group, string basePath, IServiceProvider services) =>
        Fetch(UrlOf(group, basePath), services);

    public static async Task FetchSprite(string name, string basePath, IServiceProvider services)
    {
        var app = AppSprites.Current;
        var groups = name.Split('/') is [var named, _]
            ? [named]
            : app.Pruned.GroupsFor(name).Select(each => each.Name).Distinct().ToList();
        foreach (var group in groups)
            await FetchGroup(group, basePath, services);
        if (groups.Count == 0 || !Environments.IsDevelopment(services))
            return;

        // In Development the server also gives out single sprites: those that were pruned, and those that a build
        // under dotnet watch is just adding. The count makes each URL new, as Downloads asks for a URL only once.
        for (var attempt = 0; attempt < DevelopmentAttempts && app.Find(name) is null; attempt++)
        {
            await Task.Delay(attempt * PauseStep);
            foreach (var group in groups)
                await Fetch($"{UrlOf(group, basePath)}?name={Uri.EscapeDataString(name)}&n={requestCount++}", services);
        }
    }

    private static string UrlOf(string group, string basePath) =>
        basePath + CatalogFormat.WebPathOf(Uri.EscapeDataString(group));

    private static async Task Fetch(string url, IServiceProvider services)
    {
        // The URL has no version, and an old catalog from the browser's cache would name sheets that are gone.
        var text = await Downloads.Text(url, cacheMode: "no-cache", services);
        if (!AddedCatalogs.Contains(text) && CatalogFormat.Read(text) is { } catalog)
        {
            AddedCatalogs.Add(text);
            AppSprites.Current.AddFetched(new GroupEntry(catalog));
        }
    }
}
