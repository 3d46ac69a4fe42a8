using System.Text.RegularExpressions;
using Sprites.Protocol;

namespace Sprites.Tests.Package;

[Parallelizable(ParallelScope.All)]
public class WatchTests
{
    // The colours that the page's backgrounds show, which a screenshot cannot give: it may hang while the page reloads.
    // There are none until the page has connected to dotnet watch, since before that it would miss the next edit.
    private const string Backgrounds = $$"""
        async () => {
          if (!({{WatchedPage.IsConnected}})) return [];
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
        await using var page = await running.OpenWatched();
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
            Is.InRange(1, 4),
            "The sheet is written at most for the first build and the three changes to its images."
        );

        // The page is never reloaded from here: dotnet watch has to do that.
        Task Shows(SkiaSharp.SKColor colour, string what, bool shown = true) =>
            running.UntilPage(
                async () =>
                {
                    var colours = await page.EvaluateFunctionAsync<string[]>(Backgrounds);
                    return colours.Contains($"{colour.Red},{colour.Green},{colour.Blue}") == shown
                        && colours.Length > 1;
                },
                what
            );
    }

    [Test]
    public async Task The_watch_target_regenerates_until_it_is_stopped()
    {
        var app = new App().WithArt();
        app.Write(
            "Directory.Build.targets",
            """
            <Project InitialTargets="NoteRun">
              <Target Name="NoteRun"><WriteLinesToFile File="../msbuild-runs.txt" Lines="run" /></Target>
            </Project>
            """
        );
        app.Dotnet("restore");
        using var watch = app.Start(["msbuild", "-t:WatchSprites"]);
        await watch.Until(() => app.Has("wwwroot/sprites/icons.css"), "the first build");

        app.Write("Icons/bad.png", "no image");
        await watch.Until(() => watch.Output.Contains("SPR2003"), "the error");
        app.Write("Icons/bad.png", Picture.Marked(8));
        await watch.Until(() => app.Text("wwwroot/sprites/icons.css").Contains(".icons-bad"), "the new class");

        // An MSBuild for the added file may still be due, so the edits get several tries. Each try has two edits,
        // because a run that is under way could pick up the first.
        var width = 30;
        var neededMSBuild = true;
        for (var attempt = 0; attempt < 3 && neededMSBuild; attempt++)
        {
            var runs = app.Text("../msbuild-runs.txt");
            await EditImage();
            await EditImage();
            neededMSBuild = app.Text("../msbuild-runs.txt") != runs;
        }

        Assert.That(neededMSBuild, Is.False, watch.Output);

        // Editors save by moving a new file over the old one.
        Task EditImage()
        {
            app.Write("obj/edited.png", Picture.Marked(9, ++width));
            File.Move(app.At("obj/edited.png"), app.At("Icons/bad.png"), overwrite: true);
            return watch.Until(() => app.Text("wwwroot/sprites/icons.css").Contains($"width: {width}px"), "the edit");
        }
    }

    [Test]
    [Platform("Linux", Reason = "It needs pgrep.")]
    public async Task The_watching_engine_ends_with_an_MSBuild_that_is_killed()
    {
        var app = new App().WithArt();
        app.Dotnet("restore");
        using var watch = app.Start(["msbuild", "-t:WatchSprites"]);
        await watch.Until(() => app.Has("wwwroot/sprites/icons.css"), "the first build");
        var id = Command.Must(app.Root, "pgrep", "-P", $"{watch.Process.Id}", "-f", "Engine.dll watch").Trim();
        Assert.That(Records.ReadOrEmpty($"/proc/{id}/cmdline"), Is.Not.Empty);

        watch.Process.Kill();
        Assert.That(() => Records.ReadOrEmpty($"/proc/{id}/cmdline"), Is.Empty.After(30_000, 100));
    }
}
