using System.Text.RegularExpressions;
using Sprites.Tests.Fonts;
using Sprites.Tests.IconFonts;
using static Sprites.Tests.Sets.SetSite;

namespace Sprites.Tests.Package;

/// <summary>
/// One app on each SDK, with scoped CSS and an icon font. One of its libraries has a base path of its own and hands on
/// a set, and the other does not use our package.
/// </summary>
[Category("Slow")]
[Parallelizable(ParallelScope.All)]
public class SdkTests
{
    private const string Page = """
        @page
        @addTagHelper *, Sprites.AspNetCore
        @addTagHelper *, Microsoft.AspNetCore.Mvc.TagHelpers
        <link rel="stylesheet" href="~/css/site.css"><link rel="stylesheet" href="~/Site.styles.css">
        <link rel="stylesheet" href="~/_content/Plain/ic.css">
        <sprite-stylesheet group="icons" /><sprite-stylesheet group="gems" />
        <div class="x"></div><div class="y"></div><i class="ic ic-n7"></i>
        <sprite name="icons/home" /><sprite name="gems/ruby" /><sprite name="@Lib.SpriteSheets.Lucide.Star" />
        <img src="@Site.SpriteSheets.Icons.User.Url">
        """;

    [TestCase(8)]
    [TestCase(9)]
    [TestCase(10)]
    public async Task An_app_with_libraries_shows_its_sprites_when_run_and_when_published(int sdk)
    {
        var app = AppWithLibraries(sdk);
        Assert.That(app.Dotnet("--version"), Does.StartWith($"{sdk}."));
        app.Dotnet("build", "-warnaserror");
        Assert.That(app.Dotnet("build", "-v:n", "--no-restore"), Does.Not.Contain(App.EngineStarted));
        foreach (var environment in new[] { "Development", "Production" })
        {
            using var running = await app.RunIn(environment, "--no-build");
            Assert.That(await LoadedBy(running), Has.Member("/_content/Plain/ic.ttf"));
        }

        app.Dotnet("publish", "-o", "bin/out", "-warnaserror");
        using var published = await app.RunPublished("bin/out");
        Assert.That(await LoadedBy(published), Has.Some.EndsWith(".woff2").And.None.EndsWith(".ttf"));
    }

    [Test]
    public async Task Dotnet_watch_of_SDK_9_rebuilds_a_sheet()
    {
        var app = new App(Framework(9) + App.Icons) { Host = OlderSdk.Host(9) }.WithArt();
        app.Write("Program.cs", "var app = WebApplication.Create(args);\napp.UseStaticFiles();\napp.Run();");
        string[] watch = ["watch", "--non-interactive", "--"];
        using var running = await RunningApp.Start(app.Root, watch, "Development", app.Host);
        var sheet = await running.Bytes("sprites/icons.png");

        app.Write("Icons/home.png", Picture.Marked(9));

        await running.Command.Until(
            async () => !(await running.Bytes("sprites/icons.png")).SequenceEqual(sheet),
            "a new sheet"
        );
    }

    private static string Framework(int sdk) =>
        $"<PropertyGroup><TargetFramework>net{sdk}.0</TargetFramework></PropertyGroup>";

    private static App AppWithLibraries(int sdk)
    {
        var plain = new App(Framework(sdk), sdk: ".Razor", name: "Plain", package: null);
        plain.Write("wwwroot/ic.ttf", TestFonts.TrueType(FontSite.Characters));
        plain.Write("wwwroot/ic.css", FontSite.Face + FontSite.Rules);

        var library = new App(
            Framework(sdk)
                + "<PropertyGroup><StaticWebAssetBasePath>parts</StaticWebAssetBasePath></PropertyGroup>"
                + "<ItemGroup><SpriteImage Include='*.png' Group='gems' /></ItemGroup>"
                + IconPackages.Reference("Lucide"),
            sdk: ".Razor",
            name: "Lib"
        );
        library.Write("ruby.png", Picture.Marked(4));

        var xml = $"""
            {Framework(sdk)}{App.Icons}
            <PropertyGroup><SpriteOptimize>true</SpriteOptimize></PropertyGroup>
            <ItemGroup><ProjectReference Include="{library.ProjectFile};{plain.ProjectFile}" /></ItemGroup>
            """;
        var app = new App(xml, package: "Sprites.AspNetCore") { Host = sdk < 10 ? OlderSdk.Host(sdk) : "dotnet" };
        app.WithArt().Write("Pages/Index.cshtml", Page);
        app.Write("wwwroot/img/b.png", Picture.Marked(5));
        app.Write("Pages/Index.cshtml.css", ".y { width: 16px; height: 16px; background: url(img/b.png?sprite) }");
        app.Write(
            "Program.cs",
            $"""
            var builder = WebApplication.CreateBuilder(args);
            builder.Services.AddRazorPages();
            var app = builder.Build();
            app.{(sdk == 8 ? "UseStaticFiles" : "MapStaticAssets")}();
            app.MapRazorPages();
            app.Run();
            """
        );
        return app;
    }

    /// <summary>Checks that the page gets each of its sprites from a sheet, and gives the paths that it loaded.</summary>
    private static async Task<string[]> LoadedBy(RunningApp running)
    {
        await using var page = await Browser.Open(running.Url);
        await page.WaitForNetworkIdleAsync();
        var paths = await page.EvaluateExpressionAsync<string[]>(
            "performance.getEntriesByType('resource').map(each => new URL(each.name).pathname)"
        );
        paths = [.. paths.Where(path => path != "/favicon.ico")];
        foreach (var path in paths)
            Assert.That(await running.Bytes(path[1..]), Is.Not.Empty, path);

        string[] sheets = ["/sprites/icons", "/sprites/sprite", "/parts/sprites/gems", "/sprites/lucide"];
        foreach (var sheet in sheets)
            Assert.That(paths, Has.Some.Match($@"^{sheet}\.[0-9a-f]{{10}}\.(png|webp|svg)$"));
        Assert.That(paths, Has.None.StartWith("/img/"));
        var set = paths.First(path => Regex.IsMatch(path, @"/lucide\..*svg"));
        Assert.That(SymbolsIn(await running.Text(set[1..])), Is.EqualTo("star"));
        return paths;
    }
}
