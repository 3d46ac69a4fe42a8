using CsCheck;
using Sprites.Engine.Stylesheets.IconFonts;
using Sprites.Tests.Fonts;

namespace Sprites.Tests.IconFonts;

/// <summary>What becomes of a font-face rule, and which fonts stay whole.</summary>
public class FontFaceTests
{
    private const string View = "<i class='ic ic-n1'></i>";

    [Test]
    public void The_whole_font_stays_for_the_icons_that_the_small_one_lacks()
    {
        const string Sources = "url(gone.woff2) format('woff2'),url('../ic/ic.ttf?v=1#x') format('truetype')";
        var face = $"@font-face{{font-family:ic;src:url(ic.eot);\nsrc:local(ic),{Sources};font-weight:900}}";
        var site = FontSite.With(View, face).Built();
        var small = Path.GetFileName(site.SmallFonts().Single());

        Assert.That(
            site.Served(FontSite.Stylesheet),
            Is.EqualTo(
                face.Replace(";font-weight", ";unicode-range:U+e000,U+e002-e18f;font-weight")
                    + "@font-face{font-family:ic;font-weight:900;src:local(ic),"
                    + Sources.Replace("url('../", $"url(../ic/{small}) format(\"woff2\"),url('../")
                    + "}"
                    + FontSite.Rules
            )
        );
        Assert.That(site.Savings(), Does.Match(@"\| `lib/ic/ic.ttf` \| 1 of 400 icons \| [\d,]+ \| \d+ \|\n\| Total "));
    }

    [Test]
    public void A_range_of_its_own_is_only_narrowed()
    {
        var site = FontSite.With(View, FontSite.Face.Replace("}", ";unicode-range:U+E00?, u+e020-e021}")).Built();

        Assert.That(
            site.Served(FontSite.Stylesheet),
            Does.Contain("unicode-range:U+e000,U+e002-e00f,U+e020-e021}@font-face{font-family:ic;unicode-range:U+E00?, u+e020")
        );
    }

    [Test]
    public void A_range_has_all_that_it_must_and_nothing_that_it_must_not()
    {
        var characters = Gen.Int[1, 1500].HashSet[0, 40];
        Seeded.Check(Gen.Select(characters, characters), 200, sets =>
        {
            var (covered, others) = sets;
            var range = UnicodeRange.Parse(UnicodeRange.Covering(covered, others).ToString());
            Assert.That(covered.Union(others).Where(range.Has), Is.EquivalentTo(covered));
        });
    }

    [TestCase("ligature", "ligatures")]
    [TestCase("licence", "fsType")]
    [TestCase("variable", "variable")]
    [TestCase("colour", "colour")]
    [TestCase("pinned", "integrity")]
    [TestCase("busy", "would not pay")]
    [TestCase("unused", "no source names")]
    public void A_font_that_stays_whole_is_named_with_the_reason(string kind, string reason)
    {
        var site = FontSite.With(kind == "unused" ? "" : View);
        site.Write(
            FontSite.Font,
            TestFonts.TrueType(
                ['a', 'b', .. FontSite.Characters],
                fsType: kind == "licence" ? 0x100 : 0,
                ligature: kind == "ligature",
                variable: kind == "variable",
                colour: kind == "colour"
            )
        );
        site.Properties["SpriteOptimizeKeep"] = kind == "busy" ? "ic-n1*;ic-n2*" : "";
        site.Write("Views/Layout.cshtml", kind == "pinned" ? FontSite.Link.Replace(">", " integrity=@hash>") : "");

        Assert.That(site.Built().Files("obj/sprites/wwwroot"), Is.Empty);
        Assert.That(site.Savings(), Does.Match($"`lib/ic/ic.ttf` is left whole: .*{reason}"));
    }

    [TestCase("SpriteOptimizeFonts", "False")]
    [TestCase("SpriteOptimizeExclude", "ic.ttf")]
    [TestCase("SpriteOptimizeExclude", @"wwwroot\lib\ic\*.css")]
    [TestCase("FindsStylesheets", "")]
    public void A_font_can_be_exempted(string property, string value)
    {
        var site = FontSite.With(View);
        site.Properties[property] = value;

        Assert.That(site.Built().Files("obj/sprites/wwwroot"), Is.Empty);
    }

