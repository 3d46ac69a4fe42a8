using PuppeteerSharp;
using Browser = Sprites.Tests.Support.Browser;

namespace Sprites.Tests.Animations;

public class AnimationTests
{
    [TestCase("Layout=packed", 1, "0 100 250 399 400 500", "0 1 2 3 4 0")]
    [TestCase("Layout=diagonal|Unit=%|FrameDuration=0.03s", 2, "0 30 60 90 120 150", "0 1 2 3 4 0")]
    [TestCase("Direction=reverse|Repeat=2", 1, "50 150 550 5000", "4 3 4 0")]
    [TestCase("Direction=alternate", 1, "450 550 650", "4 4 3")]
    [TestCase("Script=hop=3-1, 4 1s", 1, "0 100 200 300 1299 1300", "3 2 1 4 4 3")]
    public async Task The_class_shows_the_right_frame_at_each_time(
        string settings,
        int density,
        string times,
        string frames
    )
    {
        var site = Frames.NewSite(settings.Split('|')).Built();
        await using var server = site.Serve();
        await using var page = await Open(
            site,
            server,
            settings.Contains("hop") ? "icons-walk-hop" : "icons-walk",
            density
        );

        foreach (var (time, frame) in times.Split(' ').Zip(frames.Split(' ').Select(int.Parse)))
        {
            Assert.That(
                (await At(page, time))[12 * density, 12 * density],
                Is.EqualTo(Frames.Colour(frame, density)),
                $"at {time} ms"
            );
        }
    }

    [Test]
    public async Task A_script_moves_the_element_and_a_smaller_frame_shows_no_neighbour()
    {
        var site = Frames.NewSite("Script=hop=0, 1 20 0, 2 20 5", "Layout=horizontal", "Padding=0").Built();
        await using var server = site.Serve();
        await using var page = await Open(site, server, "icons-walk-hop", 1);

        var shot = await At(page, "200");
        Assert.That(
            new[] { shot[53, 20], shot[54, 20], shot[12, 12] },
            Is.EqualTo(new[] { Frames.Colour(2), SkiaSharp.SKColors.White, SkiaSharp.SKColors.White })
        );
    }

    [Test]
    public async Task With_reduced_motion_it_stands_still()
    {
        var site = Frames.NewSite().Built();
        await using var server = site.Serve();
        await using var page = await Open(site, server, "icons-walk", 1);
        await page.EmulateMediaFeaturesAsync([
            new MediaFeatureValue { MediaFeature = MediaFeature.PrefersReducedMotion, Value = "reduce" },
        ]);

        Assert.That((await page.Shoot())[12, 12], Is.EqualTo(Frames.Colour(0)));
        Assert.That(await page.EvaluateExpressionAsync<int>("document.getAnimations().length"), Is.Zero);
    }

    [Test]
    public void An_animated_file_gives_its_frames_and_delays([Values("gif", "webp")] string format)
    {
        (Picture, int)[] frames = [(Picture.Marked(1), 5), (Picture.Marked(2), 0), (Picture.Marked(3), 25)];
        var site = new Site().Images("spin", "Animation=spin", "Outputs=json", "Templates=t.txt.liquid");
        site.Write("spin", format == "gif" ? ImageFiles.Gif(frames) : ImageFiles.AnimatedWebp(frames));
        site.Write("t.txt.liquid", "{{ animations[0].frames | map: 'duration' | join: ' ' }}");

        Assert.That(site.Built().Text("wwwroot/sprites/t.txt"), Is.EqualTo("50 100 250"));
        Assert.That(Cells(site), Is.EqualTo(frames.Select(frame => frame.Item1.Colours)));
    }

    [Test]
    public void A_ready_made_sheet_is_cut_into_its_cells()
    {
        var sheet = Picture.Noise(1, 30, 16);
        var site = new Site().Images("run.png", "FrameColumns=3", "FrameRows=2", "UnusedFrames=1", "Outputs=json");
        site.Write("run.png", sheet);

        Assert.That(
            Cells(site.Built()),
            Is.EqualTo(Enumerable.Range(0, 5).Select(i => sheet.Crop(i % 3 * 10, i / 3 * 8, 10, 8).Colours))
        );
    }

    [TestCase("Script=hop=0, 5", "SPR6001")]
    [TestCase("Script=hop=0 fast", "SPR1001")]
    [TestCase("FrameColumns=5", "SPR6001")]
    [TestCase("MaxSize=70", "SPR6001")]
    [TestCase("Animation=walk1", "SPR1004")]
    public void What_cannot_play_is_an_error(string setting, string code) =>
        Assert.That(Frames.NewSite(setting).Build().Codes, Is.Not.Empty.And.All.EqualTo(code));

    /// <summary>The pixels of the first animation's frames.</summary>
    internal static List<SkiaSharp.SKColor[]> Cells(Site site) =>
        [
            .. site.Manifest()["animations"][0]["frames"]
                .AsArray()
                .Select(frame =>
                    site.Sheet()
                        .Crop((int)frame["x"], (int)frame["y"], (int)frame["width"], (int)frame["height"])
                        .Colours
                ),
        ];

    private static Task<IPage> Open(Site site, FileServer server, string className, int density)
    {
        site.Page(
            "page",
            $"<div class={className} style='float:left;animation-play-state:paused'></div>",
            "sprites/icons.css"
        );
        return Browser.Open($"{server.Url}/page.html", density: density);
    }

    private static async Task<Picture> At(IPage page, string time)
    {
        await page.EvaluateExpressionAsync($"(window.clock ??= document.getAnimations()[0]).currentTime = {time}");
        return await page.Shoot();
    }
}
