using System.Text.Json.Nodes;
using SkiaSharp;
using static Sprites.Tests.Vector.SvgCases;

namespace Sprites.Tests.Package;

/// <summary>Icons with no mode and in the mode Page, on a right-to-left page under a strict policy.</summary>
public class EveryBrowserTests
{
    private const int Cell = 48;
    private const string Square = "<path d='M0 0h20v20H0z' fill='teal'/>";

    // As an image, WebKit lets a file blend with the page, ignores its root's transform and misdraws a tiny viewBox.
    // Firefox misses an escaped id.
    private static readonly string[] DisputedFiles = ["blend", "root-effects", "tiny", "xlink"];

    // The others have one look only at their own proportions.
    private static readonly string[] Names =
    [
        .. All.Keys.Except([.. DisputedFiles, "stretched", "sliced", "root-ground"]),
    ];

    private RunningApp running;
    private string log;
    private string[] spinners;

    [OneTimeSetUp]
    public async Task BuildAndRun()
    {
        var app = new App(
            "<ItemGroup><SpriteImage Include='wwwroot/art/*.svg' Group='icons' /></ItemGroup>",
            package: "Sprites.AspNetCore"
        );
        All.ToList().ForEach(icon => app.Write($"wwwroot/art/{icon.Key}.svg", icon.Value));
        app.Write("wwwroot/art/square.svg", SvgOf(Square));
        app.Write("wwwroot/art/other.svg", SvgOf(Square.Replace("teal", "navy")));
        app.Write(
            "wwwroot/art/dark.svg",
            SvgOf("<style>@media (prefers-color-scheme:dark){path{fill:gold}}</style>" + Square)
        );
        var set = JsonNode.Parse(File.ReadAllText(Npm.At("@iconify-json/svg-spinners/icons.json")))["icons"].AsObject();
        spinners = [.. set.Select(icon => "spin-" + icon.Key)];
        foreach (var (name, icon) in set)
            app.Write($"wwwroot/art/spin-{name}.svg", SvgOf((string)icon["body"], "viewBox='0 0 24 24'"));

        app.Write(
            "wwwroot/site.css",
            $$"""
            body { margin: 0; background: #ccc; font: bold 30px monospace; overflow: hidden }
            p { float: left; display: flex; margin: 0; width: {{Cell}}px; height: {{Cell}}px }
            p > * { margin: auto; object-fit: contain }
            """
        );
        WritePages(app);
        log = app.Dotnet("publish", "-o", "bin/out", "-p:CompressionEnabled=false");
        running = await app.RunPublished("bin/out");
    }

    [OneTimeTearDown]
    public void Stop() => running?.Dispose();

    [TestCaseSource(typeof(OtherBrowsers), nameof(OtherBrowsers.All))]
    public async Task Each_icon_looks_like_its_own_file(BrowserEngine engine)
    {
        string[] modes = ["file", "", "Page"];
        var shots = await engine.Shoot(600, 300, [.. modes.Select(mode => Icons(Names, mode))]);

        using var all = Assert.EnterMultipleScope();
        foreach (var (i, name) in Names.Index())
        {
            // Letters are smoothed differently in an image.
            var likeness = name == "text" ? Likeness.Drawn with { Strays = 60 } : Likeness.Drawn;
            for (var way = 1; way < modes.Length; way++)
                likeness.Check(CellOf(shots[0], i), CellOf(shots[way], i), $"{engine} {modes[way]} {name}");
        }
    }

    [TestCaseSource(typeof(OtherBrowsers), nameof(OtherBrowsers.All))]
    public async Task Blending_stays_within_the_icon(BrowserEngine engine) =>
        Assert.That(
            (await engine.Shoot(600, 300, Icons(["blend"], "")))[0][42, 20],
            Is.EqualTo(new SKColor(0xFF, 0, 0xCC))
        );

    [Test]
    public async Task Public_spinners_move_and_an_icon_follows_the_colour_scheme()
    {
        await using var page = await Browser.Open(Icons([.. spinners, "dark"], ""), 600, 300);
        await page.EmulateMediaFeaturesAsync([
            new() { MediaFeature = PuppeteerSharp.MediaFeature.PrefersColorScheme, Value = "dark" },
        ]);
        var first = await page.Shoot();
        var still = Enumerable.Range(0, spinners.Length).ToList();
        for (var tries = 0; tries < 100 && still.Count > 0; tries++)
        {
            var next = await page.Shoot();
            still.RemoveAll(i => !CellOf(first, i).Colours.SequenceEqual(CellOf(next, i).Colours));
        }

        Assert.That(spinners, Has.Length.GreaterThan(40));
        Assert.That(still.Select(i => spinners[i]), Is.Empty);
        Assert.That(CellOf(first, spinners.Length).Colours, Has.All.EqualTo(SKColors.Gold));
    }

