using System.Text.RegularExpressions;
using static Sprites.Tests.Css.CssArt;

namespace Sprites.Tests.Css;

/// <summary>Which of offset, view, data URL and nothing a marked image gets.</summary>
public class TechniqueTests
{
    private const string Twin = $".twin{{background:{Other}}}";
    private const string Offset = "url(../sprites/sprite.png?v=";
    private const string View = "url(../sprites/sprite.16x16.svg?v=";

    [Test]
    public void A_view_changes_the_url_and_nothing_else()
    {
        var source = $".x {{\r\n  background: #FE0 {A} center repeat-x ;\r\n}}\r\n{Twin}";
        var site = With(source).Built();

        Assert.That(site.Outputs(), Is.EqualTo(new[] { "sprite.16x16.svg" }));
        Assert.That(
            Regex.Replace(site.Served("css/site.css"), @"\?v=\w+", ""),
            Is.EqualTo(
                source
                    .Replace(A, "url(../sprites/sprite.16x16.svg#a)")
                    .Replace(Other, "url(../sprites/sprite.16x16.svg#a-2)")
            )
        );
    }

    [TestCase("", Offset)]
    [TestCase(".icon-a:hover{opacity:.5;width:16px;padding:0;border:0}*{box-sizing:border-box}", Offset)]
    [TestCase(".icon-a.small{width:8px}.icon-a span{padding:4px}.icon-a::after{width:99px}", Offset)]
    [TestCase(".icon{background-repeat:no-repeat;flex:none}.other{padding:4px}", Offset)]
    [TestCase(".icon-b{width:24px;height:24px;background:url(../img/b.png)}", Offset)]
    [TestCase(".icon-a.big{width:17px}", View)]
    [TestCase("@media print{#nav .icon-a{background-position:0 0}}", View)]
    [TestCase(".icon-a:hover{background-image:none}", View)]
    [TestCase(".icon-a{border:1px dotted}", View)]
    [TestCase(".icon{padding:1em}", View)]
    [TestCase(".icon-lg{height:20px}", View)]
    [TestCase("[class*=con-]{min-width:20px}", View)]
    [TestCase(":is(.icon-a,p){flex:1}", View)]
    [TestCase("@keyframes k{to{width:9em}}.icon-a{animation:k 1s}", View)]
    public void An_offset_needs_every_rule_of_the_name_to_agree_in_any_stylesheet(string rules, string expected)
    {
        var site = With($"{BoxedA(".icon-a")}{Twin}.third{{background:url(../img/plain.png?sprite)}}");
        site.Write("wwwroot/lib/theme/theme.css", rules);

        Assert.That(site.Built().Served("css/site.css"), Does.Contain($"16px;background:{expected}"));
    }

    [TestCase(".x{background:url(../img/a.png?sprite&padding=4)}", null)]
    [TestCase(".x{background:url(../img/a.png) /* procss.sprite() */}", null)]
    [TestCase(".i{-sprite-selector-for-group:sprite}.x{background:url(../img/a.png?sprite)}", null)]
    [TestCase(".x{background:url(../img/a.png?sprite)}", "SpriteGroup")]
    [TestCase(".x{background:url(../img/a.png?sprite)}", "SpriteStylesheet")]
    public void An_author_can_vouch_for_an_offset(string css, string item)
    {
        var site = With(css);
        if (item is not null)
            site.Item(item, item == "SpriteGroup" ? "sprite" : "wwwroot/css/site.css", "Technique=offset");

        Assert.That(site.Built().Served("css/site.css"), Does.Contain(".x{background:" + Offset));
    }

    [Test]
    public void A_rule_and_its_minified_copy_agree()
    {
        var site = With(BoxedA());
        site.Write("wwwroot/css/site.min.css", BoxedA());

        Assert.That(site.Built().Served("css/site.min.css"), Does.Contain(Offset));
    }

    [TestCase("transition-duration:1s", View)]
    [TestCase("transition:color 1s", Offset)]
    public void No_sheet_slides_through_a_box_that_is_vouched_for(string transition, string expected)
    {
        var site = With($".x{{{transition};background:{A}}}.x:hover{{background:{Other}}}");

        Assert.That(
            site.Item("SpriteGroup", "sprite", "Technique=offset").Built().Served("css/site.css"),
            Does.Contain($"{transition};background:{expected}").And.Contain($":hover{{background:{expected}")
        );
    }

    [TestCase("Format=webp", "sprite.webp", "sprite.16x16.svg")]
    [TestCase("SheetFileName=all.png", "all.png", "all.16x16.svg")]
    [TestCase("Outputs=json", "sprite.png", "sprite.16x16.svg")]
    public void A_sheet_that_the_project_names_keeps_the_images_that_became_views(
        string setting,
        string sheet,
        string views
    )
    {
        var site = With($".x{{background:{A}}}{Twin}").Item("SpriteGroup", "sprite", setting).Built();

        Assert.That(site.Outputs(), Is.EquivalentTo(new[] { sheet, views }));
        Assert.That(site.Sheet(sheet).Colours.Count(colour => colour.Alpha > 0), Is.EqualTo(2 * 16 * 16));
        Assert.That(site.Served("css/site.css"), Does.Contain(views).And.Not.Contain(sheet));
    }

