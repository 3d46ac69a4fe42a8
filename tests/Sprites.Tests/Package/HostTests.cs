using System.IO.Compression;
using static Sprites.Tests.Vector.SvgCases;

namespace Sprites.Tests.Package;

/// <summary>
/// A web app and a program without ASP.NET Core, built together. Both have their own sprites and those of a packed
/// library, which has only images and a package id that is not its assembly's name. None generates assembly info.
/// </summary>
[Category("Slow")]
public class HostTests
{
    private const string Mail = """
        using Microsoft.AspNetCore.Components;
        using Microsoft.AspNetCore.Components.Web;
        using Microsoft.Extensions.DependencyInjection;
        using Microsoft.Extensions.Logging.Abstractions;

        static class Mail
        {
            public static IServiceProvider NoServices => new ServiceCollection().BuildServiceProvider();

            public static async Task<string> Render(IServiceProvider services)
            {
                await using var renderer = new HtmlRenderer(services, NullLoggerFactory.Instance);
                return await renderer.Dispatcher.InvokeAsync(async () =>
                    (await renderer.RenderComponentAsync<Hosts.Letter>()).ToHtmlString());
            }
        }
        """;

    private const string Letter = """
        @using Sprites.AspNetCore
        <SpriteIcon Name="own/line" height="32" stroke-width="1" />
        <SpriteIcon Name="own/dot" />
        <SpriteIcon Name="gems/ruby" />
        <SpriteIcon Name="@Environment.MachineName" />
        """;

    // Stands for the renderer of a web view, which has a NavigationManager and no hosting assembly.
    private const string DesktopProgram = """
        using Microsoft.AspNetCore.Components;
        using Microsoft.AspNetCore.Components.HtmlRendering.Infrastructure;
        using Microsoft.Extensions.DependencyInjection;
        using Microsoft.Extensions.Logging.Abstractions;

        if (args is ["mail"])
        {
            Console.WriteLine(await Mail.Render(Mail.NoServices));
            return;
        }

        var services = new ServiceCollection().AddSingleton<NavigationManager, Navigation>();
        var view = new View(services.BuildServiceProvider());
        Console.WriteLine(await view.Dispatcher.InvokeAsync(() =>
            view.BeginRenderingComponent(typeof(Hosts.Letter), ParameterView.Empty).ToHtmlString()));

        class View(IServiceProvider services) : StaticHtmlRenderer(services, NullLoggerFactory.Instance);

        class Navigation : NavigationManager
        {
            public Navigation() => Initialize("app://localhost/", "app://localhost/");
        }
        """;

    private const string WebProgram = """
        var builder = WebApplication.CreateBuilder(args);
        builder.Services.AddRazorComponents();
        builder.Services.AddRazorPages();
        var app = builder.Build();
        app.UsePathBase("/shop");
        app.UseRouting();
        app.MapStaticAssets();
        app.MapRazorPages();
        app.MapGet("/bare", () => Mail.Render(Mail.NoServices));
        app.MapGet("/scoped", (HttpRequest request) => Mail.Render(request.HttpContext.RequestServices));
        app.MapGet("/page", () => new Microsoft.AspNetCore.Http.HttpResults.RazorComponentResult<Hosts.Letter>());
        app.MapFallback(() => "the app's own");
        app.Run();
        """;

    private const string Common = """
        <PropertyGroup>
          <GenerateAssemblyInfo>false</GenerateAssemblyInfo>
          <RootNamespace>Hosts</RootNamespace>
          <CompressionEnabled>false</CompressionEnabled>
        </PropertyGroup>
        """;

    private App desktop;
    private RunningApp web;

    [OneTimeSetUp]
    public async Task BuildAndRun()
    {
        var library = new App(
            Common
                + "<PropertyGroup><PackageId>Acme.Jewels</PackageId></PropertyGroup>"
                + "<ItemGroup><SpriteImage Include='*.svg' Group='gems' /></ItemGroup>",
            sdk: ".Razor",
            name: "Gems"
        );
        library.Write("ruby.svg", SvgOf("<path d='M0 0h9v9z' fill='crimson'/>"));
        library.Dotnet("pack", "-o", Feed.Path, $"-p:PackageVersion={Feed.Version}");

        desktop = Host("Desktop", ".Razor", DesktopProgram, Letter);
        var site = Host("Site", ".Web", WebProgram, Letter[..Letter.LastIndexOf('<')]);
        site.Write(
            "Pages/Tag.cshtml",
            "@page\n@addTagHelper *, Sprites.AspNetCore\n<sprite name='own/line' height='@(8 * 4)' />"
        );
        site.Write(
            "All.slnx",
            $"<Solution><Project Path='Site.csproj' /><Project Path='{desktop.ProjectFile}' /></Solution>"
        );
        site.Dotnet("build", "All.slnx");
        web = await site.Run("--no-build");
    }

