extern alias runtime;

using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Razor.TagHelpers;
using runtime::Sprites.AspNetCore.TagHelpers;

namespace Sprites.Tests.Runtime;

[NonParallelizable]
public class SpriteTagTests
{
    private HostedApp app;

    [SetUp]
    public void Start() => app = new HostedApp(Projects.Library, Projects.Shop);

    [TestCase("icons/plain", null, @"^<svg [^>]*><use href=""/shop/sprites/icons\.[^""]+#plain""></use></svg>$")]
    [TestCase("icons/home", null, "<linearGradient")]
    [TestCase("icons/home", "Linked", "<use href=\"/shop/sprites/icons")]
    [TestCase("icons/only", "SpriteMode.Inline", "^<svg [^>]*><path ")]
    [TestCase("local/home", "image", @"^<img [^>]*src=""/shop/sprites/local[^""]+#home"" alt=""""[^>]*>$")]
    [TestCase("icons/home", "Image", "^<img [^>]*src=\"data:image/svg")]
    [TestCase("pixels/framed", "Page", "^<span class=\"pixels-framed\" aria-hidden=\"true\"></span>$")]
    [TestCase("pixels/framed", "Inline", "^<svg .*<image [^>]*href=\"/shop/sprites/pixels")]
    public void The_mode_and_the_image_choose_the_element(string name, string mode, string pattern) =>
        Assert.That(app.Sprite(name, mode), Does.Match(pattern));

    [Test]
    public void An_unknown_mode_is_refused() =>
        Assert.That(() => app.Sprite("icons/home", "Embed"), Throws.ArgumentException.With.Message.Contain("'Embed'"));

    [TestCase("icons/plain", null, "20", "10")]
    [TestCase("icons/plain", "30", "30", "15")]
    [TestCase("icons/plain", " 1.5em ", "1.5em", "0.75em")]
    [TestCase("icons/plain", "large", "20", "10")]
    [TestCase("local/plain", null, "10", "5")]
    [TestCase("pixels/framed", "30", "30", "30")]
    public void A_size_is_that_of_the_longer_side(string name, string size, string width, string height) =>
        Assert.That(app.Sprite(name, size: size), Does.StartWith($"<svg width=\"{width}\" height=\"{height}\""));

    [TestCase("icons/plain", "height=32", "^<svg height=.32. width=.64. ")]
    [TestCase("icons/plain", "width=3em", "^<svg width=.3em. height=.1.5em. ")]
    [TestCase("local/plain", "height=32", "^<svg height=.32. width=.64. ")]
    [TestCase("icons/plain", "width=50%", "^<svg width=.50%. viewBox")]
    [TestCase("icons/plain", "width=auto", "^<svg width=.auto. height=.10. ")]
    [TestCase("icons/plain", "width=8 height=9", "^<svg width=.8. height=.9. viewBox")]
    [TestCase("pixels/framed", "height=40", "^<svg height=.40. width=.40. ")]
    [TestCase("pixels/framed", "width=20 height=20", "^<span ")]
    public void One_side_sizes_a_sprite_in_proportion(string name, string attributes, string pattern)
    {
        var pairs = attributes.Split(' ', '=').Chunk(2).Select(pair => (pair[0], pair[1]));

        Assert.That(Html(new() { Name = name }, [.. pairs]), Does.Match(pattern));
    }

    [Test]
    public void The_size_of_an_icon_of_a_set_is_its_height()
    {
        var site = Projects.NewApp().Item("SpriteIconSet", "set.json", "Prune=false");
        site.Write("set.json", """{"prefix":"ui","icons":{"wide":{"body":"<path d='M0 0h9v9z'/>","width":32}}}""");

        var html = new HostedApp(BuiltAssembly.Of(site)).Sprite("ui/wide", size: "1em");

        Assert.That(html, Does.StartWith("<svg width=\"2em\" height=\"1em\""));
    }

    [Test]
    public void An_image_in_em_is_wrapped_since_an_img_takes_only_pixels() =>
        Assert.That(app.Sprite("local/home", "Image", "1em"), Does.Match("^<svg width=\"1em\".*<image width=\"100%\""));

    [TestCase(null, "role=\"img\" aria-label=\"Plain\"")]
    [TestCase("Mine", "role=\"img\" aria-label=\"Mine\"")]
    [TestCase("", "aria-hidden=\"true\"")]
    public void The_title_of_the_tag_wins_over_that_of_the_image(string title, string expected) =>
        Assert.That(Html(new() { Name = "local/plain", Title = title }), Does.Contain(expected));

    [Test]
    public void The_attributes_of_the_tag_win_but_classes_are_joined()
    {
        Assert.That(
            Html(new() { Name = "local/plain" }, ("class", "big"), ("width", "99")),
            Does.StartWith("<svg class=\"big icon\" width=\"99\" height=\"49.5\"")
        );
        Assert.That(
            Html(new() { Name = "pixels/framed" }, ("aria-label", "Mine")),
            Is.EqualTo("<span aria-label=\"Mine\" class=\"pixels-framed\" role=\"img\"></span>")
        );
    }

    [Test]
    public void Titles_stay_text()
    {
        var html = Html(new() { Name = "icons/plain", Title = "\"><b>", Description = "</desc><b>" });

        Assert.That(html, Does.Not.Contain("<b>").And.Contain("aria-label=\"&quot;&gt;&lt;b&gt;\""));
        Assert.That(html, Does.Contain("<title>&quot;&gt;&lt;b&gt;</title><desc>&lt;/desc&gt;&lt;b&gt;</desc>"));
    }

    [Test]
    public void The_css_of_an_icon_is_linked_instead_of_written_into_the_page() =>
        Assert.That(
            app.Sprite("icons/moving"),
            Does.Match(@"<link rel=""stylesheet"" href=""/shop/_sprites/icons\.\w+\.css"">").And.Not.Contain("<style")
        );

    [Test]
    public void Markup_that_the_catalog_lacks_is_read_from_the_sheet_or_else_linked()
    {
        Assert.That(app.Sprite("icons/plain", "Inline"), Does.Contain("<use "));

        app.Serving(Projects.ShopSite);
        Assert.That(app.Sprite("icons/plain", "Inline"), Does.Contain("<path d=\"M0 0h9v9z\"").And.Not.Contain("<use"));
    }

    [Test]
    public void The_page_gets_each_symbol_once_wherever_it_is_used_and_all_ids_differ()
    {
        var html = app.Tags()
            .Sprite("icons/home", "Page")
            .Sprite("icons/home", "Page")
            .Sprite("icons/home", "Inline")
            .Sprite("icons/home", "Inline")
            .Symbols()
            .Sprite("Lib/icons/only", "Page")
            .Html();

        var symbols = Found(html, "<symbol id=\"([^\"]+)");
        Assert.That(symbols, Is.EqualTo(["sprite-icons__home", "sprite-Lib__icons__only"]));
        Assert.That(Found(html, " id=\"([^\"]+)"), Is.Unique.And.Exactly(5).Items);
    }

    [Test]
    public void An_icon_brings_its_own_symbol_if_the_page_writes_none() =>
        Assert.That(app.Sprite("icons/home", "Page"), Does.Match(@"<use href=""#(\w+)""></use><symbol id=""\1"""));

