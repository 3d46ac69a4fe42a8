using System.IO.Compression;
using System.Net;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Sprites.Tests.Package;

/// <summary>What a running app answers, after one build from nothing.</summary>
[Parallelizable(ParallelScope.All)]
public class ServingTests
{
    private const string ScopedRule = "p { width: 16px; height: 16px; background: url(img/a.png?sprite) }";

    [Test]
    public async Task Dotnet_run_serves_sheets_rewritten_css_and_the_users_own_files()
    {
        var app = new App().WithArt();
        app.Write("wwwroot/sprites/mine.txt", "mine");
        app.Write(
            "Pages/Index.cshtml",
            """
            @page
            @addTagHelper *, Microsoft.AspNetCore.Mvc.TagHelpers
            <link href="~/css/site.css" asp-append-version="true"><link href="~/sprites/icons.css" asp-append-version="true"><p></p>
            """
        );
        app.Write("Pages/Index.cshtml.css", ScopedRule);
        app.Write(
            "Program.cs",
            """
            var builder = WebApplication.CreateBuilder(args);
            builder.Services.AddRazorPages();
            var app = builder.Build();
            app.MapStaticAssets();
            app.MapRazorPages().WithStaticAssets();
            app.Run();
            """
        );

        using (var running = await app.Run())
        {
            var page = await running.Text("");
            var links = Regex.Matches(page, "href=\"/([^\"]+)\"").Select(link => link.Groups[1].Value).ToList();
            Assert.That(links, Has.Count.EqualTo(2).And.All.Match(@"\.\w{10}\.css"), "fingerprinted");
            Assert.That(
                await running.Text(links[0]),
                Does.Match(App.Sheet).And.EqualTo(await running.Text("css/site.css"))
            );
            Assert.That(
                await running.Text(links[1]),
                Is.EqualTo(await running.Text("sprites/icons.css")).And.Contain(".icons-home")
            );
            Assert.That(await running.Bytes("sprites/icons.png"), Is.EqualTo(app.Bytes("wwwroot/sprites/icons.png")));
            Assert.That(await running.Text("sprites/mine.txt"), Is.EqualTo("mine"));
            Assert.That((await running.Send("sprites/.sprites-files")).StatusCode, Is.EqualTo(HttpStatusCode.NotFound));

            var scope = Regex.Match(page, @"<p (b-\w+)").Groups[1].Value;
            Assert.That(
                await running.Text("Site.styles.css"),
                Does.Contain($"p[{scope}]").And.Match(@"url\(" + App.Sheet)
            );
        }

        Assert.That(app.Text("wwwroot/css/site.css"), Is.EqualTo(App.MarkedRule));
        Assert.That(app.Files("bin"), Is.Not.Empty.And.None.Contain("Skia").And.None.Contain("Sprites."));

        using var unrewritten = await app.Run("-p:SpriteRewriteCss=false");
        Assert.That(await unrewritten.Text("css/site.css"), Is.EqualTo(App.MarkedRule));
        Assert.That(await unrewritten.Text("Site.styles.css"), Does.Contain("url(img/a.png?sprite)"));
    }

    [TestCase("MapStaticAssets", false)]
    [TestCase("MapStaticAssets", true)]
    [TestCase("UseStaticFiles", false)]
    public async Task A_published_app_serves_the_same(string middleware, bool separateBuild)
    {
        var app = new App().WithArt();
        app.Write("Program.cs", $"var app = WebApplication.Create(args);\napp.{middleware}();\napp.Run();\n");
        if (separateBuild)
            app.Dotnet("build", "-c", "Release");
        app.Dotnet(["publish", "-o", "bin/out", .. separateBuild ? new[] { "--no-build" } : []]);

        using var running = await app.RunPublished("bin/out");
        var css = await running.Text("css/site.css");
        Assert.That(css, Does.Match(App.Sheet));
        Assert.That(
            app.Files("bin/out/wwwroot/sprites").Where(file => !Regex.IsMatch(file, "[0-9a-f]{10}")),
            Is.EqualTo(new[] { "icons.css", "icons.css.br", "icons.css.gz", "icons.png", "sprite.png" })
        );
        if (middleware == "UseStaticFiles")
            return;

        var packed = await running.Send("css/site.css", "gzip");
        using var unpacked = new StreamReader(
            new GZipStream(await packed.Content.ReadAsStreamAsync(), CompressionMode.Decompress)
        );
        Assert.That(await unpacked.ReadToEndAsync(), Is.EqualTo(css));

        var routes = JsonNode.Parse(app.Text("bin/out/Site.staticwebassets.endpoints.json"))["Endpoints"].AsArray();
        var fingerprinted = routes
            .Select(route => (string)route["Route"])
            .First(route => Regex.IsMatch(route, @"icons\.\w+\.png$"));
        Assert.That(await running.Bytes(fingerprinted), Is.EqualTo(app.Bytes("wwwroot/sprites/icons.png")));
    }

