extern alias runtime;

using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Components;
using runtime::Sprites.AspNetCore;
using static Sprites.Tests.Runtime.HostedApp;

namespace Sprites.Tests.Runtime;

[NonParallelizable]
public class ComponentTests
{
    private HostedApp app;

    [SetUp]
    public void Start() => app = new HostedApp(Projects.Shop, Projects.Library);

    [TestCase("icons/plain", null, "2em")]
    [TestCase("local/plain", null, null)]
    [TestCase("icons/only", "Inline", null)]
    [TestCase("pixels/framed", null, null)]
    [TestCase("pixels/framed", null, "30")]
    public async Task An_icon_renders_as_its_tag_helper_does(string name, string mode, string size) =>
        Assert.That(
            await app.Render(Icon(name, ("Mode", mode), ("Size", size))),
            Is.Not.Empty.And.EqualTo(app.Sprite(name, mode, size))
        );

    [Test]
    public async Task Other_attributes_win_but_classes_are_joined_and_all_stay_text()
    {
        var html = await app.Render(
            Icon("local/plain", ("class", "big"), ("width", "99"), ("data-x", "\"><b>"), ("Title", "<b>"))
        );

        Assert.That(html, Does.Contain("class=\"icon big\"").And.Contain("width=\"99\""));
        Assert.That(html, Does.Not.Contain("width=\"10\"").And.Not.Contain("<b>"));
    }

    [Test]
    public async Task An_aria_label_keeps_an_icon_from_being_hidden() =>
        Assert.That(
            await app.Render(Icon("icons/plain", ("aria-labelledby", "caption"))),
            Does.Contain("role=\"img\"").And.Not.Contain("aria-hidden")
        );

    [Test]
    public async Task The_symbols_include_those_of_icons_that_render_later()
    {
        var icon = Icon("icons/home", ("Mode", SpriteMode.Page));

        var html = await app.Render(Component<SpriteSymbols>(), icon, icon);

        Assert.That(Regex.Count(html, "<symbol id=\"sprite-icons__home\""), Is.EqualTo(1));
        Assert.That(Regex.Count(html, "<use href=\"#sprite-icons__home\""), Is.EqualTo(2));
        Assert.That(await app.Render(Component<SpriteSymbols>()), Is.Empty, "the next page starts with none");
    }

    [Test]
    public async Task Without_the_symbols_component_an_icon_is_written_out() =>
        Assert.That(
            await app.Render(Icon("icons/home", ("Mode", SpriteMode.Page))),
            Does.Contain("<linearGradient").And.Not.Contain("<use")
        );

    [Test]
    public async Task Markup_that_the_catalog_lacks_is_read_from_the_sheet() =>
        Assert.That(
            await app.Serving(Projects.ShopSite).Render(Icon("icons/plain", ("Mode", SpriteMode.Inline))),
            Does.Contain("<path d=\"M0 0h9v9z\"")
        );

    [Test]
    public async Task In_development_a_raster_sprite_checks_for_its_stylesheet_unless_a_component_links_it()
    {
        app.InDevelopment();

        Assert.That(await app.Render(Icon("pixels/framed")), Does.Contain("data-sprite=\"pixels/framed\""));
        Assert.That(
            await app.Render(Component<SpriteStylesheet>(("Group", "pixels")), Icon("pixels/framed")),
            Does.StartWith("<link rel=\"stylesheet\" href=\"/shop/sprites/pixels.").And.Not.Contain("<script")
        );
    }

    [Test]
    public async Task An_unknown_name_renders_nothing_in_production()
    {
        Assert.That(await app.Render(Icon("icons/hoem"), Component<SpriteStylesheet>(("Group", "pixles"))), Is.Empty);
        Assert.That(app.Warnings, Has.Count.EqualTo(2));
    }

    [TestCase("icons/only", "href=\"_content/Lib/sprites/icons.")]
    [TestCase("pixels/framed", "href=\"sprites/pixels.")]
    public void Markup_for_component_libraries_has_no_size_and_stays_the_same(string name, string content)
    {
        var markup = SpriteIcon.Markup(name);

        Assert.That(markup, Does.StartWith("<svg viewBox=\"0 0 20 20\">").And.Contain(content));
        Assert.That(SpriteIcon.Markup(name), Is.EqualTo(markup));
    }

    [Test]
    public async Task A_second_copy_of_markup_keeps_its_gradient_while_the_first_is_hidden()
    {
        var grid = new Grid();
        var (first, second) = (SpriteIcon.Markup("icons/home"), SpriteIcon.Markup("icons/home"));
        grid.Add(
            "second markup",
            "<img src=art/home.svg width=48>",
            $"<svg style='display:none'>{first}</svg><svg width=48 height=48>{second}</svg>"
        );

        await grid.Check(Projects.ShopSite, BrowserEngine.Chromium);
    }

    [Test]
    public async Task One_side_sizes_an_icon_in_proportion() =>
        Assert.That(await app.Render(Icon("icons/plain", ("Height", 32))), Does.Contain("width=\"64\""));

    private static RenderFragment Icon(string name, params (string, object)[] parameters) =>
        Component<SpriteIcon>([("Name", name), .. parameters]);
}
