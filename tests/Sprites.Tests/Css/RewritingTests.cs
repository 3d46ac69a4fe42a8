using System.Text;
using System.Text.RegularExpressions;
using static Sprites.Tests.Css.CssArt;

namespace Sprites.Tests.Css;

public class RewritingTests
{
    [Test]
    public void Only_the_marked_declaration_changes()
    {
        const string before =
            "/* é */\r\n.f { filter: url(#blur); cursor: url(data:image/png;base64,AA==), "
            + "auto }\r\n.x {\r\n  width: 16px; height: 16px; background: #FE0 ";
        const string after = " ;\r\n  color : Red\r\n}\r\n.p { background: url(../img/plain.png) }";
        var site = With($"{before}{A} no-repeat{after}").Built();

        Assert.That(
            site.Served("css/site.css"),
            Does.Match(
                $@"^{Regex.Escape(before)}url\(\.\./sprites/sprite\.png\?v=\w+\) no-repeat;background-position:0 0;background-repeat:no-repeat{Regex.Escape(after)}$"
            )
        );
        Assert.That(site.Text("wwwroot/css/site.css"), Is.EqualTo($"{before}{A} no-repeat{after}"));
    }

    [Test]
    public void A_position_is_the_authors_offset_less_the_place_in_the_sheet()
    {
        var site = With($"{BoxedA()}.b{{{Box(40)};background:url(../img/b.png?sprite&padding=10) 4px 6px no-repeat}}");
        site.Item("SpriteGroup", "sprite", "Layout=vertical").Built();

        Assert.That(site.Sheet("sprite.png")[8, 26], Is.EqualTo(Picture.Decode(site.Bytes("wwwroot/img/b.png"))[0, 0]));
        Assert.That(site.Served("css/site.css"), Does.Contain("background-position:-4px -20px"));
    }

    [Test]
    public void One_group_in_two_stylesheets_is_one_sheet_with_each_image_once()
    {
        var site = With(BoxedA() + BoxedA(".b"));
        site.Write("wwwroot/css/deep/more.css", BoxedA(".c").Replace("../", "../../"));
        site.Built();

        Assert.That(site.Outputs(), Is.EqualTo(new[] { "sprite.png" }));
        Assert.That(site.Sheet("sprite.png").Colours, Has.Length.EqualTo(16 * 16));
        Assert.That(Regex.Count(site.Served("css/site.css"), @"url\(\.\./sprites/sprite\.png"), Is.EqualTo(2));
        Assert.That(site.Served("css/deep/more.css"), Does.Contain("url(../../sprites/sprite.png"));
    }

    [Test]
    public void Rewriting_our_own_output_changes_nothing([Values("query", "all")] string filter)
    {
        var site = With(
                $".a{{{Box(16)};background:{A}}}.b{{{Box(24)};background:url(../img/b.png) /* procss.sprite() */}}"
            )
            .Built();
        var once = site.Served("css/site.css");
        var again = once.Replace(".a{", ".c{").Replace(".b{", ".d{");
        site.Write("wwwroot/css/again.css", again);
        site.Page("page", "<p class='c d'>", "css/again.css");
        site.Properties["SpriteCssFilter"] = filter;

        Assert.That(site.Built().Served("css/again.css"), Is.EqualTo(again));
    }

    [TestCase("utf-8", true, "")]
    [TestCase("utf-16", true, "")]
    [TestCase("utf-16BE", true, "")]
    [TestCase("windows-1252", false, "@charset \"windows-1252\";")]
    [TestCase("windows-1252", false, "")]
    [TestCase("iso-8859-15", false, "@charset \"ISO-8859-15\";")]
    public void The_copy_keeps_the_encoding_of_its_source(string name, bool marked, string declaration)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        byte[] start =
        [
            .. marked ? encoding.GetPreamble() : [],
            .. encoding.GetBytes($"{declaration}.ä{{content:'ö';{Box(16)};background:url(../"),
        ];
        var site = NewSite();
        site.Write("wwwroot/css/site.css", [.. start, .. encoding.GetBytes("img/größe.png?sprite)}")]);

        byte[] expected = [.. start, .. encoding.GetBytes("sprites/sprite.png")];
        Assert.That(site.Built().ServedBytes("css/site.css")[..expected.Length], Is.EqualTo(expected));
    }

    [TestCase("\n", true)]
    [TestCase("", false)]
    public void A_source_map_stays_only_while_it_points_at_the_right_rules(string lineEnd, bool stays)
    {
        var source =
            $".a{{{Box(16)};background:url(\n'../img/a.png?sprite')}}{lineEnd}.b{{color:red}}\n"
            + "/*# sourceMappingURL=site.css.map */";
        var served = With(source).Built().Served("css/site.css");

        Assert.That(served.Contains("sourceMappingURL"), Is.EqualTo(stays));
        Assert.That(served.Split('\n'), Has.Length.EqualTo(source.Split('\n').Length));
    }

    [Test]
    public void Unit_precision_file_name_and_public_url_shape_what_is_written()
    {
        var site = With(BoxedA() + BoxedB())
            .Item(
                "SpriteGroup",
                "sprite",
                "Layout=vertical",
                "Unit=rem",
                "Precision=2",
                "SheetFileName=img/[name].[hash:6].[ext]",
                "PublicUrl=https://cdn.example/x/"
            );

        var sheet = site.Built().Outputs().Single();
        Assert.That(sheet, Does.Match(@"^img/sprite\.[0-9a-f]{6}\.png$"));
        Assert.That(
            site.Served("css/site.css"),
            Does.Contain($"url(https://cdn.example/x/{sheet});background-position:0 -1.13rem")
        );
    }

    [Test]
    public void A_warning_stands_at_its_url_and_says_what_to_do()
    {
        var warning = With($"\n.x {{\r\n  {Box(64)};\r  background: {A};\n}}").Build().Only("SPR3001");

        Assert.That(
            (warning.Severity, warning.File, warning.Line, warning.Column),
            Is.EqualTo(("warning", "site.css", 4, 15))
        );
        Assert.That(warning.Message, Does.Contain("no other image").And.Contain("add no-repeat"));
    }

    [Test]
    public void Every_missing_image_is_an_error_at_its_line()
    {
        var errors = With(".a{background:url(gone.png?sprite)}\n.b{background:url(lost.png?sprite)}")
            .Build()
            .Diagnostics;

        Assert.That(
            errors.Select(error => (error.Severity, error.Code, error.Line)),
            Is.EqualTo(new[] { ("error", "SPR2001", 1), ("error", "SPR2001", 2) })
        );
    }

    [Test]
    public void A_url_in_another_case_is_used_with_a_warning()
    {
        var site = With($".a{{{Box(16)};background:url(../IMG/A.png?sprite)}}");

        Assert.That(site.Build().Only("SPR2010").Message, Does.Contain("wwwroot/img/a.png"));
        Assert.That(site.Outputs(), Is.EqualTo(new[] { "sprite.png" }));
    }

    [Test]
    public void Editing_a_stylesheet_but_not_its_images_encodes_no_file()
    {
        var site = With($"{BoxedA()}.c{{background:{A},{Other}}}").Built();
        var cache = site.Times("obj/sprites/cache");
        site.Write("wwwroot/css/site.css", $"p{{color:red}}\n{BoxedA()}.renamed{{background:{Other},{A}}}");

        Assert.That(site.Built().Times("obj/sprites/cache"), Is.EqualTo(cache));
        Assert.That(site.Served("css/site.css"), Does.Contain(".renamed{background:url(../sprites/"));
    }
}
