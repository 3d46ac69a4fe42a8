using System.Text.RegularExpressions;

namespace Sprites.Tests.Package;

public class DeliveryTests
{
    [Test]
    public async Task Each_url_of_ours_is_a_published_file_that_is_cached_for_good()
    {
        // The SDK serves a library under its assembly's name, not its project's.
        var library = new App(
            "<PropertyGroup><AssemblyName>Acme.Ui</AssemblyName></PropertyGroup>"
                + "<ItemGroup><SpriteImage Include='*.svg' Group='shapes' /></ItemGroup>",
            ".Razor",
            "Ui"
        );
        library.Write("dot.svg", Vector.SvgCases.SvgOf("<path d='M0 0h9v9z'/>"));
        library.Write("wwwroot/b.png", Picture.Marked(5));
        var app = new App(
            $"{App.Icons}<ItemGroup><ProjectReference Include='{library.ProjectFile}' /></ItemGroup>",
            package: "Sprites.AspNetCore"
        ).WithArt();
        app.Write(
            "wwwroot/css/site.css",
            App.MarkedRule + ".y { background: url(../img/a.png?sprite), url(../_content/Acme.Ui/b.png?sprite) }"
        );
        app.Write(
            "Pages/Index.cshtml",
            """
            @page
            @addTagHelper *, Sprites.AspNetCore
            <sprite-stylesheet group="icons" preload="true" /><sprite name="shapes/dot" />
            """
        );
        app.Write(
            "Program.cs",
            """
            var builder = WebApplication.CreateBuilder(args);
            builder.Services.AddRazorPages();
            var app = builder.Build();
            app.UsePathBase("/shop");
            app.UseRouting();
            app.MapStaticAssets();
            app.MapRazorPages().WithStaticAssets();
            app.Run();
            """
        );
        app.Dotnet("publish", "-o", "bin/out", "-warnaserror");
        using var running = await app.RunPublished("bin/out");

        var urls = new List<string>();
        foreach (var start in new[] { "shop/", "shop/css/site.css", "shop/sprites/icons.css" })
        {
            var found = Regex.Matches(await running.Text(start), @"(?<=href=""|url\()[^"")#]+");
            urls.AddRange(found.Select(url => new Uri(new Uri($"{running.Url}/{start}"), url.Value).PathAndQuery));
        }

        Assert.That(urls.Distinct().ToList(), Has.Count.EqualTo(5).And.Some.StartsWith("/shop/_content/Acme.Ui/"));
        foreach (var url in urls)
        {
            var response = await running.Send(url[1..]);
            Assert.That(
                await response.Content.ReadAsByteArrayAsync(),
                Is.EqualTo(app.Bytes("bin/out/wwwroot" + url[5..])),
                url
            );
            Assert.That($"{response.Headers.CacheControl}", Does.Contain("immutable"), url);
            Assert.That($"{(await running.Send(url[1..], "br")).Headers.CacheControl}", Does.Contain("immutable"), url);
        }

        Assert.That($"{(await running.Send("sprites/icons.png")).Headers.CacheControl}", Does.Not.Contain("immutable"));
    }
}
