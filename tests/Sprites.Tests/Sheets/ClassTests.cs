using IPage = PuppeteerSharp.IPage;

namespace Sprites.Tests.Sheets;

/// <summary>Generated classes in the browser, beside the images that they were made of.</summary>
public class ClassTests
{
    private static readonly (string Name, int Width, int Height)[] Images =
    [
        ("a", 16, 16),
        ("b", 24, 10),
        ("c", 9, 31),
        ("d", 16, 16),
        ("e", 13, 13),
    ];

    [Test]
    public async Task A_class_looks_like_its_image_and_loads_one_sheet(
        [Values(1, 2, 3)] int density,
        [Values("px", "rem", "%")] string unit
    )
    {
        var site = NewSite([1, 2, 3], $"Unit={unit}").Built();
        site.Page("page", Row(name => $"<i class=icons-{name}></i>"), "sprites/icons.css");
        await using var server = site.Serve();

        (unit == "%" ? new Likeness(1, 8) : Likeness.Exact).Check(
            await site.Show(Row(name => $"<img srcset='img/{name}{Mark(density)}.png {density}x'>"), density: density),
            await Browser.Shoot($"{server.Url}/page.html", density: density),
            $"classes in {unit} at {density}x"
        );
        Assert.That(
            server.Requests.Where(path => path.EndsWith("png", StringComparison.Ordinal)),
            Is.EqualTo(new[] { $"/sprites/icons{Mark(density)}.png" })
        );
    }

    [TestCase("Layout=packed", 1.25)]
    [TestCase("Layout=top-down", 1.1)]
    [TestCase("Layout=grid|Columns=2|Sort=size", 1.5)]
    [TestCase("Layout=left-right|Snap=8|Format=webp", 1)]
    [TestCase("MaxSize=34", 1)]
    [TestCase("CommonClass=icon|Prefix=i-", 1)]
    [TestCase("CommonClass=icon|Prefix=i-|MaxSize=34", 1)]
    [TestCase("Selector=div > .i-{{ name | downcase }}|Dimensions=separate", 1)]
    public async Task No_setting_and_no_zoom_shows_a_neighbour(string settings, double density)
    {
        var site = NewSite([1], [.. System.Text.RegularExpressions.Regex.Split(settings, @"(?<! )\|")]).Built();

        Likeness
            .Resampled(density)
            .Check(
                await site.Show(Row(name => $"<img src=img/{name}.png>"), density: density),
                await site.Show(
                    Row(name => $"<i class='icon icons-{name} i-{name} i-{name}-dims'></i>"),
                    "sprites/icons.css",
                    density
                ),
                settings
            );
    }

    [Test]
    public async Task Scale_and_inset_change_the_box([Values("px", "%")] string unit)
    {
        var site = NewSite([2], "Scale=2", "Inset=3", $"Unit={unit}").Built();

        Likeness
            .Resampled(1)
            .Check(
                await site.Show(Row(name => $"<img src=img/{name}@2x.png style='padding:3px'>"), width: 260),
                await site.Show(Row(name => $"<i class=icons-{name}></i>"), "sprites/icons.css", width: 260),
                "inset " + unit
            );
    }

    [Test]
    public async Task Sets_may_be_incomplete([Values(1, 2)] int density)
    {
        var site = NewSite([1, 2]);
        site.Delete("wwwroot/img/a.png");
        site.Delete("wwwroot/img/b@2x.png");
        var files = Images.ToDictionary(
            image => image.Name,
            image =>
                image.Name switch
                {
                    "a" => 2,
                    "b" => 1,
                    _ => density,
                }
        );

        Likeness
            .Resampled(density)
            .Check(
                await site.Built()
                    .Show(
                        Row(name => $"<img srcset='img/{name}{Mark(files[name])}.png {files[name]}x'>"),
                        density: density
                    ),
                await site.Show(Row(name => $"<i class=icons-{name}></i>"), "sprites/icons.css", density),
                $"incomplete at {density}x"
            );
    }

    [Test]
    public async Task A_state_is_a_pseudo_class_or_a_further_class([Values("~", "--")] string mark)
    {
        var site = new Site().Images("Icons/*.png", $"StateSeparator={mark}");
        foreach (var (i, suffix) in new[] { "", $"{mark}hover", $"{mark}active", $"{mark}chosen" }.Index())
            site.Write($"Icons/home{suffix}.png", Picture.Marked(i));
        site.Built()
            .Page(
                "page",
                "<div class=icons-home style='float:left'></div><div class='icons-home chosen' style='float:left'>"
                    + "</div>",
                "sprites/icons.css"
            );
        await using var server = site.Serve();
        await using var page = await Browser.Open($"{server.Url}/page.html");

        await page.Mouse.MoveAsync(100, 100);
        Assert.That(await Shown(page), Is.EqualTo((Picture.Tone(0), Picture.Tone(6))));
        await page.Mouse.MoveAsync(5, 5);
        Assert.That(await Shown(page), Is.EqualTo((Picture.Tone(2), Picture.Tone(6))));
        await page.Mouse.DownAsync();
        Assert.That(await Shown(page), Is.EqualTo((Picture.Tone(4), Picture.Tone(6))));

        static async Task<object> Shown(IPage page) =>
            await page.Shoot() is var shot ? (shot[12, 12], shot[28, 12]) : default;
    }

    [Test]
    public async Task Any_file_name_gives_a_class_that_works()
    {
        string[] names =
        [
            "2",
            "stamp.1",
            "+1",
            "-1",
            "class",
            "a b",
            "größe",
            "50%",
            "a#b",
            "it's",
            "a&b;",
            "{x}",
            "😀",
        ];
        var site = new Site().Images("Icons/*", "Prefix=none");
        foreach (var (i, name) in names.Index())
            site.Write($"Icons/{name}.PNG", Picture.Marked(i, 10));

        var shot = await site.Built()
            .Show(
                string.Concat(names.Select(name => $"<i style='float:left' class=\"{name.Replace(' ', '-')}\"></i>")),
                "sprites/icons.css"
            );
        Assert.That(
            names.Select((_, i) => shot[(i * 10) + 8, 8]),
            Is.EqualTo(names.Select((_, i) => Picture.Tone(i * 2)))
        );
    }

    private static string Mark(int density) => density == 1 ? "" : $"@{density}x";

    private static string Row(Func<string, string> content) =>
        "<div style='display:flex;align-items:start;gap:4px;padding:4px'>"
            + $"{string.Concat(Images.Select(image => content(image.Name)))}</div>";

    private static Site NewSite(int[] densities, params string[] settings)
    {
        var site = new Site().Images("wwwroot/img/*.png", settings);
        foreach (var (i, (name, width, height)) in Images.Index())
        {
            foreach (var density in densities)
            {
                site.Write(
                    $"wwwroot/img/{name}{Mark(density)}.png",
                    Picture.Marked((i * 3) + density, width * density, height * density)
                );
            }
        }

        return site;
    }
}
