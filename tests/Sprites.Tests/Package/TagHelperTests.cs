using System.Net;
using System.Text.RegularExpressions;
using static Sprites.Tests.Vector.SvgCases;

namespace Sprites.Tests.Package;

/// <summary>
/// What only a real app can show: that Razor, the SDK and the server fit our runtime. The app has a class library, a
/// path base and a strict Content-Security-Policy. The runtime's own logic is tested in process, in the folder Runtime.
/// </summary>
public class TagHelperTests
{
    private static readonly string Styled = SvgOf(
        "<style>.a{stroke:navy}</style><linearGradient id='g'><stop stop-color='red'/>"
            + "<stop offset='1' stop-color='gold'/></linearGradient>"
            + "<path class='a' style='fill:url(#g)' d='M1 1h18v12H1z'/>"
    );

    private App app;
    private string log;
    private RunningApp development;

    [OneTimeSetUp]
    public async Task BuildAndRun()
    {
        var library = new App("<ItemGroup><SpriteImage Include='*.svg' Group='icons' /></ItemGroup>", ".Razor", "Lib");
        library.Write("home.svg", SvgOf("<path d='M0 0h20v20z' fill='green'/>"));
        library.Write("only.svg", SvgOf("<path d='M0 0h20v20z' fill='teal'/>"));
        app = new App(
            $"""
            <ItemGroup>
              <ProjectReference Include="{library.ProjectFile}" />
              <SpriteImage Include="wwwroot/art/*.svg" Group="icons" PublicUrl="https://cdn.invalid/" Modes="symbol" />
              <SpriteImage Include="Icons/*.png" Group="pixels" Prune="true" Outputs="css;json" />
              <SpriteImage Update="Icons/kept.png" Keep="true" />
            </ItemGroup>
            """,
            package: "Sprites.AspNetCore"
        );
        app.Write("wwwroot/art/home.svg", Styled);
        app.Write("wwwroot/art/spare.svg", SvgOf("<path d='M0 0h9v9z'/>"));
        string[] pixels = ["by-name", "by-class", "typed", "scripted", "kept", "unwanted", "unwanted~hover"];
        foreach (var (i, name) in pixels.Index())
            app.Write($"Icons/{name}.png", Picture.Marked(i, 20));
        app.Write("wwwroot/site.js", "show('scripted', 'pixels-by-class')");
        app.Write("wwwroot/site.css", "body { margin: 0; display: flex; align-items: start }");
        app.Write(
            "Program.cs",
            """
            var builder = WebApplication.CreateBuilder(args);
            builder.Services.AddRazorPages();
            builder.Services.AddRazorComponents();
            var app = builder.Build();
            app.UsePathBase("/shop");
            app.Use((http, next) => { http.Response.Headers.ContentSecurityPolicy = "default-src 'self'"; return next(http); });
            app.UseRouting();
            app.MapStaticAssets();
            app.MapRazorPages();
            app.Run();
            """
        );
        app.Write(
            "Pages/_ViewImports.cshtml",
            "@using Site\n@addTagHelper *, Sprites.AspNetCore\n@addTagHelper *, Microsoft.AspNetCore.Mvc.TagHelpers"
        );
        app.Write("Pages/_ViewStart.cshtml", "@{ Layout = \"_Layout\"; }");
        app.Write(
            "Pages/_Layout.cshtml",
            """
            <!doctype html><link rel="stylesheet" href="~/site.css"><sprite-stylesheet group="pixels" preload="true" />
            <body><sprite-symbols />@RenderBody()<partial name="_Footer" /></body>
            """
        );
        app.Write(
            "Pages/_Footer.cshtml",
            """@if (Context.Request.Path == "/Symbols") { <sprite name="Lib/icons/only" mode="Page" /> }"""
        );
        app.Write(
            "Pages/Any.cshtml",
            """
            @page
            <sprite name="@Request.Query["name"]" mode="@Request.Query["mode"]" size="@Request.Query["size"]" />
            """
        );
        app.Write(
            "Pages/Image.cshtml",
            "@page\n<img src=\"/shop/@Request.Query[\"src\"]\" width=\"@Request.Query[\"size\"]\">"
        );
        app.Write(
            "Pages/Symbols.cshtml",
            """
            @page
            <sprite name="icons/home" mode="Page" /><sprite name="icons/home" mode="Page" />
            <component type="typeof(Sprites.AspNetCore.SpriteIcon)" render-mode="Static" param-Name="@("Lib/icons/home")" param-Mode="@("Page")" />
            <sprite name="icons/home" mode="Inline" /><sprite name="icons/home" mode="Inline" />
            """
        );
        app.Write(
            "Pages/Text.cshtml",
            """
            @page
            <sprite name="icons/spare" title="@("\"><b>")" description="@("</desc><b>")" class="big" data-x="@("\"><b>")" size="2em" />
            <sprite name="@SpriteSheets.Pixels.Typed" class="big" /><sprite name="@Lib.SpriteSheets.Icons.Home" />
            <sprite name="pixels/by-name" aria-label="Mine"></sprite>
            """
        );
        app.Write(
            "Pages/Wrong.cshtml",
            "@page\n@* <sprite name=\"icons/old\" /> *@\n<sprite class='a' name=\"icons/hoem\" />after"
        );
        log = app.Dotnet("build");
        development = await app.Run("--no-build");
    }