    [TestCase("SpriteOptimizeFonts", "no", "SPR1001")]
    [TestCase("SpriteOptimizeExclude", "lib/typo/**", "SPR8003")]
    public void A_wrong_setting_has_a_code(string property, string value, string code)
    {
        var site = FontSite.With(View);
        site.Properties[property] = value;

        Assert.That(site.Build().Only(code).Message, Does.Contain(value));
    }

    [Test]
    public void A_font_for_text_is_none_of_our_business()
    {
        var site = FontSite.With(View + "é");
        site.Write(FontSite.Font, TestFonts.TrueType([.. Enumerable.Range(0xC0, 400), .. TestFonts.Icons(20)]));

        Assert.That(site.Built().Savings(), Is.EqualTo("SpriteOptimize found nothing to make lighter.\n"));
    }

    [Test]
    public void A_damaged_font_is_left_with_a_warning_at_its_url()
    {
        var site = FontSite.With(View, "\n" + FontSite.Face);
        site.Write(FontSite.Font, site.Bytes(FontSite.Font)[..500]);

        Assert.That(site.Build().Only("SPR8001"), Has.Property("File").EqualTo("ic.css").And.Property("Line").EqualTo(2));
        Assert.That(site.Files("obj/sprites/wwwroot"), Is.Empty);
    }

    [Test]
    public void A_preload_of_the_whole_font_is_warned_of()
    {
        var site = FontSite.With(View + "\n<link rel=preload as=font href=~/lib/ic/ic.ttf?v=1 crossorigin>");

        Assert.That(site.Build().Only("SPR8002"), Has.Property("File").EqualTo("Index.cshtml").And.Property("Line").EqualTo(3));
    }

    [Test]
    public void A_font_of_another_origin_is_named_with_advice()
    {
        var site = FontSite.Optimized();
        site.Write("Views/A.cshtml", "<link href='https://cdn.example/npm/bootstrap-icons@1.11.3/font/icons.min.css'>");
        site.Write("Views/B.cshtml", "<link href='https://cdn.example/npm/bootstrap@5/bootstrap.min.css'>");

        Assert.That(site.Built().Savings(), Does.Match("`cdn.example/.*/icons.min.css` .*LibMan").And.Not.Contain("@5"));
    }

    [Test]
    public void An_import_and_scoped_css_are_reached_and_share_one_small_font()
    {
        var site = FontSite.With("").Item("Scoped", "Card.razor.css").Item("SpriteStylesheet", "Card.razor.css");
        site.Write("Views/Index.cshtml", "<link href=~/css/site.css>" + View);
        site.Write("wwwroot/css/site.css", "@import '../lib/ic/ic.css';");
        site.Write("Card.razor.css", FontSite.Face.Replace("ic.ttf", "lib/ic/ic.ttf"));
        var small = site.Built().SmallFonts().Single();

        Assert.That(site.Served(FontSite.Stylesheet), Does.Contain(Path.GetFileName(small)));
        Assert.That(site.Text("obj/sprites/scoped/" + site.Files("obj/sprites/scoped").Single()), Does.Contain(small));
    }

    [Test]
    public void The_images_of_a_library_are_sprited_unless_that_half_is_off([Values] bool isOn)
    {
        var site = FontSite.With(View + "<p class='a'><p class='b'>");
        site.Write("wwwroot/lib/ic/a.png", Picture.Noise(1, 16, 16));
        site.Write("wwwroot/lib/ic/b.png", Picture.Noise(2, 16, 16));
        site.Write("wwwroot/lib/ic/ic.css", FontSite.Face + FontSite.Rules + ".a{background:url(a.png)}.b{background:url(b.png)}");
        site.Properties["SpriteOptimizeImages"] = $"{isOn}";

        Assert.That(site.Built().Kept(), Is.EqualTo(new[] { 1 }));
        Assert.That(site.Served(FontSite.Stylesheet).Contains("../../sprites/"), Is.EqualTo(isOn));
        Assert.That(site.Savings().Contains("| Background images | 2 in 1 file |"), Is.EqualTo(isOn), site.Savings());
    }
}