    [Test]
    public async Task Only_what_needs_it_is_inlined_and_a_link_by_hand_is_warned_of()
    {
        var page = await running.Text(Icons(["square", "gradient-warm", "media"], "")[(running.Url.Length + 1)..]);

        Assert.That(page, Does.Match(@"<use href=""/sprites/icons\.\w{10}\.svg#square").And.Contain("<linearGradient"));
        Assert.That(page, Does.Not.Contain("<style").And.Not.Contain(" style="));
        Assert.That(log, Does.Match(@"hand\.html\(1,6\): warning SPR4010: .*'pattern'").And.Not.Match("SPR(?!4010)"));
    }

    [TestCase("cached")]
    [TestCase("part")]
    [TestCase("streamed")]
    [TestCase("component")]
    public async Task Page_mode_shows_wherever_it_is_rendered(string route)
    {
        // The second visit is answered from the cache.
        await running.Text(route);

        Assert.That((await Browser.Shoot($"{running.Url}/{route}")).Colours, Does.Contain(SKColors.Teal));
    }

    [Test]
    public async Task Page_mode_shows_after_enhanced_navigation()
    {
        await using var page = await Browser.Open($"{running.Url}/start");
        await page.EvaluateExpressionAsync("window.stayed = true");
        foreach (var (shown, colour) in new[] { ("#late", SKColors.Teal), ("#start", SKColors.Navy) })
        {
            await page.ClickAsync("a");
            await page.WaitForSelectorAsync(shown);
            await page.WaitForNetworkIdleAsync();
            Assert.That((await page.Shoot()).Colours, Does.Contain(colour), shown);
        }

        Assert.That(await page.EvaluateExpressionAsync<bool>("window.stayed"), Is.True);
    }

    private static Picture CellOf(Picture page, int index) =>
        page.Crop(index % 12 * Cell, index / 12 * Cell, Cell, Cell);

    private string Icons(string[] names, string mode) =>
        $"{running.Url}/icons?mode={mode}&names={string.Join(',', names)}";

    private static void WritePages(App app)
    {
        app.Write(
            "Program.cs",
            """
            var builder = WebApplication.CreateBuilder(args);
            builder.Services.AddRazorPages();
            builder.Services.AddRazorComponents();
            var app = builder.Build();
            app.Use((http, next) =>
            {
                if (http.Request.Path == "/icons")
                    http.Response.Headers.ContentSecurityPolicy = "default-src 'self'";
                return next(http);
            });
            app.UseAntiforgery();
            app.MapStaticAssets();
            app.MapRazorPages();
            app.MapRazorComponents<Site.Root>();
            app.MapGet("/component", () => new Microsoft.AspNetCore.Http.HttpResults.RazorComponentResult<Site.Part>());
            app.Run();
            """
        );
        app.Write("wwwroot/hand.html", "<svg><use href='sprites/icons.svg#pattern'/></svg>");
        app.Write(
            "Pages/_ViewImports.cshtml",
            "@addTagHelper *, Sprites.AspNetCore\n@addTagHelper *, Microsoft.AspNetCore.Mvc.TagHelpers"
        );
        app.Write(
            "Pages/Icons.cshtml",
            """
            @page
            <!doctype html><html dir="rtl"><link rel="stylesheet" href="site.css"><body>
            @foreach (var name in $"{Request.Query["names"]}".Split(','))
            {
                if (Request.Query["mode"] == "file") { <p><img src="art/@(name).svg" width="48" height="48"></p> }
                else { <p><sprite name="icons/@name" size="48" mode="@Request.Query["mode"]" /></p> }
            }
            <sprite-symbols /></body></html>
            """
        );
        const string icon = "<sprite name='icons/square' mode='Page' />";
        app.Write("Pages/Cached.cshtml", $"@page\n<!doctype html><sprite-symbols /><cache>{icon}</cache>");
        app.Write("Pages/Part.cshtml", $"@page\n{icon}");
        app.Write("_Imports.razor", "@using Sprites.AspNetCore\n@using Microsoft.AspNetCore.Components.Routing");
        app.Write(
            "Root.razor",
            """
            <!doctype html><html><head><base href="/"></head><body><SpriteSymbols />
            <Router AppAssembly="typeof(Root).Assembly"><Found><RouteView RouteData="context" /></Found></Router>
            <script src="_framework/blazor.web.js"></script></body></html>
            """
        );
        app.Write("Part.razor", "<SpriteIcon Name='icons/square' Mode='Page' />");
        app.Write(
            "Start.razor",
            "@page \"/start\"\n<a id='start' href='streamed'>On</a><SpriteIcon Name='icons/other' Mode='Page' />"
        );
        app.Write(
            "Streamed.razor",
            """
            @page "/streamed"
            @attribute [StreamRendering]
            @if (isLoaded) { <a id="late" href="start">Back</a><Part /> }
            @code {
                bool isLoaded;
                protected override async Task OnInitializedAsync() { await Task.Delay(200); isLoaded = true; }
            }
            """
        );
    }
}