    [Test]
    public void An_icon_is_written_out_within_a_cache_and_after_the_symbols_have_been_sent()
    {
        var page = app.Tags().Symbols().Cached(cache => cache.Sprite("icons/home", "Page"));
        page.Sprite("icons/only", "Page");

        Assert.That(Found(page.Html(), "<use href=\"#([^\"]+)"), Is.EqualTo(["sprite-Lib__icons__only"]));
        Assert.That(page.Sprite("icons/home", "Page").Html(), Does.Contain("<linearGradient").And.Not.Contain("<use"));
    }

    [Test]
    public void A_stylesheet_is_linked_after_the_preload_of_its_sheet() =>
        Assert.That(
            app.Tags().Stylesheet("PIXELS", preload: true).Html(),
            Does.Match(
                @"^<link as=""image"" href=""/shop/sprites/pixels\.[^""]+"" rel=""preload"">"
                    + @"<link rel=""stylesheet"" href=""/shop/sprites/pixels\.[^""]+"">$"
            )
        );

    [Test]
    public void In_development_a_raster_sprite_checks_for_its_stylesheet_unless_the_layout_links_it()
    {
        app.InDevelopment();

        Assert.That(app.Sprite("pixels/framed"), Does.Contain("/shop/_content/Sprites.AspNetCore/stylesheet-check.js"));
        Assert.That(app.Tags().Sprite("pixels/framed").Stylesheet("pixels").Html(), Does.Not.Contain("<script"));
    }

    private static string[] Found(string html, string pattern) =>
        [.. Regex.Matches(html, pattern).Select(match => match.Groups[1].Value)];

    private string Html(SpriteTagHelper helper, params (string Name, string Value)[] attributes) =>
        app.Tags().Sprite(helper, [.. attributes.Select(each => new TagHelperAttribute(each.Name, each.Value))]).Html();
}
