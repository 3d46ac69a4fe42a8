using Microsoft.Extensions.DependencyInjection;
using Microsoft.JSInterop;

namespace Sprites.AspNetCore.Catalogs;

/// <summary>Fetches the app's own files in the browser, which has one thread. Each URL is asked for once.</summary>
internal static class Downloads
{
    private static readonly Dictionary<string, Task<string>> Asked = [];

    /// <summary>Empty when offline.</summary>
    public static Task<string> Text(string url, string cache, IServiceProvider services) =>
        Asked.TryGetValue(url, out var known) ? known : Asked[url] = Fetch(url, cache, services);

    private static async Task<string> Fetch(string url, string cache, IServiceProvider services)
    {
        try
        {
            var options = new Dictionary<string, string> { ["cache"] = cache };
            var script = services.GetRequiredService<IJSRuntime>();
            await using var response = await script.InvokeAsync<IJSObjectReference>("fetch", url, options);
            return await response.InvokeAsync<string>("text");
        }
        catch (JSException)
        {
            return "";
        }
    }
}
