using Sprites.Engine.Stylesheets.Reading;

namespace Sprites.Tests.Css;

/// <summary>Which stylesheets are edited at all.</summary>
public class SelectionTests
{
    private const string Rules = ".a{background:url(a.png)}.b{background:url(b.png)}.unused{background:url(c.png)}";
    private const string Marked = ".logo{width:16px;height:16px;background:url(a.png?sprite) no-repeat}";

    [TestCase("assets/index-Cl6NgCkV.css", true)]
    [TestCase("assets/index-D-x_9aQz.css", true)]
    [TestCase("css/main.3f2a9c01de7b44aa01c2.css", true)]
    [TestCase("app-5QXKZT2M.css", true)]
    [TestCase("css/bootstrap-reboot.rtl.min.css", false)]
    [TestCase("css/jquery.dataTables.css", false)]
    [TestCase("css/jQueryFileTree.min.css", false)]
    [TestCase("css/materialdesignicons.css", false)]
    public void A_hash_in_a_name_is_told_from_words(string path, bool isHashed) =>
        Assert.That(HashedNames.IsHashed(path), Is.EqualTo(isHashed));

    [TestCase("site.css", "<link href=~/css/site.css integrity='sha384-x'>", "integrity at Index.cshtml(1)")]
    [TestCase("index-Cl6NgCkV.css", "", "hash")]
    public void A_mark_in_a_stylesheet_that_must_stay_as_it_is_is_warned_of(string name, string view, string reason)
    {
        var site = WithImages("wwwroot/css");
        site.Write($"wwwroot/css/{name}", Marked);
        site.Write("Views/Index.cshtml", view);

        Assert.That(site.Build().Only("SPR3001").Message, Does.Contain(reason));
        Assert.That(site.Served($"css/{name}"), Is.EqualTo(Marked));
    }

    [TestCase("Site.staticwebassets.endpoints.json", false)]
    [TestCase("manifest.json", true)]
    public void A_hash_in_the_output_of_an_earlier_publish_pins_nothing(string file, bool isPinned)
    {
        var site = WithImages("wwwroot/css").Item("Source", "publish/*");
        site.Write("wwwroot/css/site.css", Marked);
        var hash = System.Security.Cryptography.SHA256.HashData(System.Text.Encoding.UTF8.GetBytes(Marked));
        site.Write($"publish/{file}", $"{{ \"integrity\": \"sha256-{Convert.ToBase64String(hash)}\" }}");
        site.Build();

        Assert.That(site.Served("css/site.css") == Marked, Is.EqualTo(isPinned));
    }

    [TestCase("logo", ".size-10{width:40px;height:40px}", true)]
    [TestCase("logo red", ".red{color:red}", true)]
    [TestCase("logo size-10", ".size-10{width:40px;height:40px}", false)]
    [TestCase("logo big", ".big{padding:9px}", false)]
    [TestCase("logo w-8", "", false)]
    public void A_class_that_can_size_the_element_costs_the_offset(string classes, string rule, bool hasOffset)
    {
        var site = WithImages("wwwroot/css");
        site.Write("wwwroot/css/site.css", Marked + ".other{background:url(b.png?sprite)}" + rule);
        site.Write("Views/Index.cshtml", $"<p class='{classes}'></p>");
        site.Build();

        Assert.That(site.Served("css/site.css"), Does.Match(hasOffset ? @"^[^}]*sprite\.png" : @"^[^}]*\.svg"));
    }

    [Test]
    public void A_filter_makes_nothing_for_a_theme_that_no_page_links_and_says_so()
    {
        var site = WithImages("wwwroot/css");
        site.Properties["SpriteCssFilter"] = "all";
        site.Write("wwwroot/css/site.css", "p{color:red}");
        site.Write("wwwroot/css/dark.css", Rules);
        site.Write("wwwroot/lib/map/map.css", Rules);
        site.Write("Views/Index.cshtml", "<link href=~/css/site.css><p class='a b'>");

        Assert.That(
            site.Build().Messages.Single(),
            Does.Match("looked at 1 stylesheet; found no image .* 1 in wwwroot/lib .*SpriteStylesheet.* 1 that no page links")
        );
        Assert.That(site.Outputs(), Is.Empty);
    }

    [Test]
    public void A_stylesheet_with_a_link_follows_the_rules_of_the_filter()
    {
        var site = WithImages("Theme").Item("SpriteStylesheet", "Theme/site.css", "Link=wwwroot/theme/site.css");
        site.Properties["SpriteCssFilter"] = "all";
        site.Write("Theme/site.css", Rules);
        site.Write("Views/Index.cshtml", "<link href=~/theme/site.css><p class='a'><p class='b'>");
        var outcome = site.Build();

        Assert.That(site.Outputs(), Has.Length.EqualTo(1));
        Assert.That(site.Served("theme/site.css"), Does.EndWith(".unused{background:url(c.png)}"));
        Assert.That(site.ServedBytes("theme/c.png"), Is.EqualTo(site.Bytes("Theme/c.png")));
        Assert.That(outcome.Details, Has.One.Contains("c.png").And.None.Contains("mark;").And.None.Contains("the mark"));
    }

    private static Site WithImages(string folder)
    {
        var site = new Site();
        foreach (var (i, name) in "abc".Index())
            site.Write($"{folder}/{name}.png", Picture.Noise(i, 16, 16));
        return site;
    }
}
