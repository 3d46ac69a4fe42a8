using static Sprites.Tests.Sets.SetSite;

namespace Sprites.Tests.Sources;

/// <summary>Names that code puts together. Either all icons that may be meant are kept, or there is a warning.</summary>
public class JoinedNameTests
{
    private const string Names = "arrow-left arrow-right axe bell house";

    [TestCase("a.cs", """ "ui/arrow-" + side """)]
    [TestCase("a.cs", "\"ui/arrow\"\n    + '-'\n    + side")]
    [TestCase("a.cs", """ "ui/" + "arrow-" + (isBack ? "left" : "right") """)]
    [TestCase("a.cs", """ $"ui/arrow-{side}" """)]
    [TestCase("a.cs", """ $@"ui/arrow{ending}" """)]
    [TestCase("a.cs", "$$\"\"\"ui/arrow-{{side}}\"\"\"")]
    [TestCase("a.cs", """ string.Concat("ui/arrow-", side) """)]
    [TestCase("a.cs", """ String.Concat("ui", "/", "arrow", ending) """)]
    [TestCase("a.cs", """ string.Format("ui/arrow-{0}", side) """)]
    [TestCase("a.cs", """ string.Join("-", "ui/arrow", side) """)]
    [TestCase("a.cs", """ string.Join('-', ["ui/arrow", side]) """)]
    [TestCase("a.cs", """ string.Join("-", new[] { "ui/arrow", side }) """)]
    [TestCase("a.cs", """ new StringBuilder("ui/arrow").Append('-').Append(side) """)]
    [TestCase("a.cs", """ var name = "ui/arrow"; name += ending; """)]
    [TestCase("a.cs", """ const string Arrow = "ui/arrow"; Show($"{Arrow}-{side}"); """)]
    [TestCase("a.cs", """ string Arrow => "ui/arrow"; string Name => this.Arrow + ending; """)]
    [TestCase("a.cs", """ string Arrow { get; set; } = "ui/arrow"; string Name => Arrow + ending; """)]
    [TestCase("a.cs", """ const string Arrow = "ui/arrow"; string.Concat(Arrow, ending); """)]
    [TestCase("a.cs", """ var name = isOn ? "ui/arrow-" : "other"; """)]
    [TestCase("a.cs", """ "<i class=\"icon ui-arrow-" + side + "\">" """)]
    [TestCase("a.vb", """ "ui/arrow" & ending """)]
    [TestCase("a.cshtml", """<sprite name="ui/arrow-@side" />""")]
    [TestCase("a.cshtml", """<sprite name="ui/arrow@(ending)" />""")]
    [TestCase("a.cshtml", """<i class="icon ui-arrow-@Model.Side"></i>""")]
    [TestCase("a.cshtml", """<use href="~/sprites/ui.svg#arrow-@side" />""")]
    [TestCase("a.cshtml", """@{ var arrow = "ui/arrow"; }<sprite name="@arrow-@side" />""")]
    [TestCase("a.cshtml", """@{ var set = "ui"; }<sprite name="@(set)/arrow-@side" />""")]
    [TestCase("a.razor", """<SpriteIcon Name="@("ui/arrow-" + side)" />""")]
    [TestCase("a.razor", """<SpriteIcon Name=@($"ui/arrow-{side}") />""")]
    [TestCase("a.js", "'ui/arrow-'+side")]
    [TestCase("a.js", "`ui/arrow-${side}`")]
    [TestCase("a.js", "'ui/arrow'.concat('-', side)")]
    [TestCase("a.js", "['ui/arrow', side].join('-')")]
    [TestCase("a.js", "['ui', 'arrow', side]\n  .join('-')")]
    [TestCase("a.js", "use.setAttribute('href', '/sprites/ui.svg?v=2#arrow-' + side)")]
    [TestCase("a.js", "const icons = { arrow: 'ui/arrow' }; show(`${icons.arrow}-${side}`)")]
    [TestCase("a.js", "var a=\"ui/arrow\";f(a+b)")]
    [TestCase("a.js", "const arrow = 'ui/arrow'; show(`${ arrow }-${ side }`)")]
    [TestCase("a.ts", "const arrow: string = 'ui/arrow'; show(arrow + ending);")]
    [TestCase("a.vue", """<Icon :name="'ui/arrow-' + side" />""")]
    [TestCase("a.svelte", """<Icon name="ui/arrow-{side}" />""")]
    [TestCase("a.liquid", """<i class="ui-arrow-{{ side }}"></i>""")]
    [TestCase("a.aspx", """<i class="ui-arrow-<%= side %>"></i>""")]
    [TestCase("a.scss", ".ui-arrow-#{$side} { color: red }")]
    public void A_known_start_keeps_all_that_match(string file, string text) =>
        Assert.That(SiteWith(file, text).Built().Shipped(), Is.EqualTo("arrow-left arrow-right"));

