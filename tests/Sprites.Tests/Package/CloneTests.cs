using PuppeteerSharp;
using Browser = Sprites.Tests.Support.Browser;

namespace Sprites.Tests.Package;

/// <summary>What someone does who has just cloned the repository.</summary>
public class CloneTests
{
    private readonly Folder clone = new("clone");

    [OneTimeSetUp]
    public void Clone()
    {
        var files = Command
            .Must(Folder.Checkout, "git", "ls-files", "-co", "--exclude-standard")
            .Split('\n', StringSplitOptions.TrimEntries);
        foreach (var file in files.Where(file => File.Exists(Path.Combine(Folder.Checkout, file))))
            clone.Write(file, File.ReadAllBytes(Path.Combine(Folder.Checkout, file)));
        Command.Must(clone.Root, "git", "init");
        Command.Must(clone.Root, "git", "add", ".");
    }

    [Test]
    public async Task The_gallery_runs_under_a_strict_policy_and_leaves_the_clone_clean()
    {
        using var gallery = await RunningApp.Start(
            clone.Root,
            ["run", "--project", "samples/Gallery", "--"],
            "Development"
        );
        var (complaints, requests) = (new List<string>(), new List<string>());
        await using var page = await Open(gallery.Url, complaints, requests);
        await page.WaitForSelectorAsync("#Injection svg[aria-label=Leaf]");

        var before = await Shot(page, "#Icons .stage");
        await page.EvaluateExpressionAsync(
            "const input = document.querySelector('[name$=color-2]'); input.value = '#ff00ff'; "
                + "input.dispatchEvent(new Event('input', {bubbles: true}))"
        );
        Assert.That(before.Colours, Does.Not.Contain(SkiaSharp.SKColors.Magenta));
        Assert.That((await Shot(page, "#Icons .stage")).Colours, Does.Contain(SkiaSharp.SKColors.Magenta));

        await page.ClickAsync("[name=play]");
        await page.WaitForExpressionAsync("!['', '0px 0px'].includes(player.style.backgroundPosition)");
        Assert.That(complaints, Is.Empty);
        Assert.That(requests, Has.None.Contain("/img/").And.Some.Match(@"/sprites/controls\.\w{10}\.png$"));
        Assert.That(gallery.Command.Output, Does.Not.Contain("warning"));
        Assert.That(Command.Must(clone.Root, "git", "status", "--porcelain").Split('\n'), Has.None.Match("^.[^ ]"));
    }

    [Test]
    [Category("Slow")]
    public async Task The_gallery_looks_the_same_in_each_engine()
    {
        using var gallery = await RunningApp.Start(
            clone.Root,
            ["run", "--project", "samples/Gallery", "--"],
            "Development"
        );
        var boxes = "[...document.querySelectorAll('.stage svg')].filter(svg => !svg.ownerSVGElement)";
        await using var page = await Browser.Open(gallery.Url);
        await page.WaitForSelectorAsync("#Injection svg[aria-label=Leaf]");

        // Fonts differ between engines, so the icons are compared on a page without text.
        var icons = await page.EvaluateExpressionAsync<string[]>($"{boxes}.map(svg => svg.outerHTML)");
        var cells = icons.Select(icon =>
            $"<div style='float:left;width:100px;height:100px;overflow:hidden'>{icon}</div>"
        );
        clone.Write(
            "samples/Gallery/wwwroot/icons.html",
            "<!doctype html><style>svg{display:block}</style><body style='margin:0;width:600px;overflow:hidden'>"
                + string.Concat(cells)
                + await page.EvaluateExpressionAsync<string>("document.querySelector('symbol').parentNode.outerHTML")
        );
        var folders = new[] { "obj/Debug/net10.0/sprites/wwwroot", "wwwroot" }.Select(each =>
            clone.At($"samples/Gallery/{each}")
        );
        await using var server = new FileServer([.. folders]);
        var expected = await Browser.Shoot($"{server.Url}/icons.html", 600, 600);
        foreach (var engine in new[] { BrowserEngine.Firefox, BrowserEngine.WebKit })
        {
            var shots = await engine.Shoot(600, 600, $"{server.Url}/icons.html");
            new Likeness(1, 32, 40).Check(expected, shots[0], $"gallery {engine}");
        }

        clone.Delete("samples/Gallery/wwwroot/icons.html");
        Assert.That(icons, Has.Length.GreaterThan(10).And.Some.Contain("feDropShadow"));
    }

