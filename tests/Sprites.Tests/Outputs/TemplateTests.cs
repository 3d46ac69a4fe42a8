namespace Sprites.Tests.Outputs;

public class TemplateTests
{
    [TestCase(
        "{% for s in sprites %}{{ s.name }} {{ s.base_name }} {{ s.state }} {{ s.selector }} {{ s.first }} "
            + "{{ s.last }}|{% endfor %}",
        "a a  .icons-a true false|a~hover a hover .icons-a:hover false true|"
    )]
    [TestCase(
        "{% assign s = sprites.last %}{{ s.x }} {{ s.y }} {{ s.width }} {{ s.outer_height }} {{ s.offset_y }} "
            + "{{ s.percent_y }} {{ s.source }}",
        "0 18 24 28 -18 100 Icons/a~hover.png"
    )]
    [TestCase(
        "{{ sheets.size }} {{ sheets_by_density['1'][0].height }} {{ sprites[0].sheet.url | split: '?' | first }} "
            + "{{ settings.layout }} {{ settings.max_size }}",
        "1 42 icons.png vertical 8192"
    )]
    [TestCase(
        "{{ sprites[0].metadata.made_by }} {{ sprites[0].metadata.MadeBy }} {{ metadata.Note }}",
        "<me> <me> kept"
    )]
    [TestCase(
        "{{ 24 | unit }} {{ 24 | unit: 'rem' }} {{ 24 | negate | unit: 'em' }} {{ 0 | negate }} {{ 12.5 | unit: '%' }}",
        "24px 1.5rem -1.5em 0 12.5%"
    )]
    [TestCase(
        "{{ '2.x' | css_escape }} {{ 'p .a\\.b:hover' | class_name }} {{ 'a b.png' | css_url }} {{ 'a\"' | json }}",
        "\\32 \\.x a.b url(\"a b.png\") \"a\\u0022\""
    )]
    [TestCase("{{ 'now' | date: '%Y' }}", "1970")]
    public void A_template_sees_the_documented_data_and_filters(string template, string expected) =>
        Assert.That(With(template).Built().Text("wwwroot/sprites/names.txt"), Is.EqualTo(expected));

    [Test]
    public void A_fragment_runs_once_for_each_sprite()
    {
        var site = With("{{ name }}={{ sprite.width }};", "FragmentTemplates").Built();

        Assert.That(site.Text("wwwroot/sprites/names.txt"), Is.EqualTo("a=16;a~hover=24;"));
    }

    [Test]
    public void A_changed_template_is_rendered_again_and_sees_no_absolute_path()
    {
        var site = With("old").Built();
        site.Write(
            "names.txt.liquid",
            "{{ sprites | json }}{{ sheets | json }}{{ group | json }}{{ settings | json }}{{ rules | json }}"
        );

        Assert.That(
            site.Built().Text("wwwroot/sprites/names.txt"),
            Does.Contain("a.png").And.Not.Contain("sprites-tests")
        );
    }

    [Test]
    public void A_copy_of_the_css_template_gives_the_built_in_stylesheet()
    {
        var site = With(
            File.ReadAllText(Path.Combine(Folder.Checkout, "src/Sprites.Engine/Outputs/Templates/css.liquid"))
        );
        site.Write("Icons/a@2x.png", Picture.Marked(3, 32));

        Assert.That(site.Built().Text("wwwroot/sprites/names.txt"), Does.Contain("@media").And.EqualTo(site.Css()));
    }

    [TestCase("{% if %}", "")]
    [TestCase("{% endfor %}", "endfor")]
    [TestCase("{{ 1 | shout }}", "shout")]
    [TestCase("{% assign a = 1 | unit: 'yd' %}", "'yd'")]
    [TestCase("{% include '../secret' %}", "")]
    [TestCase("{% for a in (1..99999) %}{% for b in (1..99999) %}{% endfor %}{% endfor %}", "stopped")]
    [TestCase("{% for a in (1..2000000000) %}{% endfor %}", "stopped")]
    [TestCase("{% assign a = 'x' %}{% for i in (1..40) %}{% assign a = a | append: a %}{% endfor %}", "stopped")]
    public void A_bad_or_runaway_template_is_an_error_at_its_line(string template, string words)
    {
        var error = With("fine\r\n{{ 1 }}\r\n" + template).Build().Only("SPR5001");

        Assert.That((error.File, error.Line), Is.EqualTo(("names.txt.liquid", 3)));
        Assert.That(error.Message, Does.Contain(words));
    }

    [Test]
    public void A_selector_cannot_end_its_rule()
    {
        var site = With("").Item("SpriteGroup", "icons", "Selector=.a-{{ name }} { color: red } .b");

        Assert.That(site.Build().Only("SPR1001").Message, Does.StartWith("Selector"));
    }

    private static Site With(string template, string setting = "Templates")
    {
        var site = new Site().Images("Icons/*.png", $"{setting}=names.txt.liquid", "Layout=vertical", "MadeBy=<me>");
        site.Item("SpriteGroup", "icons", "Note=kept");
        site.Write("Icons/a.png", Picture.Marked(1));
        site.Write("Icons/a~hover.png", Picture.Marked(2, 24));
        site.Write("names.txt.liquid", template);
        return site;
    }
}
