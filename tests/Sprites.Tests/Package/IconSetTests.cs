using System.IO.Compression;
using System.Text;
using SkiaSharp;
using static Sprites.Tests.Sets.SetSite;
using static Sprites.Tests.Vector.SvgCases;

namespace Sprites.Tests.Package;

/// <summary>The README's steps in a stock MVC app.</summary>
[Category("Slow")]
public class IconSetTests
{
    public const string Ten = "bell calendar check heart house mail search settings star user";

    private App app;
    private string log;
    private RunningApp development;

    [OneTimeSetUp]
    public async Task Build()
    {
        app = App.Stock("mvc");
        app.AddTo("Site.csproj", IconPackages.Reference("Lucide") + IconPackages.Reference("Bi"));
        app.AddTo(
            "Site.csproj",
            """
            <ItemGroup>
              <SpriteGroup Include="bi" IconSize="2em" IconClass="icon" IconAttributes="focusable=false;data-a=&lt;" />
              <SpriteImage Include="Icons/*.svg" Group="own" /><SpriteImage Include="Icons/*.png" Group="badges" />
              <SpriteIconSet Include="sets/set.json" />
            </ItemGroup>
            """
        );
        app.Write("sets/set.json", $"{{\"prefix\":\"ui\",\"icons\":{{\"a\":{{{Body},\"width\":32}}}}}}");
        app.Write("Icons/square.svg", SvgOf("<path d='M1 2h3v456z'/>"));
        app.Write("Icons/new.png", Picture.Marked(1));
        app.Write(
            "Views/_ViewImports.cshtml",
            app.Text("Views/_ViewImports.cshtml") + "\n@addTagHelper *, Sprites.AspNetCore"
        );
        var tags = Ten.Split(' ').Skip(1).Select(name => $"<sprite name=\"lucide/{name}\" />");
        app.Write(
            "Views/Home/Index.cshtml",
            $$"""
            @{ Layout = null; }
            <!doctype html><h1 style="font-size:38px;color:teal"><i style="display:inline-block"></i>
            <sprite name="@SpriteSheets.Lucide.Bell" />{{string.Concat(tags)}}</h1>
            <sprite name="bi/alarm" class="mine" focusable="true" /><sprite name="ui/a" /><sprite name="own/square" />
            """
        );
        app.Write(
            "Views/Home/Privacy.cshtml",
            """
            <sprite name="@Context.Request.Query["name"]" mode="@Context.Request.Query["mode"]" />
            @if (Context.Request.Query.ContainsKey("linked")) { <link rel="stylesheet" href="~/sprites/badges.css"> }
            """
        );
        log = app.Dotnet("build", "-p:CompressionEnabled=false");
        development = await app.Run("--no-build", "--no-launch-profile");
    }

    [OneTimeTearDown]
    public void Stop() => development?.Dispose();

    /// <summary>
    /// Each icon in the heading is as high as its text, has its colour, and ends where the empty i does.
    /// </summary>
    public static async Task CheckHeading(PuppeteerSharp.IPage page)
    {
        var boxes = await page.EvaluateExpressionAsync<double[][]>(
            "[...document.querySelectorAll('h1 > svg')].map(each => each.getBoundingClientRect())"
                + ".map(box => [box.left, box.top, box.width, box.height].map(Math.round))"
        );
        var shot = await page.Shoot();
        Assert.That(boxes, Has.Length.EqualTo(10));
        foreach (var box in boxes)
        {
            Assert.That(box[2..], Is.All.EqualTo(38));
            Assert.That(shot.Crop((int)box[0], (int)box[1], 38, 38).Colours, Does.Contain(SKColors.Teal));
        }
    }

