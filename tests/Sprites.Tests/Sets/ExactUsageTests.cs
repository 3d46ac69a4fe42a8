using static Sprites.Tests.Sets.SetSite;

namespace Sprites.Tests.Sets;

public class ExactUsageTests
{
    private const string Names = "app arrow-left arrow-right at equals house house-plus";

    [TestCase("a.cshtml", "<meta> at app house, gui/house, House, Gui.House", "")]
    [TestCase("a.cshtml", "<sprite name=\"ui/house\" />", "house")]
    [TestCase("a.cs", "// See UI/House-Plus.", "house-plus")]
    [TestCase("a.cs", "SpriteSheets.Ui\n    .HousePlus.Name; SpriteSheets.Ui.Equals_2", "equals house-plus")]
    [TestCase("a.cs", "using static Site.SpriteSheets.Ui;\nShow(At);", "at")]
    [TestCase("a.razor", "@using I = Site.SpriteSheets.Ui\n@I.At App", "at")]
    [TestCase("a.html", "<i class=ui-house></i><use href='/sprites/ui.svg?v=1#at'/>", "at house")]
    [TestCase("a.css", ".ui-house{color:red}", "house")]
    [TestCase("a.cshtml", "<sprite name=\"ui/arrow-@side\" />", "arrow-left arrow-right")]
    [TestCase("a.cs", "$\"ui/arrow-{side}\"", "arrow-left arrow-right")]
    [TestCase("a.js", "`ui-arrow-${side}`; 'ui/h' + rest", "arrow-left arrow-right house house-plus")]
    public void An_icon_ships_if_it_is_named_in_full(string file, string text, string shipped)
    {
        var site = With(Names);
        site.Write("Views/" + file, text);

        Assert.That(site.Built().Shipped(), Is.EqualTo(shipped));
    }

    [TestCase("Keep=arrow-*;ui/at", "app arrow-left arrow-right at")]
    [TestCase("Prune=true", "app house")]
    [TestCase("Prune=false", Names)]
    public void Settings_keep_more(string setting, string shipped)
    {
        var site = With(Names).Item("SpriteGroup", "ui", setting);
        site.Write("Views/a.cs", "house; ui/app");

        Assert.That(site.Built().Shipped(), Is.EqualTo(shipped));
    }

    [Test]
    public void A_name_that_code_supplies_whole_is_a_warning_until_some_are_kept()
    {
        var site = With(Names);
        site.Write("Views/a.cshtml", "<img src=\"/ui/@file\">\n<sprite name=\"ui/@name\" />");

        Assert.That(site.Build().Only("SPR7003").Line, Is.EqualTo(2));
        Assert.That(
            site.Item("SpriteGroup", "ui", "Keep=at;huose").Build().Only("SPR1012").Message,
            Does.Contain("huose")
        );
    }

    [Test]
    public void Files_can_be_pruned_exactly_and_those_beside_a_set_are_not_pruned_unasked()
    {
        var site = With(Names).Images("Art/*.png", "Group=ui").Images("Art/*.png", "Prune=exact", "Outputs=json");
        foreach (var (i, name) in "one one~hover two".Split(' ').Index())
            site.Write($"Art/{name}.png", Picture.Marked(i));
        site.Write("Views/a.cs", "two \"icons/one\"");

        Assert.That(
            site.Built().Manifest()["sprites"].AsArray().Select(each => (string)each["name"]),
            Is.EqualTo(new[] { "one", "one~hover" })
        );
        Assert.That(site.Css("ui"), Does.Contain(".ui-two").And.Not.Contain(".ui-app"));
    }

    [Test]
    public async Task The_preview_has_the_whole_set_and_no_icon_stretches_it()
    {
        var site = With(Names, "Outputs=preview");
        site.Write("set.json", site.Text("set.json").Replace("\"at\":{", "\"at\":{\"width\":512,\"height\":512,"));
        site.Write("Views/a.cs", "ui/house");
        await using var page = await Browser.Open(
            new Uri(site.Built().At("wwwroot/sprites/ui.html")).AbsoluteUri,
            900,
            700
        );

        Assert.That(await Cards(".card", "dataset.name"), Has.Length.EqualTo(7));
        Assert.That(await Cards(".used", "dataset.name"), Is.EqualTo(new[] { "ui/house" }));
        Assert.That(await Cards(".card", "offsetHeight"), Has.Length.EqualTo(1));
        Assert.That(await Cards(".stage", "scrollWidth"), Has.Length.EqualTo(1));

        Task<string[]> Cards(string selector, string property) =>
            page.EvaluateExpressionAsync<string[]>(
                $"[...new Set([...document.querySelectorAll('{selector}')].map(card => '' + card.{property}))]"
            );
    }
}