    [TestCase("a.cs", """ "ui/" + "bell" """)]
    [TestCase("a.cs", """ string.Join("/", "ui", "bell") """)]
    [TestCase("a.cs", """ const string Set = "ui"; Show(Set + "/bell"); """)]
    [TestCase("a.cs", """ const string Set = "ui"; Show($"{Set}/bell"); """)]
    [TestCase("a.razor", """<SpriteIcon Name="@set/bell" /> @code { string set = "ui"; }""")]
    [TestCase("a.js", "const set = 'ui'; show([set, 'bell'].join('/'))")]
    public void A_name_of_known_pieces_keeps_that_icon(string file, string text) =>
        Assert.That(SiteWith(file, text).Built().Shipped(), Is.EqualTo("bell"));

    [TestCase("a.cs", "const string Set = \"ui/\";\nShow(Set + name);")]
    [TestCase("a.cs", """ public const string ForOtherFiles = "ui/"; """)]
    [TestCase("a.cs", """ const string Set = "ui"; Show($"{Set}/{name}"); """)]
    [TestCase("a.cs", """ "ui/" + (isOn ? "bell" : "axe") """)]
    [TestCase("a.cs", """ string.Format("ui/{0}", name) """)]
    [TestCase("a.cs", """ string.Join("/", "ui", name) """)]
    [TestCase("a.cshtml", """<sprite name="ui/@name" />""")]
    [TestCase("a.cshtml", """<i class="icon ui-@name"></i>""")]
    [TestCase("a.js", "`/sprites/ui.svg#${name}`")]
    [TestCase("a.js", "'ui' + '/' + name")]
    public void A_name_of_which_only_the_group_is_known_is_a_warning(string file, string text)
    {
        var warning = SiteWith(file, text).Build().Only("SPR7003");

        Assert.That((warning.File, warning.Line), Is.EqualTo((file, 1)));
    }

    [TestCase("a.cshtml", """<img src="/ui/@file"> <a href="ui/">gui/arrow-@side</a>""")]
    [TestCase("a.cs", """ Show("ui", name); Show("ui/arrow", side); var both = "ui" + " " + name; """)]
    [TestCase("a.css", ".ui-arrow{color:red}")]
    [TestCase("a.json", """{ "folder": "ui/" }""")]
    public void What_joins_no_name_keeps_nothing_and_is_no_warning(string file, string text) =>
        Assert.That(SiteWith(file, text).Built().Shipped(), Is.Empty);

    [TestCase("Alias=Icons", "Icons.Bell, Other.Axe, House")]
    [TestCase("Static=true", "Show(Bell)")]
    public void A_typed_name_counts_through_a_Using_item(string metadata, string code)
    {
        var site = SiteWith("a.cs", code).Item("Using", "Site.SpriteSheets.Ui", metadata);
        site.Properties["IsRelease"] = "true";

        Assert.That(site.Built().Shipped(), Is.EqualTo("bell"));
    }

    private static Site SiteWith(string file, string text)
    {
        var site = With(Names);
        site.Write("Views/" + file, text);
        return site;
    }
}
