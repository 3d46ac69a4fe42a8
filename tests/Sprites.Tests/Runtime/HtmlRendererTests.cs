extern alias runtime;

using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Web;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging.Abstractions;
using runtime::Sprites.AspNetCore;

namespace Sprites.Tests.Runtime;

/// <summary>Markup for an e-mail or a PDF, which can ask the app for nothing.</summary>
[NonParallelizable]
public class HtmlRendererTests
{
    private HostedApp app;

    [SetUp]
    public void Start() => app = new HostedApp(Projects.Shop, Projects.Library);

    [Test]
    public async Task Each_sprite_looks_like_its_file_and_needs_no_request_even_with_the_services_of_one()
    {
        var site = Projects.ShopSite;
        using var request = app.Serving(site).Services.CreateScope();
        var grid = new Grid();
        foreach (var file in new[] { "home.svg", "plain.svg", "framed.png" })
        {
            var name = (file == "framed.png" ? "pixels/" : "local/") + Path.GetFileNameWithoutExtension(file);
            foreach (var mode in new[] { null, "Linked", "Page", "Inline", "Image" })
            {
                var html = await Render(request.ServiceProvider, name, mode, size: "20");
                Assert.That(html, Does.Not.Match("(href|src)=\"(?!data:)"));
                grid.Add($"text {name} {mode}", $"<img src=art/{file} width=20>", html);
            }
        }

        await grid.Check(site, BrowserEngine.Chromium, "p{align-items:start}");
        Assert.That(app.Warnings, Is.Empty);
    }

    [TestCase("icons/only", "<path ")]
    [TestCase("icons/moving", "<style")]
    public async Task An_icon_needs_no_service(string name, string content) =>
        Assert.That(
            await Render(new ServiceCollection().BuildServiceProvider(), name),
            Does.Contain(content).And.Not.Contain("href")
        );

    [Test]
    public async Task A_navigation_manager_outside_a_request_is_not_asked()
    {
        var services = new ServiceCollection().AddSingleton<NavigationManager, Uninitialised>();

        Assert.That(await Render(services.BuildServiceProvider(), "icons/only"), Does.Contain("<path "));
    }

    [Test]
    public async Task A_sheet_that_is_not_found_is_linked_with_a_warning()
    {
        Assert.That(await Render(app.Services, "pixels/framed"), Does.Contain("href=\"/shop/sprites/pixels."));
        Assert.That(app.Warnings.Single(), Does.Contain("'pixels/framed' is linked"));
    }

    private static async Task<string> Render(
        IServiceProvider services,
        string name,
        string mode = null,
        string size = null
    )
    {
        await using var renderer = new HtmlRenderer(services, NullLoggerFactory.Instance);
        var parameters = new Dictionary<string, object> { ["Name"] = name, ["Mode"] = mode, ["Size"] = size };
        return await renderer.Dispatcher.InvokeAsync(async () =>
            (await renderer.RenderComponentAsync<SpriteIcon>(ParameterView.FromDictionary(parameters))).ToHtmlString()
        );
    }

    private sealed class Uninitialised : NavigationManager;
}
