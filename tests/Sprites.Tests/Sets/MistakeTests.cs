using static Sprites.Tests.Sets.SetSite;

namespace Sprites.Tests.Sets;

public class MistakeTests
{
    [TestCase("Paddng", "Padding")]
    [TestCase("Gruop", "Group")]
    [TestCase("Output", "Outputs")]
    [TestCase("CurrentColour", "CurrentColor")]
    [TestCase("Link", null)]
    [TestCase("Visible", null)]
    [TestCase("Side", null)]
    [TestCase("Owner", null)]
    public void A_near_miss_of_a_setting_is_a_warning(string name, string meant) =>
        Assert.That(
            With("a", name + "=1").Build().Diagnostics.Select(each => each.Code + each.Message.Split("mean")[1]),
            Is.EqualTo(meant is null ? [] : new[] { $"SPR1010 '{meant}'?" })
        );

    [TestCase("{{ sprites[0].metadata.color }}", 0)]
    [TestCase("{% for pair in metadata %}{% endfor %}", 0)]
    [TestCase("color: {{ metadata.other }}", 1)]
    public void Metadata_that_a_template_reads_is_none(string template, int warnings)
    {
        var site = With("a", "Color=red", "Keep=a", "Templates=t.txt.liquid");
        site.Write("t.txt.liquid", template);

        Assert.That(site.Build().Codes, Has.Length.EqualTo(warnings));
    }

    [Test]
    public void A_group_with_no_images_is_a_warning() =>
        Assert.That(
            With("a").Item("SpriteGroup", "iu", "Layout=grid").Build().Only("SPR1011").Message,
            Does.EndWith("mean 'ui'?")
        );

    [TestCase("sprites", 1)]
    [TestCase("v=1&spirte=icons", 1)]
    [TestCase("split=1", 0)]
    public void A_near_miss_of_the_mark_is_a_warning(string query, int warnings)
    {
        var site = new Site();
        site.Write("wwwroot/css/site.css", $"\n.a {{ background: url(a.png?{query}) }}");

        Assert.That(
            site.Build().Diagnostics.Select(each => (each.Code, each.Line)),
            Is.EqualTo(Enumerable.Repeat(("SPR3007", 2), warnings))
        );
    }

    [TestCase("Views/Home/_ViewImports.cshtml", "", 0)]
    [TestCase("Views/_ViewImports.cshtml", "", 0)]
    [TestCase("Views/_ViewImports.cshtml", "@* ", 1)]
    [TestCase("Views/Other/_ViewImports.cshtml", "", 1)]
    public void A_tag_without_its_helper_is_a_warning(string imports, string before, int warnings)
    {
        var site = With("a");
        site.Properties["HasRuntime"] = "true";
        site.Write("Views/Home/Index.cshtml", "\n<sprite name=\"ui/a\" />");
        site.Write(imports, before + "@addTagHelper *, Sprites.AspNetCore");

        Assert.That(
            site.Build().Diagnostics.Select(each => (each.Code, each.Line)),
            Is.EqualTo(Enumerable.Repeat(("SPR7002", 2), warnings))
        );
    }

    [TestCase("<SpriteStylesheet Group=\"iu\" />", "SPR7004")]
    [TestCase("@SpriteIcon.Markup(\"ui/b\")", "SPR7001")]
    public void Names_are_checked_wherever_they_are_written_out(string razor, string code)
    {
        var site = With("a");
        site.Properties["HasRuntime"] = "true";
        site.Write("Views/A.razor", razor);

        Assert.That(site.Build().Only(code).Message, Does.Contain("mean 'ui"));
    }
}
