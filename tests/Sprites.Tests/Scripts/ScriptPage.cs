using PuppeteerSharp;

namespace Sprites.Tests.Scripts;

/// <summary>A page of a built site in which one of our modules is loaded.</summary>
internal sealed class ScriptPage(FileServer server, IPage page) : IAsyncDisposable
{
    public IPage Page => page;

    public FileServer Server => server;

    public static async Task<ScriptPage> Open(
        Site site,
        string module,
        string body,
        double density = 1,
        string before = ""
    )
    {
        site.Page("page", $"<script>{before}</script>{body}");
        var server = new FileServer(
            site.At("wwwroot"),
            Path.Combine(Folder.Checkout, "src/Sprites.AspNetCore/wwwroot")
        );
        var page = await Support.Browser.Open($"{server.Url}/page.html", density: density);
        await page.EvaluateExpressionAsync($"import('/{module}').then(exports => void Object.assign(window, exports))");
        return new ScriptPage(server, page);
    }

    /// <summary>Runs the body of an async function, and gives what it returns as text.</summary>
    public Task<string> Run(string code) =>
        page.EvaluateExpressionAsync<string>($"(async () => {{ {code} }})().then(String)");

    public async ValueTask DisposeAsync()
    {
        await page.DisposeAsync();
        await server.DisposeAsync();
    }
}
