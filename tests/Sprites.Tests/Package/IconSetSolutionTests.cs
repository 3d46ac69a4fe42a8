using SkiaSharp;
using static Sprites.Tests.Sets.SetSite;
using static Sprites.Tests.Vector.SvgCases;

namespace Sprites.Tests.Package;

[Category("Slow")]
public class IconSetSolutionTests
{
    // A WebAssembly page posts each edit back to dotnet watch, to get it again after a reload. On a busy machine the
    // reload can cancel that request and so lose the edit, which docs/razor.md lists as a limit.
    private const string FinishPosts = """
        const plainFetch = fetch;
        window.fetch = (url, options) =>
          plainFetch(url, options?.method == 'post' ? { ...options, keepalive: true } : options);
        """;

    private static readonly string[] Ten = IconSetTests.Ten.Split(' ');

    [TestCase("Site.Client")]
    [TestCase("Site")]
    public async Task An_auto_app_publishes_one_sheet_with_what_both_sides_use(string owner)
    {
        var app = owner == "Site" ? App.FromTemplate("blazor", "-int", "Auto") : App.Stock("blazor", "-int", "Auto");
        app.AddTo($"{owner}/{owner}.csproj", IconPackages.Reference("Lucide"));
        app.Write(
            "Site/Components/Pages/Home.razor",
            $"""
            @page "/"
            @using Sprites.AspNetCore
            <h1 style="font-size:38px;color:teal">
              <SpriteIcon Name="@SpriteSheets.Lucide.Bell" />{Icons(Ten[1..5])}<Site.Client.Island />
            </h1>
            """
        );
        app.Write(
            "Site.Client/Island.razor",
            $$"""
            @using Sprites.AspNetCore
            @rendermode InteractiveWebAssembly
            @inject NavigationManager Navigation
            {{Icons(Ten[5..])}}<b id="@RendererInfo.Name"></b>
            @if (RendererInfo.IsInteractive && Navigation.Uri.Split('?') is [_, var name])
            {
                <SpriteIcon Name="@name" id="asked" />
            }
            """
        );

        Assert.That(app.Dotnet("build", "Site", "-p:CompressionEnabled=false"), Does.Not.Contain("warning"));
        using (var running = await app.Run("--project", "Site", "--no-build"))
        {
            await using var page = await Browser.Open(running.Url + "/?lucide/anchor", 1000, 300);
            await page.WaitForSelectorAsync("#asked path", new() { Timeout = 120_000 });
            await running.Command.Until(() => running.Command.Output.Contains("Keep=\"anchor\""), "the log");
            Assert.That(await running.Text("_sprites"), Does.Contain("\"kinds\":[\"razor\"]"));
        }

        app.Dotnet("publish", "Site", "-o", "out", "-p:CompressionEnabled=false");
        var sheets = app.Files("out/wwwroot")
            .Where(file => file.EndsWith(".svg", StringComparison.Ordinal) && !file.Contains("stack"));
        Assert.That(
            sheets.Select(file => SymbolsIn(app.Text("out/wwwroot/" + file))).Distinct(),
            Is.EqualTo(new[] { IconSetTests.Ten })
        );
        using var published = await app.RunPublished("out");
        await using var visited = await Browser.Open(published.Url, 1000, 300);
        await visited.WaitForExpressionAsync(
            "document.querySelectorAll('h1 > svg, #WebAssembly').length == 11",
            new() { Timeout = 120_000 }
        );
        await visited.WaitForNetworkIdleAsync();
        await IconSetTests.CheckHeading(visited);
    }