    [Test]
    public async Task A_class_library_brings_its_sprites_as_a_project_and_as_a_package()
    {
        var library = new App(
            App.Icons + "<ItemGroup><FrameworkReference Include='Microsoft.AspNetCore.App' /></ItemGroup>",
            ".Razor",
            "Lib"
        ).WithArt();
        library.Write("wwwroot/css/rooted.css", ".x { background: url(/_content/Lib/img/a.png?sprite&padding=2) }");
        library.Write("Card.razor", "<p></p>");
        library.Write("Card.razor.css", ScopedRule);
        library.Dotnet("pack", "-o", Feed.Path, $"-p:PackageVersion={Feed.Version}");

        // Neither app references Sprites itself: the targets come through buildTransitive.
        string[] references =
        [
            $"<ProjectReference Include='{library.ProjectFile}' />",
            $"<PackageReference Include='Lib' Version='{Feed.Version}' />",
        ];
        foreach (var reference in references)
        {
            var app = new App($"<ItemGroup>{reference}</ItemGroup>", package: null);
            app.Write("wwwroot/site.css", ".x { background: url(_content/Lib/img/a.png?sprite&padding=2) }");
            using var running = await app.Run();

            Assert.That(await running.Text("_content/Lib/css/site.css"), Does.Match(@"url\(\.\./" + App.Sheet));
            Assert.That(await running.Text("_content/Lib/css/rooted.css"), Does.Match(@"url\(\.\./" + App.Sheet));
            Assert.That(
                await running.Bytes("_content/Lib/sprites/icons.png"),
                Is.EqualTo(library.Bytes("wwwroot/sprites/icons.png"))
            );
            Assert.That(await running.Text("site.css"), Does.Match(@"url\(" + App.Sheet));

            var bundle = Regex.Match(await running.Text("Site.styles.css"), "@import '(.+)'").Groups[1].Value;
            Assert.That(await running.Text(bundle), Does.Match(@"url\(" + App.Sheet));
        }
    }

    [Test]
    public async Task Css_that_an_earlier_step_of_the_build_wrote_is_rewritten()
    {
        var app = new App(
            """
            <PropertyGroup><GenerateSpritesDependsOn>$(GenerateSpritesDependsOn);WriteCss</GenerateSpritesDependsOn></PropertyGroup>
            <Target Name="WriteCss">
              <Copy SourceFiles="site.scss;font.ttf" DestinationFiles="wwwroot/css/site.css;wwwroot/css/font.ttf" />
            </Target>
            """
        );
        app.Write("site.scss", App.MarkedRule);
        app.Write("font.ttf", "beside it");
        app.Write("wwwroot/img/a.png", Picture.Marked(1));

        using var running = await app.Run();
        Assert.That(await running.Text("css/site.css"), Does.Match(App.Sheet));
        Assert.That(await running.Text("css/font.ttf"), Is.EqualTo("beside it"));
    }

    [Test]
    public void A_project_that_is_not_for_the_web_gets_its_sheets_beside_its_assembly()
    {
        var app = new App(sdk: "").WithArt();
        app.Dotnet("build");

        Assert.That(
            app.Files("bin/Debug/net10.0/wwwroot"),
            Is.EqualTo(new[] { "sprites/icons.css", "sprites/icons.png" })
        );
    }
}
