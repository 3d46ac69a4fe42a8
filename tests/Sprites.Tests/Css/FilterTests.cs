using System.Text.RegularExpressions;
using static Sprites.Tests.Css.CssArt;

namespace Sprites.Tests.Css;

/// <summary>What a filter selects must pay for itself.</summary>
public class FilterTests
{
    [Test]
    public void Only_images_whose_names_occur_are_taken([Values("all", @"\.png$")] string filter)
    {
        var site = Filtered(Rules(0, 8) + "#gone .i0{background:url(../i/8.png)}:is(.no,.i2){mask:url(../i/9.png)}");
        site.Properties["SpriteCssFilter"] = filter;
        site.Write("Views/Index.cshtml", "<p class=\"big i0\">");
        site.Write("Views/Icons.cs", "return done ? \"i1\" : \"i2\";");

        Assert.That(Views(site.Built(), "site"), Is.EqualTo(4));
        Assert.That(site.Served("css/site.css"), Does.Contain(Rules(3, 5)).And.Contain("i/8.png"));
    }

    [Test]
    public void A_filter_gives_no_offset_and_writes_no_file_of_one_image()
    {
        var css = $".a{{{Box(16)};background:url(../img/a.png)}}.b{{{Box(24)};background:url(../img/b.png)}}";
        var site = Filtered(css);
        site.Page("page", "<p class='a b'>", "css/site.css");

        Assert.That(site.Built().Outputs(), Is.Empty);
        Assert.That(site.Served("css/site.css"), Is.EqualTo(css));
    }

    [Test]
    public void What_cannot_be_taken_is_passed_over_quietly_and_counted()
    {
        string[] urls = ["//cdn.example/a.png", "gone.png", "cut.png", "text.png", "../img/moving.gif", "../img/b.png"];
        var passed = string.Concat(urls.Select(url => $".x{{background:url({url})}}\n")) + Rules(2, 2);
        var site = Filtered(passed + Rules(0, 2));
        site.Write("wwwroot/css/cut.png", Picture.Noise(1, 16, 16).Png()[..200]);
        site.Write("wwwroot/css/text.png", "no image");
        site.Page("page", "<p class='x i0 i1'>", "css/site.css");
        var outcome = site.Build();

        Assert.That(outcome.Diagnostics, Is.Empty);
        Assert.That(site.Served("css/site.css"), Does.StartWith(passed + ".i0{background:url(../sprites/"));
        Assert.That(
            outcome.Messages.Single(),
            Does.Match(@"^Sprites: looked at 1 stylesheet; 2 images of stylesheets went into 1 file, [\d,]+ -> [\d,]+ ")
                .And.Contain("7 left (2 missing or unreadable, 2 alone in size, 2 unused, 1 animated)")
        );
        Assert.That(
            outcome.Details,
            Has.Length.EqualTo(7).And.One.Match(@"css/site\.css\(5,15\): '.*moving.gif'.*animated")
        );
    }

    [TestCase("<img src='/i/0.png'>", "")]
    [TestCase("", ".i1::after{content:url(../i/0.png)}")]
    public void An_image_that_loads_by_its_own_url_anyway_is_not_loaded_again(string html, string css)
    {
        var site = Filtered(Rules(0, 3) + css);
        site.Page("page", "<p class='i0 i1 i2'>" + html, "css/site.css");

        Assert.That(site.Built().Served("css/site.css"), Does.StartWith(Rules(0, 1)));
        Assert.That(Views(site, "site"), Is.EqualTo(2));
    }

    [Test]
    public void Stylesheets_that_load_together_share_a_file_with_each_image_once()
    {
        var site = Filtered("@import 'part.css';" + Rules(0, 1));
        site.Write("wwwroot/css/part.css", Rules(1, 1));
        site.Write(
            "wwwroot/css/more.css",
            Rules(2, 1) + ".also{background:url(../i/0.png)}.too{background:url(../i/1.png)}"
        );
        site.Write(
            "Views/_Layout.cshtml",
            "<link href='~/css/site.css'><link href='~/css/more.css'> i0 i1 i2 also too"
        );

        Assert.That(site.Built().Outputs(), Is.EqualTo(new[] { "sprite.16x16.svg" }));
        Assert.That(Regex.Count(site.Text("wwwroot/sprites/sprite.16x16.svg"), "<view "), Is.EqualTo(3));
    }