    [OneTimeTearDown]
    public void Stop() => web?.Dispose();

    [TestCase("bare")]
    [TestCase("scoped")]
    public async Task A_web_app_renders_a_mail(string route) => CheckSelfContained(await web.Text($"shop/{route}"));

    [Test]
    public async Task Its_pages_link_their_icons()
    {
        Assert.That(
            await web.Text("shop/page"),
            Does.Contain("href=\"/shop/sprites/own.").And.Contain("href=\"/shop/_content/Acme.Jewels/sprites/gems.")
        );
        Assert.That(await web.Text("shop/tag"), Does.Contain("width=\"64\""));
    }

    [Test]
    public async Task The_preview_is_below_the_path_base() =>
        Assert.That(
            await web.Text("shop/_sprites"),
            Does.Contain("Acme.Jewels/gems/ruby").And.Contain("/shop/sprites/own.")
        );

    [Test]
    public void A_program_without_the_framework_renders_a_mail_when_built_and_when_published()
    {
        Assert.That(desktop.Text("bin/Debug/net10.0/Desktop.runtimeconfig.json"), Does.Not.Contain("AspNetCore"));
        CheckSelfContained(desktop.Dotnet("bin/Debug/net10.0/Desktop.dll", "mail"));

        desktop.Dotnet("publish", "-o", "bin/out");
        CheckSelfContained(desktop.Dotnet("bin/out/Desktop.dll", "mail"));
    }

    [Test]
    public void A_web_view_links_its_icons() =>
        Assert.That(
            desktop.Dotnet("bin/Debug/net10.0/Desktop.dll"),
            Does.Match(@"<use href=""/sprites/own\.").And.Contain("class=\"own-dot\"")
        );

    [Test]
    public void An_unchanged_build_compiles_nothing()
    {
        var compiled = File.GetLastWriteTimeUtc(desktop.At("obj/Debug/net10.0/Desktop.dll"));

        desktop.Dotnet("build", "--no-restore");

        Assert.That(compiled.Year, Is.GreaterThan(2000), "the assembly exists");
        Assert.That(File.GetLastWriteTimeUtc(desktop.At("obj/Debug/net10.0/Desktop.dll")), Is.EqualTo(compiled));
    }

    [TestCase("8.0.0")]
    [TestCase("10.0.0")]
    public void The_package_declares_the_components_that_it_needs(string version)
    {
        using var package = ZipFile.OpenRead(Feed.Package("Sprites.AspNetCore"));
        using var manifest = new StreamReader(package.GetEntry("Sprites.AspNetCore.nuspec").Open());

        Assert.That(
            manifest.ReadToEnd(),
            Does.Contain($"\"Microsoft.AspNetCore.Components.Web\" version=\"{version}\"")
        );
    }

    private static void CheckSelfContained(string html)
    {
        Assert.That(html, Does.Contain("width=\"64\"").And.Contain("stroke-width=\"1\"").And.Contain("<path d=\"M1 "));
        Assert.That(html, Does.Contain("href=\"data:image/").And.Contain("crimson").And.Not.Match("href=\"(?!data:)"));
    }

    private static App Host(string name, string sdk, string program, string letter)
    {
        var xml = $"""
            {Common}
            <PropertyGroup><OutputType>Exe</OutputType></PropertyGroup>
            <ItemGroup>
              <SpriteImage Include="Icons/*" Group="own" />
              <PackageReference Include="Acme.Jewels" Version="{Feed.Version}" />
            </ItemGroup>
            """;
        var app = new App(xml, sdk, name, package: "Sprites.AspNetCore");
        app.Write(
            "Icons/line.svg",
            SvgOf("<path d='M1 5h18' stroke='currentColor' stroke-width='2'/>", "viewBox='0 0 20 10'")
        );
        app.Write("Icons/dot.png", Picture.Marked(1));
        app.Write("Program.cs", program);
        app.Write("Mail.cs", Mail);
        app.Write("Letter.razor", letter);
        return app;
    }
}
