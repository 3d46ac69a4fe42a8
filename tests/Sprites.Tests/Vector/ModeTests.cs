namespace Sprites.Tests.Vector;

/// <summary>Every hard icon in every form, against the browser's own drawing of its file.</summary>
public class ModeTests
{
    private const int Cell = 48;

    // These have one look only at their own proportions, which all but the first two forms keep.
    private static readonly string[] Oblong = ["root-ground", "stretched", "sliced", "shifted"];

    private static IEnumerable<TestCaseData> Forms() =>
        [
            Form("symbol, linked", "Modes=symbol", "<svg width=48 height=48><use href='sprites/icons.svg#{0}'/></svg>"),
            Form("symbol, inline", "Modes=symbol", "<svg width=48 height=48><use href='#{0}'/></svg>"),
            Form("symbol, not minified", "Minify=false", "<svg width=48 height=48><use href='#{0}'/></svg>"),
            Form("symbol, themed", "Theme=true", "<svg width=48 height=48><use href='sprites/icons.svg#{0}'/></svg>"),
            Form("defs", "Modes=symbol;defs", "<svg width=48 height=48><use href='sprites/icons.defs.svg#{0}'/></svg>"),
            Form("single", "Modes=single", "<svg width=48 height=48><use href='sprites/icons/{0}.svg#{0}'/></svg>"),
            Form("stack", "Modes=stack", "<img width=48 height=48 src='sprites/icons.svg#{0}'>"),
            Form("view", "Modes=view", "<img width=48 height=48 src='sprites/icons.svg#{0}'>", Oblong),
            Form("css", "Modes=css", "<i class=icons-{0}></i>"),
            Form("css, diagonal", "Modes=css|Layout=alt-diagonal|Unit=%", "<i class=icons-{0}></i>"),
            Form("data-uri", "Modes=data-uri", "<i class=icons-{0}></i>"),
            // Svg.Skia plays no animation and reads only part of CSS; we give it no text.
            Form(
                "raster",
                "Format=png",
                "<i class=icons-{0}></i>",
                ["keyframes-pink", "keyframes-lime", "text", "namespace", "rejected-values"]
            ),
        ];

    [TestCaseSource(nameof(Forms))]
    public async Task Each_icon_looks_like_its_own_file(string[] settings, string markup, string[] exempt)
    {
        var site = new Site().Images("wwwroot/img/*.svg", [.. settings, "Size=48 48"]);
        var names = SvgCases.All.Keys.Except(exempt).ToList();
        names.ForEach(name => site.Write($"wwwroot/img/{name}.svg", SvgCases.All[name]));
        site.Built();

        var inline = markup.Contains("'#{0}'") ? site.Sprite() : "";
        var expected = await site.Show(
            Cells("<img width=48 height=48 src='img/{0}.svg'>"),
            width: Cell * 8,
            height: Cell * 6
        );
        var actual = await site.Show(inline + Cells(markup), "sprites/icons.css", 1, Cell * 8, Cell * 6);
        using var all = Assert.EnterMultipleScope();
        foreach (var (i, name) in names.Index())
        {
            var (x, y) = (i % 8 * Cell, i / 8 * Cell);
            Likeness.Drawn.Check(
                expected.Crop(x, y, Cell, Cell),
                actual.Crop(x, y, Cell, Cell),
                $"{string.Join(' ', settings)} {name} {inline.Length}"
            );
        }

        string Cells(string pattern) =>
            string.Concat(
                names.Select(name =>
                    "<div style='float:left;display:flex;width:48px;height:48px;background:#ccc'>"
                    + $"{pattern.Replace("{0}", name)}</div>"
                )
            );
    }

    [TestCaseSource(typeof(OtherBrowsers), nameof(OtherBrowsers.All))]
    public async Task A_view_in_a_box_of_other_proportions_shows_its_icon_alone_and_fitted(BrowserEngine engine)
    {
        var site = new Site().Images("wwwroot/img/*.svg", "Modes=view");
        string[] names = ["sliced", "stretched", "class-green", "nested", "gradient-warm"];
        Array.ForEach(names, name => site.Write($"wwwroot/img/{name}.svg", SvgCases.All[name]));
        site.Built().Page("files", Images("img/{0}.svg"));
        site.Page("views", Images("sprites/icons.svg#{0}"));
        await using var server = site.Serve();

        var shots = await engine.Shoot(600, 200, $"{server.Url}/files.html", $"{server.Url}/views.html");
        Likeness.Drawn.Check(shots[0], shots[1], $"views {engine}");

        string Images(string url) =>
            string.Concat(names.Select(name => $"<img width=100 height=40 src='{url.Replace("{0}", name)}'>"));
    }

    [TestCase("Modes=css")]
    [TestCase("Format=png")]
    [TestCase("Modes=data-uri")]
    [TestCase("Modes=data-uri-mask")]
    public async Task A_class_shows_in_print_and_under_forced_colours(string setting)
    {
        var site = SvgCases.With(SvgCases.SvgOf("<path d='M0 0h20v20H0z'/>"), setting).Built();
        site.Page("page", "<i class=icons-a></i>", "sprites/icons.css");
        await using var server = site.Serve();
        await using var page = await Browser.Open($"{server.Url}/page.html");
        var features = new[] { new { name = "forced-colors", value = "active" } };
        await page.Client.SendAsync("Emulation.setEmulatedMedia", new { features });

        Assert.That((await page.Shoot()).Colours.Count(SkiaSharp.SKColors.Black.Equals), Is.EqualTo(400));
        Assert.That(
            await page.EvaluateExpressionAsync<string>(
                "getComputedStyle(document.querySelector('i')).printColorAdjust"
            ),
            Is.EqualTo("exact")
        );
    }