    [TestCase("<link href='~/css/@theme/theme.css'>")]
    [TestCase("<link href='css/dark/theme.css' media='(prefers-color-scheme:dark)'><link href='css/light/theme.css'>")]
    [TestCase("@Html.Theme()")]
    public void Themes_share_no_file(string links)
    {
        var site = Filtered("");
        site.Write("wwwroot/css/dark/theme.css", ".a{background:url(/i/0.png)}.b{background:url(/i/1.png)}");
        site.Write("wwwroot/css/light/theme.css", ".a{background:url(/i/2.png)}.b{background:url(/i/1.png)}");
        site.Write("Views/_Layout.cshtml", links + "<p class='a b'>");

        Assert.That(site.Built().Outputs(), Has.Length.EqualTo(2));
        Assert.That(Files(site, "dark/theme"), Has.Count.EqualTo(1).And.Not.EqualTo(Files(site, "light/theme")));
    }

    [Test]
    public async Task No_page_gets_much_heavier_for_the_images_of_another()
    {
        var site = Filtered(Rules(0, 100));
        site.Page("many", string.Concat(Enumerable.Range(0, 100).Select(i => $"<p class=i{i}>a")), "css/site.css");
        site.Page("few", "<p class=i7>a<p class=i77>a<p class=i42>a", "css/site.css");
        site.Built();

        foreach (var (page, mostRequests, images) in new[] { ("many", 4, 100), ("few", 1, 3) })
        {
            await using var server = site.Serve();
            await Browser.Shoot($"{server.Url}/{page}.html", 200, 4000);
            var loaded = server
                .Requests.Where(url => url.EndsWith(".svg", StringComparison.Ordinal))
                .Distinct()
                .ToList();

            Assert.That(server.Requests, Has.None.StartsWith("/i/"));
            Assert.That(loaded, Has.Count.InRange(1, mostRequests));
            Assert.That(
                loaded.Sum(url => Regex.Count(site.Text("wwwroot" + url), "<view ")),
                Is.InRange(images, images + 3)
            );
        }
    }

    [Test]
    public void On_a_static_page_the_classes_of_a_selector_must_meet_on_one_element()
    {
        var site = Filtered(Rules(0, 2) + ".i0.on{background:url(../i/2.png)}.i1.on{background:url(../i/3.png)}");
        site.Page("page", "<p class='i0 on'><p class=i1>", "css/site.css");

        Assert.That(site.Built().Served("css/site.css"), Does.Contain("i/3.png").And.Not.Contain("i/2.png"));
    }

    [Test]
    public void A_list_of_names_in_code_gives_light_files()
    {
        var site = Filtered(Rules(0, 100));
        site.Write("Views/Flags.cs", string.Join(',', Enumerable.Range(0, 100).Select(i => $"i{i}")));

        Assert.That(Views(site.Built(), "site"), Is.EqualTo(100));
        Assert.That(
            site.Outputs().Select(file => site.Bytes("wwwroot/sprites/" + file).Length),
            Is.Not.Empty.And.All.LessThan(30_000)
        );
    }

    [Test]
    public void Images_for_pointing_or_printing_do_not_load_with_the_others()
    {
        var site = Filtered(Rules(0, 2) + Rules(2, 2).Replace("{", ":hover{") + $"@media print{{{Rules(4, 2)}}}");
        site.Write("Views/Index.cshtml", "i0 i1 i2 i3 i4 i5");

        Assert.That(site.Built().Outputs(), Has.Length.EqualTo(3));
    }

    [TestCase("div", 0)]
    [TestCase("canvas", 2)]
    public void A_pixelating_style_attribute_keeps_the_images_of_its_page(string tag, int views)
    {
        var site = Filtered(Rules(0, 2));
        site.Page("page", $"<{tag} style='image-rendering: pixelated'><p class='i0 i1'>", "css/site.css");

        Assert.That(Views(site.Built(), "site"), Is.EqualTo(views));
    }

    private static string Rules(int first, int count) =>
        string.Concat(Enumerable.Range(first, count).Select(i => $".i{i}{{background:url(../i/{i}.png)}}"));

    private static int Views(Site site, string name) => Regex.Count(site.Served($"css/{name}.css"), @"\.svg\?v=\w+#");

    private static HashSet<string> Files(Site site, string name) =>
        [.. Regex.Matches(site.Served($"css/{name}.css"), @"sprites/[^?]+").Select(match => match.Value)];

    private static Site Filtered(string css)
    {
        var site = With(css);
        site.Properties["SpriteCssFilter"] = "all";
        for (var i = 0; i < Math.Max(10, Regex.Count(css, "url")); i++)
            site.Write($"wwwroot/i/{i}.png", Picture.Noise(i, 16, 16));
        return site;
    }
}