    [OneTimeTearDown]
    public void Stop() => development?.Dispose();

    [Test]
    public async Task The_server_has_the_files_that_a_styled_icon_needs() =>
        Likeness.Drawn.Check(
            await Browser.Shoot($"{development.Url}/shop/Image?src=art/home.svg&size=60"),
            await Browser.Shoot($"{development.Url}/shop/Any?name=icons/home&size=60"),
            "tag in an app"
        );

    [TestCase("Text")]
    [TestCase("Any?name=pixels/by-name&size=30")]
    public async Task The_server_has_each_file_that_a_page_links(string page)
    {
        var links = Regex.Matches(await development.Text($"shop/{page}"), "href=\"/([^\"#]+)");

        Assert.That(links, Has.Count.GreaterThan(2));
        foreach (var url in links.Select(link => link.Groups[1].Value))
            Assert.That(await development.Bytes(url), Is.Not.Empty, url);
    }

    [Test]
    public async Task The_page_gets_each_symbol_that_it_uses_once_and_inline_ids_differ()
    {
        var page = await development.Text("shop/Symbols");

        Assert.That(
            Regex.Matches(page, "<symbol id=\"([^\"]+)").Select(symbol => symbol.Groups[1].Value),
            Is.EqualTo(new[] { "sprite-icons__home", "sprite-Lib__icons__only" })
        );
        Assert.That(Regex.Matches(page, " id=\"([^\"]+)").Select(id => id.Value), Is.Unique.And.Exactly(5).Items);
        Assert.That(page, Does.Contain("fill=\"green\""), "a component runs before the layout, and so is written out");
    }

    [Test]
    public async Task Titles_and_attributes_stay_text_and_urls_have_the_path_base()
    {
        var page = await development.Text("shop/Text");

        Assert.That(page, Does.Not.Contain("<b>").And.Not.Contain("style="));
        Assert.That(
            page,
            Does.Match(
                    "<svg class=\"big\" data-x=\"&quot;&gt;&lt;b&gt;\" width=\"2em\" [^>"
                        + "]*role=\"img\" aria-label=\"&quot;&gt;&lt;b&gt;\""
                )
                .And.Match(@"<use href=""/shop/sprites/icons\.\w{10}\.svg#spare"">")
                .And.Match(@"<use href=""/shop/_content/Lib/sprites/icons\.\w{10}\.svg#home"">")
                .And.Contain("<span class=\"big pixels-typed\" aria-hidden=\"true\">")
                .And.Contain("<span aria-label=\"Mine\" class=\"pixels-by-name\" role=\"img\">")
                .And.Match(@"<link as=""image"" href=""/shop/sprites/pixels\.\w{10}\.png"" rel=""preload"">")
                .And.Match(@"<link rel=""stylesheet"" href=""/shop/sprites/pixels\.\w{10}\.css"">")
        );
        Assert.That(await development.Text("shop/Any?name=icons/only"), Does.Contain("/_content/Lib/"));
    }

