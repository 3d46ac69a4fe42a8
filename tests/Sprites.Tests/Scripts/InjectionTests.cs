using static Sprites.Tests.Vector.SvgCases;

namespace Sprites.Tests.Scripts;

public class InjectionTests
{
    private const string Floats = "<style>body > *, div > svg { float: left; width: 40px; height: 40px }</style>";

    private Site site;
    private Picture twoIcons;

    [OneTimeSetUp]
    public async Task Build()
    {
        site = new Site().Images("wwwroot/img/*.svg", "Outputs=esm");
        site.Write("wwwroot/img/warm.svg", All["gradient-warm"]);
        site.Write("wwwroot/img/cold.svg", All["gradient-cold"]);
        site.Write(
            "wwwroot/loud.svg",
            SvgOf("<script>window.ran = (window.ran ?? 0) + 1</script><path onclick='x()' d='M0 0h9v9z'/>")
        );
        site.Write(
            "wwwroot/foreign.svg",
            SvgOf(
                "<defs><linearGradient id='g'><stop stop-color='teal'/></linearGradient></defs><symbol id='s'>"
                    + "<path fill='url(#g)' d='M0 0h20v20H0z'/></symbol>"
            )
        );
        site.Write("wwwroot/spare.png", Picture.Marked(1));
        twoIcons = await site.Built().Show(Floats + "<img src=img/warm.svg><img src=img/cold.svg>");
    }

    [TestCase("<img class=i src=img/warm.svg><img class=i src=img/cold.svg>", "{}")]
    [TestCase("<i class=i data-src=sprites/icons.svg#warm></i><i class=i data-src=img/cold.svg></i>", "{}")]
    [TestCase("<i class='i icon-warm'></i><i class='i icon-cold'></i>", "{sheet: 'sprites/icons.svg'}")]
    [TestCase(
        "<i class='i my-warm'></i><i class='i my-cold'></i>",
        "{sheet: 'sprites/icons.svg', prefix: 'my-', background: true}"
    )]
    public async Task Placeholders_become_their_icons(string body, string options)
    {
        await using var page = await Open(body);

        Assert.That(
            await page.Run($"return (await inject('.i', {options})).map(each => each.localName)"),
            Is.EqualTo(options.Contains("background") ? "i,i" : "svg,svg")
        );
        Likeness.Drawn.Check(twoIcons, await page.Page.Shoot(), "inject " + body);
    }

    [Test]
    public async Task A_file_is_fetched_once_attributes_carry_over_and_new_content_can_follow()
    {
        await using var page = await Open(
            "<i id=a class=i data-src=img/warm.svg title=Warm data-x=1 style='opacity:.5'></i>"
                + "<i class=i data-src=img/warm.svg></i>"
        );

        Assert.That(
            await page.Run(
                """
                const seen = [];
                await inject('.i', { each: (error, element) => seen.push(error, element.localName) });
                document.body.insertAdjacentHTML('beforeend', '<b class=i data-src=img/warm.svg></b>');
                const again = await inject(document.querySelectorAll('.i'));
                const ids = new Set([...document.querySelectorAll('svg [id]')].map(each => each.id));
                return [seen, again.length, ids.size, a.role, a.ariaLabel, a.dataset.x, a.style.opacity, again[0].ariaHidden];
                """
            ),
            Is.EqualTo(",svg,,svg,1,3,img,Warm,1,0.5,true")
        );
        Assert.That(page.Server.Requests.Count(path => path == "/img/warm.svg"), Is.EqualTo(1));
    }

    [Test]
    public async Task A_failure_is_told_and_shows_the_fallback()
    {
        await using var page = await Open(
            "<i class=i data-src=gone.svg></i><img class=i data-src=sprites/icons.svg#gone data-fallback=spare.png?own>"
        );

        Assert.That(
            await page.Run(
                """
                let errors = 0;
                await inject('.i', { fallback: 'spare.png', each: (error) => errors += error instanceof Error });
                return [errors, [...document.images].map(image => image.getAttribute('src'))];
                """
            ),
            Is.EqualTo("2,spare.png,spare.png?own")
        );
    }

    [TestCase("undefined", "undefined,0")]
    [TestCase("'once'", "1,2")]
    [TestCase("'always'", "2,2")]
    public async Task Scripts_run_only_when_asked_for(string scripts, string expected)
    {
        await using var page = await Open("<i class=i data-src=loud.svg></i><i class=i data-src=loud.svg></i>");

        Assert.That(
            await page.Run(
                $"await inject('.i', {{scripts: {scripts}}}); return [String(window.ran), "
                    + "document.querySelectorAll('[onclick]').length]"
            ),
            Is.EqualTo(expected)
        );
    }

    [Test]
    public async Task A_symbol_of_another_tool_brings_its_gradient()
    {
        await using var page = await Open("<i class=i data-src=foreign.svg#s></i>");
        await page.Run("await inject('.i')");

        Assert.That((await page.Page.Shoot())[10, 10], Is.EqualTo(SkiaSharp.SKColors.Teal));
    }

    [Test]
    public async Task Registered_icons_are_created_or_added_to_one_sheet()
    {
        await using var page = await Open("<svg><use href='#cold'/></svg>");

        Assert.That(
            await page.Run(
                """
                register((await import('/sprites/icons.mjs')).svg);
                document.body.prepend(create('warm'));
                sheet(['cold']);
                const shared = sheet(['cold']);
                return [shared.children.length, document.querySelectorAll('symbol').length];
                """
            ),
            Is.EqualTo("1,1")
        );
        Likeness.Drawn.Check(twoIcons, await page.Page.Shoot(), "create and sheet");

        Assert.That(
            await page.Run(
                """
                const icon = create('warm', { fill: 'teal', stroke: 'red', size: 30, title: 'Hot' });
                document.body.prepend(icon);
                return [getComputedStyle(icon.querySelector('path')).fill, getComputedStyle(icon.querySelector('path')).stroke, icon.getAttribute('height'), icon.ariaLabel];
                """
            ),
            Is.EqualTo("rgb(0, 128, 128),rgb(255, 0, 0),30,Hot")
        );
    }

    [Test]
    public async Task A_use_in_a_shadow_root_or_from_another_origin_is_repaired()
    {
        await using var other = site.Serve();
        await using var page = await Open(
            $"<div id=host></div><svg><use href='{other.Url}/sprites/icons.svg#cold'/></svg><p style='width:0'>"
                + $"{site.Sprite()}</p>"
        );
        await page.Run(
            "host.attachShadow({mode: 'open'}).innerHTML = '<svg width=40 height=40><use href=\"#warm\"/></svg>'"
        );
        Assert.That((await page.Page.Shoot()).Colours.Distinct().Count(), Is.EqualTo(1), "neither shows by itself");

        await page.Run("await repair()");
        Likeness.Drawn.Check(twoIcons, await page.Page.Shoot(), "repair");
    }

    private Task<ScriptPage> Open(string body) => ScriptPage.Open(site, "sprites.js", Floats + body);
}
