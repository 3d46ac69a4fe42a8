using static Sprites.Tests.Vector.SvgCases;

namespace Sprites.Tests.Package;

[Category("Slow")]
public class BlazorTemplateTests
{
    private const string Items = """
        <ItemGroup>
          <SpriteImage Include="Icons/*.png" Group="icons" /><SpriteImage Include="Icons/*.svg" Group="shapes" />
        </ItemGroup>
        """;

    private static readonly string Teal = SvgOf("<path d='M0 0h20v20H0z' fill='teal'/>");

    [Test]
    public async Task An_auto_app_shows_the_icons_of_both_projects_in_the_browser()
    {
        var app = App.FromTemplate("blazor", "-int", "Auto", "--empty");
        foreach (var (i, side) in new[] { "Site", "Site.Client" }.Index())
        {
            app.AddTo($"{side}/{side}.csproj", Items);
            app.Write($"{side}/Icons/of{i}.png", Picture.Marked(i + 1));
            app.Write($"{side}/wwwroot/own{i}.png", Picture.Marked(i + 3));
            app.Write(
                $"{side}/wwwroot/own{i}.css",
                $".own{i} {{ width: 16px; height: 16px; background: url(own{i}.png?sprite) }}"
            );
        }

        app.Write("Site/Icons/square.svg", Teal);
        app.Write(
            "Site.Client/Both.razor",
            """
            @page "/both"
            @using Sprites.AspNetCore
            @rendermode InteractiveWebAssembly
            <link rel="stylesheet" href="own0.css"><link rel="stylesheet" href="own1.css">
            <SpriteStylesheet Group="icons" />
            <div id="@RendererInfo.Name">
              <SpriteIcon Name="icons/of0" /><SpriteIcon Name="icons/of1" /><SpriteIcon Name="shapes/square" />
              <p class="own0"></p><p class="own1"></p>
            </div>
            """
        );
        app.Dotnet("build", "Site", "-p:CompressionEnabled=false");
        using (var running = await app.Run("--project", "Site", "--no-build"))
        {
            await using var page = await Browser.Open($"{running.Url}/both");
            await page.WaitForExpressionAsync(
                "document.querySelectorAll('#WebAssembly > :not(p)').length == 3",
                new() { Timeout = 120_000 }
            );
            await page.WaitForNetworkIdleAsync();

            Assert.That(
                (await page.Shoot()).Colours,
                Is.SupersetOf(Enumerable.Range(1, 4).Select(i => Picture.Tone(2 * i)).Append(SkiaSharp.SKColors.Teal))
            );
        }

        app.Write("Site/Icons/of1.png", Picture.Marked(9));
        Assert.That(app.Failing("msbuild", "Site", "-t:GenerateSprites"), Does.Match("error SPR9012.*icons/of1"));

        app.Delete("Site/Icons/of1.png");
        app.AddTo(
            "Site/Site.csproj",
            "<ItemGroup><SpriteGroup Include='icons' SheetFileName='icons.png' /></ItemGroup>"
        );
        Assert.That(app.Failing("msbuild", "Site", "-t:GenerateSprites"), Does.Contain("error SPR9011"));
    }

    [Test]
    public async Task A_standalone_app_shows_its_sprites_below_a_base_path_and_tells_IIS_of_WebP()
    {
        var app = App.FromTemplate("blazorwasm", "--empty").WithArt();
        app.AddTo(
            "Site.csproj",
            Items
                + """
                <ItemGroup><SpriteGroup Include="icons" Format="webp" /></ItemGroup>
                <PropertyGroup>
                  <StaticWebAssetBasePath>app</StaticWebAssetBasePath>
                  <CompressionEnabled>false</CompressionEnabled><PublishTrimmed>false</PublishTrimmed>
                </PropertyGroup>
                """
        );
        app.Write("wwwroot/index.html", app.Text("wwwroot/index.html").Replace("href=\"/\"", "href=\"/app/\""));
        app.Write("Icons/square.svg", Teal);
        app.Write(
            "Pages/Home.razor",
            """
            @page "/index.html"
            @using Sprites.AspNetCore
            <link rel="stylesheet" href="css/site.css"><SpriteStylesheet Group="icons" />
            <SpriteIcon Name="icons/home" /><SpriteIcon Name="shapes/square" /><p class="x"></p>
            """
        );
        app.Dotnet("publish", "-o", "bin/out");

        await using var server = new FileServer(app.At("bin/out/wwwroot"));
        await using var page = await Browser.Open(server.Url + "/app/index.html", 300, 300);
        await page.WaitForSelectorAsync("p.x", new() { Timeout = 120_000 });
        await page.WaitForNetworkIdleAsync();

        Assert.That(server.Requests, Has.None.StartsWith("404"));
        Assert.That(
            (await page.Shoot()).Colours,
            Is.SupersetOf(new[] { 2, 6 }.Select(Picture.Tone).Append(SkiaSharp.SKColors.Teal))
        );
        Assert.That(app.Text("bin/out/web.config"), Does.Contain("image/webp").And.Contain("application/wasm"));
    }

    [Test]
    public async Task A_progressive_app_shows_its_sprites_offline()
    {
        var app = App.FromTemplate("blazorwasm", "--pwa", "--empty").WithArt();
        app.AddTo("Site.csproj", Items + "<PropertyGroup><SpriteCssFilter>all</SpriteCssFilter></PropertyGroup>");
        app.Write("Icons/square.svg", Teal);
        app.Write("wwwroot/img/b.png", Picture.Marked(4));
        app.Write("wwwroot/img/c.png", Picture.Marked(5));
        app.Write(
            "wwwroot/css/site.css",
            App.MarkedRule + ".b { background: url(../img/b.png) } .c { background: url(../img/c.png) }"
        );
        app.Write(
            "Pages/Home.razor",
            """
            @page "/"
            @using Sprites.AspNetCore
            <link rel="stylesheet" href="css/site.css"><SpriteStylesheet Group="icons" />
            <SpriteIcon Name="icons/home" /><SpriteIcon Name="shapes/square" />
            <p class="x"></p><p class="b">b</p><p class="c">c</p>
            """
        );
        Assert.That(app.Dotnet("publish", "-o", "bin/out", "-p:CompressionEnabled=false"), Does.Not.Contain("SPR"));

        var server = new FileServer(app.At("bin/out/wwwroot"));
        await using var page = await Browser.Open(server.Url + "/", 300, 300);
        await page.EvaluateExpressionAsync("navigator.serviceWorker.ready.then(() => true)");
        await server.DisposeAsync();
        await page.ReloadAsync();
        await page.WaitForSelectorAsync("p.c", new() { Timeout = 120_000 });
        await page.WaitForNetworkIdleAsync();

        Assert.That(
            (await page.Shoot()).Colours,
            Is.SupersetOf(new[] { 2, 6, 8, 10 }.Select(Picture.Tone).Append(SkiaSharp.SKColors.Teal))
        );
    }
}
