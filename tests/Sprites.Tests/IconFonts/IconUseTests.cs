namespace Sprites.Tests.IconFonts;

/// <summary>Which icons go into the small font.</summary>
public class IconUseTests
{
    [TestCase("Views/Page.cshtml", "<i class='ic ic-n7'></i>", "7")]
    [TestCase("Views/Menu.cs", "Icon = open ? \"ic-n7\" : \"ic-n8\";", "7 8")]
    [TestCase("Views/menu.json", "[{ \"icon\": \"ic ic-n7\" }]", "7")]
    [TestCase("wwwroot/js/site.js", "bell.classList.add('ic-n7')", "7")]
    [TestCase("Views/Page.cshtml", "<i class='ic-n39@digit'></i>", "39 390 391 392 393 394 395 396 397 398 399")]
    [TestCase("Views/Page.razor", "<i class='ic-@Icon'></i><Card Icon=\"n7\" /> n8", "7")]
    [TestCase("Views/Page.cshtml", "&#xE007; &#57352; \uE009", "7 8 9")]
    [TestCase("Views/Page.cs", @"""\uE007"" + '\xe008' + ""\U0000E009""", "7 8 9")]
    [TestCase("wwwroot/js/site.js", @"'\u{e007}' + 'a::after{content:""\\e008""}'", "7 8")]
    [TestCase("wwwroot/css/site.css", @".added-by-a-library::after { content: '\e007' }", "7")]
    [TestCase("wwwroot/lib/grid/grid.js", "sort.className = 'ic-n7'", "7")]
    [TestCase("wwwroot/lib/grid/unlinked.js", "sort.className = 'ic-n7'", "")]
    [TestCase("wwwroot/lib/ic/demo.html", "<i class='ic-n7'></i>", "")]
    [TestCase("wwwroot/css/unlinked.css", @"p::after { content: '\e007' }", "")]
    public void An_icon_is_kept_if_the_app_may_show_it(string file, string text, string icons)
    {
        var site = FontSite.With("<link href=~/css/site.css><script src=~/lib/grid/grid.js></script><i class=ic-n1>");
        site.Write(file, text);

        Assert.That(string.Join(' ', site.Built().Kept()), Is.EqualTo($"1 {icons}".Trim()));
    }

    [Test]
    public void A_list_of_all_icons_is_no_use([Values("wwwroot/vendor/picker.js", "Views/icons.json")] string file)
    {
        var site = FontSite.With("<i class=ic-n1>");
        site.Write(file, string.Join(',', FontSite.Characters.Select((each, i) => $"'ic-n{i}':'\\u{each:x}'")));

        Assert.That(site.Built().Kept(), Is.EqualTo(new[] { 1 }));
    }

    [Test]
    public void Two_sets_that_number_their_icons_alike_each_keep_their_own()
    {
        var site = FontSite.With("<link rel=stylesheet href=~/lib/xy/xy.css><i class='ic-n1 xy-n2 xy-n3'>");
        site.Write("wwwroot/lib/xy/xy.ttf", site.Bytes(FontSite.Font));
        site.Write("wwwroot/lib/xy/xy.css", (FontSite.Face + FontSite.Rules).Replace("ic", "xy"));

        Assert.That(site.Built().Savings(), Does.Contain("ic.ttf` | 1 of 400").And.Contain("xy.ttf` | 2 of 400"));
    }

    [Test]
    public void A_bundle_keeps_the_icons_of_the_apps_own_rules()
    {
        const string Own = @".menu .open::after{content:'\e007'}[data-icon=bell]{--icon:'\e008'}.gone{content:'\e009'}";

        Assert.That(FontSite.With("<i data-icon=bell>", FontSite.Face + Own).Built().Kept(), Is.EqualTo(new[] { 7, 8 }));
    }

    [Test]
    public void Keep_adds_names_that_come_from_data_and_warns_of_a_pattern_that_adds_none()
    {
        var site = FontSite.With("");
        site.Properties["SpriteOptimizeKeep"] = "ic-n7; ic-n1?9 ;ic-typo*";

        Assert.That(site.Build().Only("SPR8003").Message, Does.Contain("ic-typo*"));
        Assert.That(site.Kept(), Is.EqualTo(Enumerable.Range(10, 10).Select(i => (10 * i) + 9).Prepend(7)));
    }

    [Test]
    public void The_strings_of_a_package_count()
    {
        var site = FontSite.With("").Item("PackageAssembly", typeof(IconUseTests).Assembly.Location);

        Assert.That(site.Build().Diagnostics.Select(each => each.Code), Has.None.EqualTo("SPR8001"));
        Assert.That(site.Kept(), Has.Member(int.Parse("ic-n123"[4..], null)).And.No.Member(321));
    }

    [Test]
    public void Only_an_edit_that_names_a_new_icon_cuts_again()
    {
        var site = FontSite.With("<i class=ic-n1>");
        var hashes = () => Protocol.Sources.SourceHashes.Read(site.At("obj/sprites"));
        Assert.That(site.Build().Details, Has.One.Contains("cut "));

        site.Write("Views/Index.cshtml", FontSite.Link + "<h1>Hello</h1><b class='big ic-n1'>");
        Assert.That(hashes().Holds(site.At("Views/Index.cshtml")), Is.True);
        Assert.That(site.Build().Details, Has.None.Contains("cut "));

        site.Write("Views/Index.cshtml", FontSite.Link + "<i class=ic-n2>");
        Assert.That(hashes().Holds(site.At("Views/Index.cshtml")), Is.False);
        Assert.That(site.Built().Kept(), Is.EqualTo(new[] { 2 }));
    }
}
