using Sprites.Tests.Animations;

namespace Sprites.Tests.Scripts;

public class PlayerTests
{
    // A clock and a frame loop that move only when told to.
    private const string Clock = """
        let now = 0, waiting = [];
        performance.now = () => now;
        window.requestAnimationFrame = (callback) => waiting.push(callback);
        window.advance = (time) => { now += time; const due = waiting; waiting = []; due.forEach((each) => each(now)); return due.length; };
        window.log = [];
        window.start = (options, element = box) => new SpritePlayer(element, { manifest: 'sprites/icons.json', ...options }).loaded;
        """;

    [Test]
    public async Task It_shows_the_right_frame_at_each_time_from_the_sheet_for_the_display([Values(1, 2)] int density)
    {
        await using var page = await Open(density);
        await page.Run("window.player = await start({ autoplay: true })");

        foreach (var (time, frame) in new[] { (99, 0), (1, 1), (250, 3), (149, 4), (1, 0), (100_200, 2) })
        {
            await page.Run($"advance({time})");
            var shot = Picture.Decode(await page.Page.ScreenshotDataAsync());
            Assert.That(
                shot[12 * density, 12 * density],
                Is.EqualTo(Frames.Colour(frame, density)),
                $"after {time} more"
            );
        }
    }

    [TestCase(
        "{}",
        "p.play(); for (let i = 0; i < 6000; i++) advance(50 / 3 + 1e-9); log = [p.state.run, p.state.frame]",
        "200,0"
    )]
    [TestCase(
        "{runs: 2}",
        "p.play(); advance(999); log.push(p.state.playing); advance(1); log.push(p.state.playing, p.state.frame)",
        "true,false,4"
    )]
    [TestCase("{tempo: 2, startFrame: 3}", "p.play(); advance(50); log.push(p.state.frame)", "4")]
    [TestCase(
        "{reverse: true}",
        "p.play(); advance(100); log.push(p.state.frame); p.reverse(); advance(100); log.push(p.state.frame)",
        "3,4"
    )]
    [TestCase(
        "{}",
        "p.previous(); log.push(p.state.frame); p.next(); p.next(); log.push(p.state.frame); p.goTo(3); "
            + "log.push(p.state.frame); p.reset(); log.push(p.state.frame)",
        "4,1,3,0"
    )]
    [TestCase(
        "{}",
        "p.play(); advance(100); p.stop(); advance(900); p.play(); advance(100); log.push(p.state.frame)",
        "2"
    )]
    [TestCase(
        "{}",
        "p.play({script: 'hop'}); for (const time of [0, 100, 299, 1]) { advance(time); log.push(p.state.frame, "
            + "box.style.translate) }",
        "4,,2,10px -5px,2,10px -5px,1,20px"
    )]
    [TestCase(
        "{}",
        "p.play({script: [{frame: 3, duration: 7}, {frame: 1}]}); advance(7); log.push(p.state.frame)",
        "1"
    )]
    [TestCase(
        "{}",
        "p.goTo(2); const place = box.style.backgroundPosition; p.reset(); p.show('walk3'); "
            + "log.push(place == box.style.backgroundPosition)",
        "true"
    )]
    [TestCase(
        "{}",
        "p.play(); p.destroy(); advance(100); log.push(box.style.cssText, advance(100), p.state.loaded)",
        ",0,false"
    )]
    [TestCase(
        "{runs: 1, onLoad: () => log.push('load'), onPlay: () => log.push('play'), onStop: () => log.push('stop'), "
            + "onFrame: (state) => log.push(state.frame)}",
        "p.play(); advance(100); advance(1000)",
        "0,load,play,1,4,stop"
    )]
    [TestCase(
        "{autoplay: true}",
        "for (let i = 0; i < 20; i++) await start({autoplay: true}, document.createElement('p')); log.push(advance(1), "
            + "advance(1))",
        "1,1"
    )]
    [TestCase(
        "{manifest: undefined, url: 'cells.png', columns: 3, rows: 2, unused: 1, density: 2, duration: 10}",
        "p.play(); advance(40); log.push(box.style.backgroundPosition, box.style.width); advance(10); "
            + "log.push(p.state.frame)",
        "-8px -8px,8px,0"
    )]
    [TestCase(
        "{onOutOfView: () => window.gone()}",
        "await new Promise((done) => { window.gone = done; box.style.marginTop = '999px' }); log.push('gone')",
        "gone"
    )]
    public async Task It_does_as_it_is_told(string options, string actions, string expected)
    {
        await using var page = await Open(1);

        Assert.That(await page.Run($"const p = await start({options}); {actions}; return log"), Is.EqualTo(expected));
    }

    private static Task<ScriptPage> Open(int density)
    {
        var site = Frames.NewSite("Outputs=json", "Script=hop = 4, 2 300ms 10 -5, 1 10 5").Built();
        site.Write("wwwroot/cells.png", Picture.Marked(1, 48, 32));
        return ScriptPage.Open(site, "sprite-player.js", "<div id=box></div>", density, Clock);
    }
}