    [Test]
    public async Task An_inlined_sprite_leaves_the_page_alone()
    {
        var site = new Site().Images("wwwroot/img/*.svg");
        SvgCases.All.ToList().ForEach(icon => site.Write($"wwwroot/img/{icon.Key}.svg", icon.Value));
        const string page =
            "<style>@keyframes k{from,to{fill:gray}}</style><p class='st0 p late' id=top>Text</p>"
            + "<svg viewBox='0 0 20 20' width=60>"
            + "<ellipse class='st0 late' cx=9 cy=9 rx=8 ry=4 fill='url(#g) var(--c, red)' />"
            + "<path style='animation:k 9s paused' d='M0 15h9v5z'/></svg>";

        Likeness.Exact.Check(await site.Show(page), await site.Show(page + site.Built().Sprite()), "page");
    }

    [Test]
    public async Task A_mask_takes_the_colour_of_the_text()
    {
        var site = SvgCases.With(SvgCases.SvgOf("<path d='M0 0h20v9H9v11H0z'/>"), "Modes=data-uri-mask").Built();

        Likeness.Exact.Check(
            await site.Show("<svg width=20 height=20 display=block><path d='M0 0h20v9H9v11H0z' fill=teal /></svg>"),
            await site.Show("<div class=icons-a style='display:block;color:teal'></div>", "sprites/icons.css"),
            "mask"
        );
    }

    [Test]
    public async Task A_group_may_mix_svg_and_raster_images(
        [Values("", "Modes=css", "Modes=data-uri", "Format=webp")] string setting
    )
    {
        var site = SvgCases.With(
            SvgCases.SvgOf("<path d='M0 0h20v9H9v11H0z' fill='teal'/>"),
            setting.Length > 0 ? [setting] : []
        );
        site.Images("wwwroot/b.png").Write("wwwroot/b.png", Picture.Marked(1, 20));

        Likeness.Exact.Check(
            await site.Built().Show("<img src=a.svg width=20><img src=b.png>"),
            await site.Show("<i class=icons-a></i><i class=icons-b></i>", "sprites/icons.css"),
            "mixed " + setting
        );
    }

    [TestCase("", "<i class=icons-a></i>", "/sprites/icons.svg")]
    [TestCase("FallbackSelector=.no-svg", "<i class=icons-a></i>", "/sprites/icons.svg")]
    [TestCase("FallbackSelector=.no-svg", "<p class=no-svg><i class=icons-a></i>", "/sprites/icons@2x.png")]
    public async Task A_vector_sheet_can_have_a_raster_fallback(string setting, string body, string loaded)
    {
        var site = SvgCases.With(
            SvgCases.SvgOf("<path d='M0 0h20v9z'/>"),
            ["Modes=css", "Format=png", "Densities=1;2", .. setting.Length > 0 ? [setting] : Array.Empty<string>()]
        );
        site.Built().Page("page", body, "sprites/icons.css");
        await using var server = site.Serve();
        await Browser.Shoot($"{server.Url}/page.html", density: 2);

        Assert.That(
            server.Requests.Where(path => path.Contains("/icons") && !path.EndsWith("css", StringComparison.Ordinal)),
            Is.EqualTo(new[] { loaded })
        );
        Assert.That(site.Css(), Does.Contain("background-image: url(icons.png?v="));
    }

    [TestCase("Modes=css", 300, 15)]
    [TestCase("Modes=css", 700, 25)]
    [TestCase("Format=png", 300, 15)]
    [TestCase("Format=png", 700, 25)]
    public async Task Sizes_switch_at_breakpoints_and_lie_on_whole_pixels(string setting, int window, int small)
    {
        var site = new Site().Images(
            "wwwroot/*.svg",
            setting,
            "Sizes=small=15,25;large=40",
            "ReferenceSize=20",
            "Breakpoints=500",
            "Outputs=css;json"
        );
        site.Write("wwwroot/a.svg", SvgCases.SvgOf("<path d='M0 0h20v20H0z' fill='red'/>"));
        site.Write("wwwroot/b.svg", SvgCases.SvgOf("<path d='M0 0h20v8H8v12H0z' fill='teal'/>"));
        site.Built();

        new Likeness(0, 4).Check(
            await site.Show($"<img src=b.svg width={small}><img src=b.svg width=40>", width: window),
            await site.Show(
                "<i class=icons-b-small></i><i class=icons-b-large></i>",
                "sprites/icons.css",
                width: window
            ),
            $"sizes {setting} {window}"
        );
        Assert.That(
            site.Manifest()["sprites"].AsArray().Select(sprite => (int)sprite["x"] % 4 + (int)sprite["y"] % 4),
            Is.Not.Empty.And.All.Zero
        );
        if (setting == "Format=png")
        {
            Assert.That(
                site.Outputs(),
                Is.SupersetOf(new[] { "icons-small.png", "icons-small-1.png", "icons-large.png" })
            );
        }
    }

    [TestCase("40em", "min-width", "@media (min-width: 40em)")]
    [TestCase("600", "screen and (max-height: [value])", "@media screen and (max-height: 600px)")]
    [TestCase("(orientation: portrait)", "min-width", "@media (orientation: portrait)")]
    public void A_breakpoint_is_a_number_a_length_or_a_query(string breakpoint, string query, string rule)
    {
        var site = SvgCases.With(
            SvgCases.SvgOf(""),
            "Sizes=s=10,20",
            $"Breakpoints={breakpoint}",
            $"BreakpointQuery={query}"
        );

        Assert.That(site.Built().Css(), Does.Contain(rule));
    }

    private static TestCaseData Form(string name, string settings, string markup, string[] exempt = null) =>
        new TestCaseData(settings.Split('|'), markup, exempt ?? []).SetArgDisplayNames(name);
}