    [Test]
    [Category("Slow")]
    public async Task The_blazor_sample_shows_each_mode_statically_on_the_server_and_in_the_browser()
    {
        using var sample = await RunningApp.Start(
            clone.Root,
            ["run", "--project", "samples/Blazor/Host", "--"],
            "Development"
        );
        var complaints = new List<string>();
        await using var page = await Open(sample.Url, complaints, []);
        await page.WaitForSelectorAsync("#server[data-renderer=Server]", new() { Timeout = 120_000 });
        await page.WaitForSelectorAsync("#browser[data-renderer=WebAssembly]", new() { Timeout = 120_000 });

        await ExpectIcons("static", new(0xFFFBBF24));
        foreach (var id in new[] { "server", "browser" })
        {
            await ExpectIcons(id, new(0xFFFBBF24));
            await page.ClickAsync($"#{id} button");
            await page.WaitForSelectorAsync($"#{id} [aria-label=Night]");
            await page.WaitForNetworkIdleAsync();
            await ExpectIcons(id, new(0xFFC4B5FD));
        }

        Assert.That(complaints, Is.Empty);

        async Task ExpectIcons(string id, SkiaSharp.SKColor fill)
        {
            for (var child = 2; child <= 5; child++)
            {
                Assert.That(
                    (await Shot(page, $"#{id} > :nth-child({child})")).Colours.Count(fill.Equals),
                    Is.GreaterThan(100),
                    $"{id} {child}"
                );
            }

            Assert.That((await Shot(page, $"#{id} .gem")).Colours.Distinct().Count(), Is.GreaterThan(10), id);
            await page.WaitForSelectorAsync($"#{id} .leaf");
            Assert.That((await Shot(page, $"#{id} .leaf")).Colours.Distinct().Count(), Is.GreaterThan(10), id);
        }
    }

    [Test]
    public void A_project_elsewhere_can_import_it()
    {
        var app = new App(
            $"<Import Project='{clone.At("Sprites.FromSource.props")}' />{App.Icons}",
            package: null
        ).WithArt();
        app.Write("Icons/arrows/up.png", Picture.Marked(5));
        app.Dotnet("publish", "-c", "Debug", "-o", "bin/out");

        Assert.That(app.Text("bin/out/wwwroot/css/site.css"), Does.Match(App.Sheet));
        Assert.That(app.Text("bin/out/wwwroot/sprites/icons.css"), Does.Contain(".icons-arrows-up"));
        Assert.That(app.Files("bin/out"), Is.Not.Empty.And.None.Contain("Skia").And.None.Contain("Sprites."));
    }

    private static async Task<Picture> Shot(IPage page, string selector) =>
        Picture.Decode(await (await page.QuerySelectorAsync(selector)).ScreenshotDataAsync());

    private static Task<IPage> Open(string url, List<string> complaints, List<string> requests) =>
        Browser.Open(url, 1100, 900, prepare: page =>
        {
            page.Request += (_, sent) => requests.Add(sent.Request.Url);
            page.PageError += (_, error) => complaints.Add(error.Message);
            page.Console += (_, line) =>
            {
                if (
                    line.Message.Type == ConsoleType.Error
                    && line.Message.Location?.URL?.EndsWith("favicon.ico", StringComparison.Ordinal) != true
                )
                {
                    complaints.Add(line.Message.Text);
                }
            };
            return Task.CompletedTask;
        });
}