    [Test]
    public async Task An_unknown_name_warns_at_build_time_throws_in_development_and_is_logged_once_in_production()
    {
        Assert.That(
            log,
            Does.Contain(
                "Wrong.cshtml(3,25): warning SPR7001: There is no sprite 'icons/hoem'. Did you mean 'icons/home'?"
            )
        );
        Assert.That(
            Regex.Matches(log, "SPR7001: .*?'.*?'").Select(warning => warning.Value).Distinct().Count(),
            Is.EqualTo(1)
        );

        var answer = await development.Send("shop/Wrong");
        Assert.That(answer.StatusCode, Is.EqualTo(HttpStatusCode.InternalServerError));
        Assert.That(await answer.Content.ReadAsStringAsync(), Does.Contain("Did you mean 'icons/home'?"));

        app.Dotnet("publish", "--no-build", "-c", "Debug", "-o", "bin/out");
        using var production = await app.RunPublished("bin/out");
        Assert.That(await production.Text("Wrong") + await production.Text("Wrong"), Does.Contain("after"));
        Assert.That((await production.Send("_sprites")).StatusCode, Is.EqualTo(HttpStatusCode.NotFound));

        // With every file gone, icons still render: none is read for a request.
        app.Delete("bin/out/wwwroot");
        Assert.That(await production.Text("Any?name=icons/home&mode=Inline"), Does.Contain("<linearGradient"));
        await production.Command.Until(() => production.Command.Output.Contains("Any?name="), "the log");
        Assert.That(Regex.Count(production.Command.Output, "no sprite 'icons/hoem'"), Is.EqualTo(1));
        Assert.That(
            app.Files("bin/out"),
            Does.Contain("Sprites.AspNetCore.dll").And.None.Contain("Skia").And.None.Contain("Sprites.MSBuild")
        );
    }

    [Test]
    public async Task Development_has_a_preview_of_all_groups() =>
        Assert.That(
            await development.Text("_sprites"),
            Does.Contain("icons/spare").And.Contain("Lib/icons/only").And.Contain("pixels/kept")
        );

    [Test]
    public void Pruning_keeps_what_the_source_names_or_marks()
    {
        Assert.That(
            Regex
                .Matches(app.Text("wwwroot/sprites/pixels.json"), "\"name\": \"(.*?)\"")
                .Select(name => name.Groups[1].Value),
            Is.EqualTo(new[] { "by-class", "by-name", "kept", "scripted", "typed" })
        );
        Assert.That(log, Does.Contain("pixels: dropped 2 unused of 7 sprites"));
    }

    [Test]
    [Category("Slow")]
    public async Task A_trimmed_webassembly_app_shows_icons_and_rewritten_css()
    {
        var wasm = new App(
            """
            <ItemGroup>
              <PackageReference Include="Microsoft.AspNetCore.Components.WebAssembly" Version="10.0.12" />
              <SpriteImage Include="*.svg" Group="icons" />
            </ItemGroup>
            """,
            ".BlazorWebAssembly",
            package: "Sprites.AspNetCore"
        ).WithArt();
        wasm.Write("home.svg", SvgOf("<path d='M0 0h20v20H0z' fill='teal'/>"));
        wasm.Write(
            "Main.razor",
            "@using Sprites.AspNetCore\n<SpriteSymbols />"
                + "<SpriteIcon Name=\"@SpriteSheets.Icons.Home\" Mode=\"Page\" id=\"icon\" />"
        );
        wasm.Write(
            "Program.cs",
            """
            var builder = Microsoft.AspNetCore.Components.WebAssembly.Hosting.WebAssemblyHostBuilder.CreateDefault(args);
            builder.RootComponents.Add<Site.Main>("main");
            await builder.Build().RunAsync();
            """
        );
        wasm.Write(
            "wwwroot/index.html",
            "<base href='/'><link rel=stylesheet href=css/site.css><p class=x></p><main></main>"
                + "<script src='_framework/blazor.webassembly.js'></script>"
        );
        Assert.That(
            wasm.Dotnet("publish", "-o", "bin/out", "-p:CompressionEnabled=false", "-p:TrimmerSingleWarn=false"),
            Does.Not.Match("warning.*Sprites")
        );

        await using var server = new FileServer(wasm.At("bin/out/wwwroot"));
        await using var page = await Browser.Open($"{server.Url}/index.html");
        await page.WaitForSelectorAsync("#icon", new() { Timeout = 120_000 });
        Assert.That((await page.Shoot()).Colours, Does.Contain(SkiaSharp.SKColors.Teal).And.Contain(Picture.Tone(6)));
        Assert.That(server.Requests, Has.Some.StartsWith("/sprites/sprite.").And.None.StartsWith("/img/"));
    }
}
