using static Sprites.Tests.Css.CssArt;

namespace Sprites.Tests.Css;

public class NotationTests
{
    private const string Members =
        ".a{background-image:url(../img/a.png?sprite=g)}.b{background-image:url(../img/b.png?sprite=g)}";

    [Test]
    public void The_groups_rule_gets_the_sheet_and_its_members_only_positions()
    {
        var site = With(
                $".icon{{-sprite-selector-for-group:g;-sprite-packer:horizontal;-sprite-padding:5;color:red}}{Members}"
            )
            .Built();

        Assert.That(
            site.Served("css/site.css"),
            Does.Match(
                @"^\.icon\{background-image:url\(\.\./sprites/g\.png\?v=\w+\);background-repeat:no-repeat;color:red\}"
                    + @"\.a\{background-position:0 0\}\.b\{background-position:-21px 0\}$"
            )
        );
    }

    [Test]
    public void Format_colour_and_location_come_from_directives()
    {
        var site = With(
                ".icon{-sprite-selector-for-group:g;-sprite-image-format:jpg;-sprite-background-color:hsl(120,100%,50%);"
                    + $"-sprite-packer:vertical;-sprite-location:url(../art/all.jpg?x=1)}}{Members}"
            )
            .Built();

        var sheet = site.ServedBytes("art/all.jpg");
        Assert.That(sheet[..2], Is.EqualTo(new byte[] { 0xFF, 0xD8 }));
        Assert.That(
            Picture.Decode(sheet)[23, 0],
            Has.Property("Green").GreaterThan(240).And.Property("Red").LessThan(16)
        );
        Assert.That(site.Served("css/site.css"), Does.Contain("../art/all.jpg?x=1&v="));
        Assert.That(site.Has("wwwroot/art/all.jpg"), Is.False, "it is served from obj");
    }

    [TestCase("vertical", new string[0])]
    [TestCase("horizontal", new[] { "SPR1002" })]
    public void A_group_may_be_defined_again_but_not_differently(string packer, string[] codes)
    {
        var site = With($".icon{{-sprite-selector-for-group:g;-sprite-packer:vertical}}{Members}");
        site.Write("wwwroot/css/more.css", $".icon{{-sprite-selector-for-group:g;-sprite-packer:{packer}}}");

        Assert.That(site.Build().Codes, Is.EqualTo(codes));
    }

    [TestCase(".i{-sprite-selector-for-group:g;-sprite-packer:best}", "SPR1001", "'best'")]
    [TestCase(".i{-sprite-selector-for-group:g;-sprite-location:url(../../x.png)}", "SPR1001", "within the web root")]
    [TestCase(".i{-sprite-pakker:vertical}", "SPR3002", "-sprite-packer")]
    [TestCase(".i{background:url(../img/a.png?sprite=../../x)}", "SPR1003", "'../../x'")]
    [TestCase(".i{background:url(../img/a.png?sprite&padding=much)}", "SPR1001", "'much'")]
    [TestCase(".i{background:url(../img/wide.png?sprite&retina)}", "SPR2001", "wide@2x.png")]
    [TestCase(".i{background:url(https://cdn.example/a.png?sprite)}", "SPR3001", "not a file of this project")]
    [TestCase(".i{color:red /* procss.sprite(x) */}", "SPR3001", "follows no URL")]
    public void A_bad_mark_is_reported_in_its_stylesheet(string css, string code, string words)
    {
        var reported = With(css).Build().Only(code);

        Assert.That(reported.Message, Does.Contain(words));
        Assert.That((reported.File, reported.Line), Is.EqualTo(("site.css", 1)));
    }

    [Test]
    public void No_url_reaches_a_file_outside_the_project()
    {
        var site = With(
            ".a{background:url(../../../secret.png?sprite)}.b{background:url(..%2f..%2f..%2fsecret.png?sprite)}"
        );
        site.Write("../secret.png", Picture.Marked(1));
        if (!OperatingSystem.IsWindows())
        {
            File.CreateSymbolicLink(site.At("wwwroot/img/link.png"), site.At("../secret.png"));
            site.Write("wwwroot/css/link.css", ".a{background:url(../img/link.png?sprite)}");
        }

        Assert.That(site.Build().Codes, Is.Not.Empty.And.All.EqualTo("SPR3001"));
        Assert.That(site.Outputs(), Is.Empty);
    }

    [Test]
    public void A_stylesheet_can_have_its_own_filter_group_and_parameter()
    {
        var site = With(
            $".a{{background:url(../img/a.png?pack)}}.b{{background:url(../img/b.png)}}.c{{background:{Wide}}}"
        );
        site.Page("page", "<p class=b>", "css/site.css");
        site.Item(
                "SpriteStylesheet",
                "wwwroot/css/site.css",
                "QueryParameter=pack",
                "Group=own",
                "Technique=offset",
                @"SpriteCssFilter=/b\.png$"
            )
            .Built();

        Assert.That(site.Outputs(), Is.EqualTo(new[] { "own.png" }));
        Assert.That(site.Served("css/site.css"), Does.Contain(Wide).And.Not.Contain("a.png").And.Not.Contain("b.png"));
    }

    [Test]
    public void An_item_configures_the_image_that_css_names()
    {
        var site = With($".a{{{Box(16)};background:{Other}}}{BoxedB()}");
        site.Images("wwwroot/img/other/*.png", "Group=other").Built();

        Assert.That(
            site.Served("css/site.css"),
            Does.Contain("16px;background:url(../sprites/other.png")
                .And.Contain("24px;background:url(../sprites/sprite.png")
        );
        Assert.That(site.Sheet("other.png").Colours, Has.Length.EqualTo(16 * 16));
    }

    [TestCase("(", "SPR1001")]
    [TestCase("^(a+)+$", "SPR1007")]
    public void A_bad_or_runaway_filter_is_an_error(string filter, string code)
    {
        var site = With($".a{{background:url({new string('a', 60)}.png)}}");
        site.Item("SpriteStylesheet", "wwwroot/css/site.css", $"SpriteCssFilter={filter.Replace("a+", @"a+\1?")}");

        Assert.That(site.Build().Codes, Does.Contain(code));
    }
}
