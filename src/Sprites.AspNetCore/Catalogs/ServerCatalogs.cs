using Sprites.Protocol;

namespace Sprites.AspNetCore.Catalogs;

/// <summary>
/// In the browser, asks the server for a group that only the server's project lists. That project is built after the
/// client, which so cannot have it compiled in.
/// </summary>
internal static class ServerCatalogs
{
    private const int Attempts = 4;

    private static readonly HashSet<string> Known = [];
    private static int asked;

    /// <param name="name">A group, or a sprite in one.</param>
    /// <param name="basePath">Of the app.</param>
    /// <param name="services">Of the component.</param>
    public static async Task Fetch(string name, string basePath, IServiceProvider services)
    {
        var url = basePath + CatalogFormat.WebPathOf(Uri.EscapeDataString(name.Split('/')[0]));
        await Add(url, services);

        // The server has the pruned sprites too, and under dotnet watch the build may be just adding this one.
        var isDeveloped = name.Contains('/') && Environments.IsDevelopment(services);
        for (var attempt = 0; isDeveloped && attempt < Attempts && SpriteCatalog.Find(name) is null; attempt++)
        {
            await Task.Delay(attempt * 300);
            await Add($"{url}?name={Uri.EscapeDataString(name)}&n={asked++}", services);
        }
    }

    private static async Task Add(string url, IServiceProvider services)
    {
        // An old catalog would name sheets that are gone.
        var text = await Downloads.Text(url, "no-cache", services);
        if (text.StartsWith(CatalogFormat.Group + "\t", StringComparison.Ordinal) && Known.Add(text))
            SpriteCatalog.Add(new GroupEntry(Records.Parse(text)));
    }
}