    [Test]
    public async Task Ten_icons_have_the_size_and_colour_of_the_text_and_only_they_are_published()
    {
        Assert.That(log, Does.Not.Contain("warning"));
        app.Dotnet("publish", "-o", "bin/out", "-p:CompressionEnabled=false");
        using var published = await app.RunPublished("bin/out");
        await using var page = await Browser.Open(published.Url, 600);

        await CheckHeading(page);
        var bottoms =
            "new Set([...document.querySelectorAll('h1 > *')].map(each => each.getBoundingClientRect().bottom)).size";
        Assert.That(await page.EvaluateExpressionAsync<int>(bottoms), Is.EqualTo(1), "on the baseline");
        Assert.That(SymbolsIn(app.Text("bin/out/wwwroot/sprites/lucide.svg")), Is.EqualTo(Ten));
        Assert.That(app.Files("bin/out"), Is.Not.Empty.And.None.EndsWith("set.json").And.None.EndsWith("icons.json"));
        Assert.That(
            Encoding.UTF8.GetString(app.Bytes("bin/out/Site.dll")),
            Does.Not.Contain("v456").And.Not.Contain("stroke-linecap").And.Not.Contain("Anchor\0")
        );
        Assert.That(await published.Text("Home/Privacy?name=lucide/anchor"), Does.Not.Contain("<svg"));
        Assert.That(await published.Text("Home/Privacy?name=own/square&mode=Inline"), Does.Contain("v456"));
    }

    [Test]
    public async Task Defaults_apply_and_other_groups_keep_their_size()
    {
        var page = await development.Text("");

        Assert.That(page, Does.Match("<svg class=\"mine icon\" focusable=\"true\" width=\"2em\" [^>]*data-a=\"&lt;\""));
        Assert.That(
            await development.Text("Home/Privacy?name=ui/a&mode=SpriteMode.Image"),
            Does.Match("height=\"1em\"[^>]*><image ")
        );
        Assert.That(page, Does.Contain("width=\"2em\" height=\"1em\"").And.Contain("width=\"20\" height=\"20\""));
    }

    [Test]
    public async Task In_Development_any_icon_shows_and_the_log_says_how_to_keep_it()
    {
        Assert.That(await development.Text("Home/Privacy?name=lucide/anchor"), Does.Contain("stroke-linecap"));
        await development.Command.Until(
            () => development.Command.Output.Contains("Include=\"lucide\" Keep=\"anchor\""),
            "the log"
        );
    }

    [Test]
    public async Task The_route_searches_whole_sets_and_marks_what_is_used()
    {
        await using var page = await Browser.Open(development.Url + "/_sprites", 900, 700);
        await page.TypeAsync("[type=search]", "lucide bell");

        Assert.That(await Cards(".card", "dataset.name"), Does.Contain("lucide/bell-ring").And.All.Contain("bell"));
        Assert.That(
            await Cards(".used button", "title"),
            Is.EqualTo(new[] { "<sprite name=\"lucide/bell\" />", "SpriteSheets.Lucide.Bell" })
        );

        Task<string[]> Cards(string selector, string property) =>
            page.EvaluateExpressionAsync<string[]>(
                $"[...document.querySelectorAll('{selector}')].map(each => each.{property})"
            );
    }

    [Test]
    public async Task In_Development_a_raster_sprite_without_its_stylesheet_says_so()
    {
        await using var linked = await Browser.Open(development.Url + "/Home/Privacy?name=badges/new&linked");
        await using var unlinked = await Browser.Open(development.Url + "/Home/Privacy?name=badges/new");

        await unlinked.WaitForExpressionAsync(
            "document.querySelector('.badges-new').innerText.includes('no stylesheet')"
        );
        Assert.That(
            await linked.EvaluateExpressionAsync<string>("document.querySelector('.badges-new').title"),
            Is.Empty
        );
    }

    [Test]
    public void Only_an_edit_that_names_another_icon_starts_the_engine()
    {
        var other = new App(IconPackages.Reference("Lucide"));
        other.Write("Menu.cs", "// lucide/house");
        other.Generate();

        other.Write("Menu.cs", "// The house, lucide/house, leads home.");
        Assert.That(other.Generate(), Does.Not.Contain(App.EngineStarted));
        other.Write("Menu.cs", "// lucide/bell");
        Assert.That(other.Generate(), Does.Contain(App.EngineStarted));
        Assert.That(SymbolsIn(other.Text("wwwroot/sprites/lucide.svg")), Is.EqualTo("bell"));
    }

    [Test]
    public void The_package_has_the_licence()
    {
        using var package = ZipFile.OpenRead(Feed.Package("Sprites.Icons.Bi"));
        using var licence = new StreamReader(package.GetEntry("LICENSE.txt").Open());

        Assert.That(licence.ReadToEnd(), Does.Contain("Bootstrap").And.Contain("Licence: MIT"));
    }
}