    [TestCase("wwwroot/css/site.css", "url(../img/a.png?sprite&retina)", "sprite.16x16.svg;sprite.16x16@2x.svg")]
    [TestCase("Pages/Card.razor.css", "url(beside.png?sprite)", "sprite.16x16.svg")]
    public void An_image_that_its_own_url_would_not_show_gets_a_view_even_alone(string path, string url, string files)
    {
        var site = NewSite().Item("SpriteStylesheet", path);
        site.Write("Pages/beside.png", Picture.Marked(1));
        site.Write(path, $".x{{background:{url}}}");

        Assert.That(site.Built().Outputs(), Is.EqualTo(files.Split(';')));
    }

    [TestCase("Technique=inline", 3)]
    [TestCase("InlineLimit=5000", 2)]
    public async Task Data_urls_show_what_was_there(string setting, int count)
    {
        var site = With(
            $"{BoxedA()}.b{{height:30px;background:url(../img/v.svg?sprite)}}.c{{list-style:{Wide} inside}}"
        );
        site.Page("page", "<p class=a><p class=b><li class=c>", "css/site.css");
        site.Item("SpriteGroup", "sprite", setting).Built();
        await using var before = site.ServeSources();
        await using var after = site.Serve();

        Likeness.Exact.Check(
            await Browser.Shoot($"{before.Url}/page.html"),
            await Browser.Shoot($"{after.Url}/page.html"),
            setting
        );
        Assert.That(Regex.Count(site.Served("css/site.css"), "data:image/"), Is.EqualTo(count));
        Assert.That(after.Requests, Has.None.StartsWith("/img/"));
    }

    [Test]
    public void An_image_above_the_inline_limit_is_left_alone()
    {
        var site = With($".x{{background:{A}}}").Item("SpriteGroup", "sprite", "InlineLimit=20");

        Assert.That(site.Build().Only("SPR3001").Message, Does.Contain("InlineLimit"));
    }

    [TestCase(
        "",
        "<foreignObject width='9' height='9'><p xmlns='http://www.w3.org/1999/xhtml'/></foreignObject>",
        "foreignObject"
    )]
    [TestCase("", "<style>@media (max-width:20px){path{fill:red}}</style>", "@media")]
    [TestCase("", "<style>[id=a]{fill:red}</style>", "selector")]
    [TestCase("", "<style>svg{border-radius:50%}</style>", "border-radius")]
    [TestCase("style='transform:rotate(9deg)'", "", "transform")]
    [TestCase("", "<set attributeName='fill' to='red' begin='1s'/>", "animated")]
    [TestCase("", "<style>@keyframes k{to{opacity:0}}</style>", "animated")]
    public void A_vector_that_would_lose_something_is_left_alone(string attributes, string content, string words)
    {
        var css = $".x{{{Box(20)};background:url(../img/odd.svg?sprite)}}";
        var site = With(css);
        site.Write(
            "wwwroot/img/odd.svg",
            $"<svg xmlns='http://www.w3.org/2000/svg' width='20' height='20' {attributes}>{content}</svg>"
        );

        Assert.That(site.Build().Only("SPR3001").Message, Does.Contain(words));
        Assert.That(site.Served("css/site.css"), Is.EqualTo(css));
    }

    [TestCase("../img/a.png", "url(../img/a.png?sprite)")]
    [TestCase("/img/a.png", "url(/sprites/sprite.16x16.svg?v=")]
    public void A_variable_that_another_folder_uses_needs_a_url_from_the_root(string url, string expected)
    {
        var site = With($":root{{--i:url({url}?sprite)}}{Twin}.y{{background:{A}}}");
        site.Write("wwwroot/css/deep/more.css", ".x{background:var(--i)}");

        Assert.That(site.Build().Codes, url[0] == '/' ? Is.Empty : Is.EqualTo(new[] { "SPR3001" }));
        Assert.That(site.Served("css/site.css"), Does.StartWith(":root{--i:" + expected));
    }

    [Test]
    public void A_missing_file_in_a_variable_stays_a_warning() =>
        Assert.That(With(":root{--i:url(gone.png?sprite)}").Build().Only("SPR3001").Message, Does.Contain("gone.png"));

    [TestCase(4, new string[0])]
    [TestCase(8, new[] { "SPR3005" })]
    public void A_heavy_group_gets_one_warning(int count, string[] codes)
    {
        var site = With(
            string.Concat(Enumerable.Range(0, count).Select(i => $".n{i}{{background:url({i}.png?sprite)}}"))
        );
        for (var i = 0; i < count; i++)
            site.Write($"wwwroot/css/{i}.png", Picture.Noise(i, 100, 100));

        Assert.That(site.Build().Codes, Is.EqualTo(codes));
    }
}
