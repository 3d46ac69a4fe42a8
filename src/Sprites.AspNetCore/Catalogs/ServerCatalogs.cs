using Microsoft.Extensions.DependencyInjection;
using Microsoft.JSInterop;
using Sprites.Protocol;

namespace Sprites.AspNetCore.Catalogs;

/// <summary>
/// In the browser, asks the server for a group that only the server's project lists. That project is built after the
/// client, which so cannot have it compiled in.
/// </summary>
internal static class ServerCatalogs
{
    private static readonly Dictionary<string, Task> Asked = new(StringComparer.OrdinalIgnoreCase);

    public static Task Fetch(string group, string basePath, IServiceProvider services) =>
        Asked.TryGetValue(group, out var known)
            ? known
            : Asked[group] = Ask(basePath + CatalogFormat.WebPathOf(Uri.EscapeDataString(group)), services);

    private static async Task Ask(string url, IServiceProvider services)
    {
        try
        {
            // An old catalog would name sheets that are gone.
            var options = new Dictionary<string, string> { ["cache"] = "no-cache" };
            var script = services.GetRequiredService<IJSRuntime>();
            await using var response = await script.InvokeAsync<IJSObjectReference>("fetch", url, options);
            if (Records.Parse(await response.InvokeAsync<string>("text")) is [[CatalogFormat.Group, ..], ..] records)
                SpriteCatalog.Add(new GroupEntry(records));
        }
        catch (JSException)
        {
            // Offline, the name stays unknown and is reported as such.
        }
    }
}
