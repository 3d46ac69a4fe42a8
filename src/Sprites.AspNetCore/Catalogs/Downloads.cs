using Microsoft.Extensions.DependencyInjection;
using Microsoft.JSInterop;

namespace Sprites.AspNetCore.Catalogs;

/// <summary>
/// Fetches the app's own files in the browser, and asks for each URL only once. It needs no lock, since the browser
/// has one thread.
/// </summary>
internal static class Downloads
{
    private static readonly Dictionary<string, Task<string>> ByUrl = [];

    /// <summary>Gives an empty text when offline. The cache mode is the "cache" option of JavaScript's fetch.</summary>
    public static Task<string> Text(string url, string cacheMode, IServiceProvider services) =>
        ByUrl.TryGetValue(url, out var known) ? known : ByUrl[url] = Fetch(url, cacheMode, services);

    private static async Task<string> Fetch(string url, string cacheMode, IServiceProvider services)
    {
        if (services.GetService<IJSRuntime>() is not { } script)
            return "";

        try
        {
            var options = new Dictionary<string, string> { ["cache"] = cacheMode };
            await using var response = await script.InvokeAsync<IJSObjectReference>("fetch", url, options);
            return await response.InvokeAsync<string>("text");
        }
        catch (JSException)
        {
            return "";
        }
    }
}
