using Sprites.Tests.Fonts;
using Sprites.Tests.IconFonts;

namespace Sprites.Tests.Package;

/// <summary>The one line, added to apps as users have them.</summary>
[Parallelizable(ParallelScope.All)]
public class OptimizeTests
{
    private const string Line = "<PropertyGroup><SpriteOptimize>true</SpriteOptimize></PropertyGroup>";
    private const string SmallFont = @"\.[0-9a-f]{10}\.woff2$";
    private const string BootstrapIcons = "lib/bootstrap-icons/bootstrap-icons.min.css";

    // The command line chooses how the app serves its files.
    private const string Hosting = """
        app.UsePathBase("/shop");
        app.UseRouting();
        var isPlain = args.Contains("--plain=true");
        if (isPlain) app.UseStaticFiles();
        """;

    [Test]
    public async Task Fonts_of_a_library_and_of_a_package_are_cut_in_Release_alone()
    {
        var library = new App("", sdk: ".Razor", name: "Lib", package: null);
        library.Write("wwwroot/ic.ttf", TestFonts.TrueType(FontSite.Characters));
        library.Write("wwwroot/ic.css", FontSite.Face + FontSite.Rules);
        library.Write("Icons.cs", """public static class Icons { public const string Bell = "ic ic-n7"; }""");
        var app = new App(
            $"""
            {Line}<ItemGroup>
              <ProjectReference Include="{library.ProjectFile}" />
              <PackageReference Include="BootstrapBlazor.FontAwesome" Version="11.0.0" />
            </ItemGroup>
            """
        );
        app.Write(
            "Program.cs",
            $"var builder = WebApplication.CreateBuilder(args);\nbuilder.Services.AddRazorPages();\n"
                + $"var app = builder.Build();\n{Hosting}\nelse app.MapStaticAssets();\napp.MapRazorPages();\napp.Run();"
        );
        app.Write(
            "Pages/Index.cshtml",
            """
            @page
            <link rel="stylesheet" href="~/_content/Lib/ic.css">
            <link rel="stylesheet" href="~/_content/BootstrapBlazor.FontAwesome/css/font-awesome.min.css">
            <i class="@Icons.Bell"></i><i class="fa-solid fa-bell"></i>
            """
        );
        Assert.That(app.Dotnet("build", "-v:n", "-p:CompressionEnabled=false"), Does.Not.Contain(App.EngineStarted));

        var log = app.Dotnet("publish", "-o", "bin/out", "-warnaserror");
        Assert.That(log, Does.Contain("| `_content/Lib/ic.ttf` | 1 of 400 icons |").And.Contain("| Total |"));
        await ExpectSmallFonts(app, 2);

        log = app.Dotnet("publish", "-o", "bin/out", "-v:n");
        Assert.That(log, Does.Contain("| Total |").And.Not.Contain(App.EngineStarted));
        app.Dotnet("publish", "-o", "bin/again", "--no-build");
        Assert.That(app.Files("bin/again"), Is.EqualTo(app.Files("bin/out")));
        Assert.That(app.Text("bin/again/wwwroot/_content/Lib/ic.css"), Does.Contain("unicode-range"));

        using var built = await app.Run("-c", "Release", "--no-build");
        Assert.That(await FontsOf(built.Url), Has.Length.EqualTo(2).And.All.Match(SmallFont));
    }

    [Test]
    [Category("Slow")]
    public async Task A_stock_mvc_app_loads_a_small_font()
    {
        var app = WithBootstrapIcons(App.Stock("mvc", "--no-https"), "");
        Edit(app, "Views/Shared/_Layout.cshtml", "</head>", $"<link rel='stylesheet' href='~/{BootstrapIcons}' /></head>");
        Edit(app, "Views/Home/Index.cshtml", "Welcome", "<i class='bi bi-bell'></i> Welcome");
        app.Dotnet("publish", "-o", "bin/out", "-warnaserror");

        await ExpectSmallFonts(app, 1);
    }

    [Test]
    [Category("Slow")]
    public async Task A_stock_blazor_app_keeps_the_icons_of_its_client()
    {
        var app = WithBootstrapIcons(App.Stock("blazor", "-int", "Auto", "--no-https"), "Site/");
        var link = $"""<link rel="stylesheet" href="@Assets["{BootstrapIcons}"]" />""";
        Edit(app, "Site/Components/App.razor", "<base href=\"/\" />", "<base href=\"/shop/\" />" + link);
        Edit(app, "Site.Client/Pages/Counter.razor", "<h1>", "<h1><i class='bi bi-bell'></i>");
        app.Dotnet("publish", "Site", "-o", "bin/out", "-p:PublishTrimmed=false", "-p:CompressionEnabled=false");

        await ExpectSmallFonts(app, 1, "counter");
    }

    private static App WithBootstrapIcons(App app, string project)
    {
        var reference = $"<ItemGroup><PackageReference Include='Sprites.MSBuild' Version='{Feed.Version}' /></ItemGroup>";
        app.AddTo(project + "Site.csproj", Line + reference);
        Edit(app, project + "Program.cs", "builder.Build();", "builder.Build();\n" + Hosting);
        Edit(app, project + "Program.cs", "app.MapStaticAssets();", "if (!isPlain) app.MapStaticAssets();");
        var kit = Path.Combine(Kits.BootstrapIcons, "font");
        foreach (var file in Directory.GetFiles(kit, "*", SearchOption.AllDirectories))
            app.Write($"{project}wwwroot/lib/bootstrap-icons/{Path.GetRelativePath(kit, file)}", File.ReadAllBytes(file));
        return app;
    }

    private static void Edit(App app, string file, string old, string edited)
    {
        Assert.That(app.Text(file), Does.Contain(old));
        app.Write(file, app.Text(file).Replace(old, edited));
    }

    private static async Task ExpectSmallFonts(App app, int count, string page = "")
    {
        foreach (var isPlain in new[] { false, true })
        {
            string[] arguments = ["Site.dll", $"--plain={(isPlain ? "true" : "false")}"];
            using var running = await RunningApp.Start(app.At("bin/out"), arguments, "Production");
            var fonts = await FontsOf($"{running.Url}/shop/{page}");
            Assert.That(fonts, Has.Length.EqualTo(count).And.All.Match("^/shop/.*" + SmallFont));

            var response = await running.Send(fonts[0][1..]);
            Assert.That(response.Content.Headers.ContentLength, Is.InRange(200, 30_000));
            Assert.That($"{response.Headers.CacheControl}".Contains("immutable"), Is.EqualTo(!isPlain));
        }
    }

    private static async Task<string[]> FontsOf(string url)
    {
        await using var page = await Browser.Open(url);
        return await page.EvaluateExpressionAsync<string[]>(
            """
            document.body.offsetHeight, document.fonts.ready.then(() => new Promise(done => setTimeout(done))).then(() =>
              performance.getEntriesByType('resource').map(entry => new URL(entry.name).pathname)
                .filter(path => /\.(woff2?|ttf)$/.test(path)))
            """
        );
    }
}