    [Test]
    public async Task Use_counts_in_all_libraries_and_MudBlazor_takes_an_icon()
    {
        var app = App.Stock("blazor", "--empty", "-int", "None", "-o", "Site");
        Library(
            "Shared",
            ".Razor",
            IconPackages.Reference("Lucide")
                + """
                <ItemGroup>
                  <SpriteGroup Include="lucide" IconClass="shared" />
                  <SpriteImage Include="Art/*.svg" Group="art" Prune="exact" />
                  <SpriteImage Include="Art/one.svg" Group="all" />
                </ItemGroup>
                """
        );
        Library("Feature", ".Razor", "<ItemGroup><ProjectReference Include='../Shared/Shared.csproj' /></ItemGroup>");
        Library("Model", "", "");
        foreach (var name in new[] { "one", "two", "three" })
            app.Write($"Shared/Art/{name}.svg", SvgOf("<path d='M0 0h20v20z'/>"));
        app.Write("Shared/Bar.razor", "@using Sprites.AspNetCore\n" + Icons(["bell"]));
        app.Write(
            "Feature/Card.razor",
            "@using Sprites.AspNetCore\n<SpriteIcon Name=\"@Shared.SpriteSheets.Lucide.Star\" />"
                + "<SpriteIcon Name=\"bi/alarm\" />"
        );
        app.Write("Model/Menu.cs", "public static class Menu { public static string Icon = \"lucide/menu\"; }");
        app.AddTo(
            "Site/Site.csproj",
            IconPackages.Reference("Bi")
                + """
                <ItemGroup>
                  <ProjectReference Include="../Feature/Feature.csproj;../Model/Model.csproj" />
                  <PackageReference Include="MudBlazor" Version="9.14.0" />
                </ItemGroup>
                """
        );
        app.Write(
            "Site/Components/Pages/Home.razor",
            """
            @page "/"
            @using Sprites.AspNetCore
            <link rel="stylesheet" href="_content/MudBlazor/MudBlazor.min.css">
            <MudBlazor.MudIcon Icon="@SpriteIcon.Markup("lucide/house")" Style="color:teal;font-size:96px" />
            <Shared.Bar /><Feature.Card /><SpriteIcon Name="@Menu.Icon" />
            <SpriteIcon Name="@Shared.SpriteSheets.Art.Two" />
            <SpriteIcon Name="Shared/all/one" /><SpriteIcon Name="everything/one" />
            """
        );

        var log = app.Dotnet("publish", "Site", "-o", "out", "-p:CompressionEnabled=false");
        Assert.That(
            log.Split('\n').Where(line => line.Contains("warning")),
            Is.Not.Empty.And.All.Match(@"Home.razor\(7,.*SPR7001.*'everything/one'")
        );
        Assert.That(SymbolsIn(app.Text("out/wwwroot/sprites/lucide.svg")), Is.EqualTo("bell house menu star"));
        Assert.That(SymbolsIn(app.Text("out/wwwroot/sprites/bi.svg")), Is.EqualTo("alarm"));
        Assert.That(SymbolsIn(app.Text("out/wwwroot/sprites/art.svg")), Is.EqualTo("two"));
        Assert.That(app.Files("out/wwwroot/_content"), Is.Not.Empty.And.None.Contain("lucide"));

        using var published = await app.RunPublished("out");
        await using var page = await Browser.Open(published.Url, 400);
        Assert.That(
            await page.EvaluateExpressionAsync<string>(
                "['body > svg', '.shared'].map(each => document.querySelectorAll(each).length).join()"
            ),
            Is.EqualTo("7,3")
        );
        var drawn = (await page.Shoot()).Crop(0, 0, 96, 110);
        Assert.That(drawn.Crop(0, 0, 48, 48).Colours, Does.Contain(SKColors.Teal));
        Assert.That(drawn.Crop(72, 72, 24, 24).Colours, Does.Contain(SKColors.Teal), "it fills the box");

        void Library(string name, string sdk, string xml) =>
            app.Write(
                $"{name}/{name}.csproj",
                $"""
                <Project Sdk="Microsoft.NET.Sdk{sdk}">
                <PropertyGroup><TargetFramework>net10.0</TargetFramework></PropertyGroup>
                <ItemGroup><FrameworkReference Include="Microsoft.AspNetCore.App" /></ItemGroup>{xml}</Project>
                """
            );
    }

    [TestCase("webapp", "Pages/Index.cshtml", "@page\n@addTagHelper *, Sprites.AspNetCore", "sprite name")]
    [TestCase("blazorwasm", "Pages/Home.razor", "@page \"/\"\n@using Sprites.AspNetCore", "SpriteIcon Name")]
    public async Task Under_dotnet_watch_a_newly_used_icon_shows_with_no_reload_by_hand(
        string template,
        string file,
        string head,
        string tag
    )
    {
        var app = App.Stock(template);
        app.AddTo(
            "Site.csproj",
            IconPackages.Reference("Lucide")
                + "<PropertyGroup><CompressionEnabled>false</CompressionEnabled></PropertyGroup>"
        );
        app.Write(file, $"{head}\n<h1>Start</h1>");
        using var running = await RunningApp.Start(
            app.Root,
            ["watch", "--non-interactive", "--no-launch-profile", "--"],
            "Development"
        );
        await using var page = await running.OpenWatched(FinishPosts);
        await Until("document.querySelector('h1') != null");

        foreach (var name in new[] { "lucide/house", "@SpriteSheets.Lucide.Bell", "@SpriteSheets.Lucide.Cat" })
        {
            // dotnet watch tells only a page that has connected to it.
            await Until(WatchedPage.IsConnected);
            app.Write(file, $"{head}\n<{tag}=\"{name}\" id=\"n{name.Length}\" />");
            await Until($"document.querySelector('svg#n{name.Length} > *') != null");
        }

        Assert.That(
            running.Command.Output,
            Does.Not.Contain("Exception").And.Not.Contain("Restart").And.Not.Contain("error CS")
        );

        Task Until(string expression) =>
            running.UntilPage(() => page.EvaluateExpressionAsync<bool>(expression), expression);
    }

    private static string Icons(string[] names) =>
        string.Concat(names.Select(name => $"<SpriteIcon Name=\"lucide/{name}\" />"));
}
