using System.Text.RegularExpressions;
using Sprites.Protocol;

namespace Sprites.Tests.Package;

[Parallelizable(ParallelScope.All)]
public class WatchTests
{
    // The colours that the page's backgrounds show. A screenshot can hang while the page reloads.
    private const string Backgrounds = """
        async () => {
          const colours = new Set();
          for (const element of document.querySelectorAll('body *')) {
            const style = getComputedStyle(element);
            const { offsetWidth: width, offsetHeight: height } = element;
            if (!width || !height) continue;
            const canvas = new OffscreenCanvas(width, height).getContext('2d');
            canvas.fillStyle = style.backgroundColor;
            canvas.fillRect(0, 0, width, height);
            const image = new Image();
            image.src = style.backgroundImage.slice(5, -2);
            if (await image.decode().then(() => true, () => false))
              canvas.drawImage(image, parseFloat(style.backgroundPositionX), parseFloat(style.backgroundPositionY));
            const bytes = canvas.getImageData(0, 0, width, height).data;
            for (let at = 0; at < bytes.length; at += 4) colours.add(bytes.slice(at, at + 3).join());
          }
          return [...colours];
        }
        """;

    [Test]
    public async Task Dotnet_watch_shows_each_edit_in_the_browser_without_a_restart()
    {
        var app = new App(package: "Sprites.AspNetCore").WithArt();
        app.Write("Icons/vector.svg", Vector.SvgCases.SvgOf("<path d='M0 0h9v9z'/>"));
        app.AddTo("Site.csproj", "<ItemGroup><SpriteImage Include='Icons/*.svg' Group='shapes' /></ItemGroup>");
        app.Write(
            "Pages/Index.cshtml",
            """
            @page
            @addTagHelper *, Sprites.AspNetCore
            <!doctype html><html><link rel="stylesheet" href="css/site.css"><sprite-stylesheet group="icons" />
            <body><div class="x"></div><sprite name="@Site.SpriteSheets.Icons.Home" /><i class="icons-added"></i>
            @foreach (var name in Request.Query["also"]) { <sprite name="@name" /> }</body></html>
            """
        );
        app.Write(
            "Program.cs",
            """
            var builder = WebApplication.CreateBuilder(args);
            builder.Services.AddRazorPages();
            var app = builder.Build();
            app.MapStaticAssets();
            app.MapRazorPages();
            app.Run();
            """
        );
        using var running = await RunningApp.Start(app.Root, ["watch", "--non-interactive", "--"], "Development");
        await using var page = await Browser.Open(running.Url);
        await Shows(Picture.Tone(2), "the first build");

        app.Write("Icons/home.png", Picture.Marked(11));
        await Shows(Picture.Tone(22), "an edited image");
        app.Write("Icons/added.png", Picture.Marked(12));
        await Shows(Picture.Tone(24), "an added image");
        Assert.That(await running.Text("?also=icons/added"), Does.Contain("<span class=\"icons-added\""));
        app.Write("wwwroot/img/b.png", Picture.Marked(13));
        app.Write("wwwroot/css/site.css", App.MarkedRule.Replace("a.png", "b.png"));
        await Shows(Picture.Tone(26), "an edited stylesheet");
        app.Write("wwwroot/css/site.css", ".x { height: 9px; background: #010203 }");
        await Shows(new(1, 2, 3), "a stylesheet without its last sprite");
        app.Delete("Icons/added.png");
        await Shows(Picture.Tone(24), "a removed image", shown: false);

        Assert.That(Regex.Count(running.Command.Output, "Now listening"), Is.EqualTo(1), running.Command.Output);
        Assert.That(
            Regex.Count(running.Command.Output, "Sprites: wwwroot/sprites/icons.png"),
            Is.LessThanOrEqualTo(4),
            "no loop"
        );

        // The page is never reloaded from here: dotnet watch has to do that.
        async Task Shows(SkiaSharp.SKColor colour, string what, bool shown = true)
        {
            await Until(colour, what, shown);

            // On a busy machine the reloaded page takes seconds to connect to dotnet watch again.
            await Task.Delay(3000);
        }

        Task Until(SkiaSharp.SKColor colour, string what, bool shown) =>
            running.Command.Until(
                async () =>
                {
                    try
                    {
                        var colours = await page.EvaluateFunctionAsync<string[]>(Backgrounds)
                            .WaitAsync(TimeSpan.FromSeconds(5));
                        return colours.Contains($"{colour.Red},{colour.Green},{colour.Blue}") == shown
                            && colours.Length > 1;
                    }
                    catch (Exception error) when (error is PuppeteerSharp.PuppeteerException or TimeoutException)
                    {
                        return false;
                    }
                },
                what
            );
    }

    [Test]
    public async Task The_watch_target_regenerates_until_it_is_stopped()
    {
        var app = new App().WithArt();
        app.Dotnet("restore");
        using var watch = app.Start(["msbuild", "-t:WatchSprites"]);
        await watch.Until(() => app.Has("wwwroot/sprites/icons.css"), "the first build");

        app.Write("Icons/bad.png", "no image");
        await watch.Until(() => watch.Output.Contains("SPR2003"), "the error");
        app.Write("Icons/bad.png", Picture.Marked(8));
        await watch.Until(() => app.Text("wwwroot/sprites/icons.css").Contains(".icons-bad"), "the new class");

        // Saved the way that editors do, with no MSBuild, whose first act would be to save the task anew.
        await Task.Delay(5000);
        var saved = File.GetLastWriteTimeUtc(app.At("obj/Debug/net10.0/sprites/task.txt"));
        app.Write("obj/edited.png", Picture.Marked(9, 31));
        File.Move(app.At("obj/edited.png"), app.At("Icons/bad.png"), overwrite: true);
        await watch.Until(() => app.Text("wwwroot/sprites/icons.css").Contains("width: 31px"), "the edit");
        Assert.That(File.GetLastWriteTimeUtc(app.At("obj/Debug/net10.0/sprites/task.txt")), Is.EqualTo(saved));
    }

    [Test]
    [Platform("Linux", Reason = "It needs pgrep.")]
    public async Task The_resident_engine_ends_with_a_watcher_that_is_killed()
    {
        var app = new App().WithArt();
        app.Dotnet("restore");
        using var watch = app.Start(["msbuild", "-t:WatchSprites"]);
        await watch.Until(() => app.Has("wwwroot/sprites/icons.css"), "the first build");
        var id = Command.Must(app.Root, "pgrep", "-P", $"{watch.Process.Id}", "-f", "Engine.dll serve").Trim();

        watch.Process.Kill();
        Assert.That(() => Records.ReadOrEmpty($"/proc/{id}/cmdline"), Is.Empty.After(30_000, 100));
    }
}
