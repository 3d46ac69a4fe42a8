using Sprites.Protocol;

namespace Sprites.Tests.Runtime;

/// <summary>
/// The folders in Released have the catalogs that each release wrote for a class library named Gems. They stand for
/// packages that are out there, so they are never edited or written again.
/// </summary>
[NonParallelizable]
public class ReleasedLibraryTests
{
    private static readonly string[] Releases = ["1.0.0", "1.1.0"];

    [TestCaseSource(nameof(Releases))]
    public void Its_icons_are_linked_or_written_out(string release)
    {
        var app = AppWith(release);

        Assert.That(
            app.Sprite("Gems/shapes/plain"),
            Does.StartWith("<svg width=\"20\" height=\"10\" viewBox=\"0 0 20 10\" role=\"img\" aria-label=\"A wedge\">")
                .And.Match(@"<use href=""/shop/_content/Gems/sprites/shapes\.[^""]*e0afe4f94d[^""]*#plain"">")
        );
        Assert.That(
            app.Sprite("shapes/shaded", "Inline"),
            Does.Match(@"<linearGradient id=""(\w+)"">.*fill=""url\(#\1\)""")
        );
    }

    [TestCaseSource(nameof(Releases))]
    public void Its_raster_sprites_have_a_class_a_stylesheet_and_a_place(string release)
    {
        var app = AppWith(release);

        Assert.That(
            app.Tags().Stylesheet("Gems/stones", preload: true).Sprite("stones/ruby").Html(),
            Does.Match(@"as=""image"" href=""/shop/_content/Gems/sprites/stones\.")
                .And.Match(@"""stylesheet"" href=""/shop/_content/Gems/sprites/stones[.\w]*\.css")
                .And.Contain("<span class=\"stones-ruby\"")
        );
        Assert.That(
            app.Sprite("stones/ruby", size: "24"),
            Does.Contain("<image x=\"-0\" y=\"-50\" width=\"48\" height=\"98\" href=\"/shop/_content/Gems/sprites/")
        );
    }

    [TestCaseSource(nameof(Releases))]
    public async Task The_preview_lists_it(string release) =>
        Assert.That(
            await DevelopmentRouteTests.Get(AppWith(release), "/_sprites"),
            Does.Contain("Gems/shapes/fading").And.Contain("Gems/stones/jade")
        );

    [TestCaseSource(nameof(Releases))]
    public void The_build_knows_its_names(string release)
    {
        var site = Projects.NewApp().Item("Library", "Gems", "BasePath=_content/Gems", $"Catalogs={FolderOf(release)}");
        site.Write(
            "Views/Index.cshtml",
            "@addTagHelper *, Sprites.AspNetCore\n<sprite name=\"Gems/shapes/plain\" /><sprite name=\"stones/rubi\" />"
        );

        Assert.That(site.Build().Only("SPR7001").Message, Does.Contain("'stones/rubi'").And.Contain("'stones/ruby'"));
    }

    [Test]
    public void The_fields_that_came_with_1_1_take_effect()
    {
        var app = AppWith("1.1.0");

        Assert.That(
            app.Sprite("shapes/shaded"),
            Does.Contain("width=\"2em\"").And.Contain("class=\"gem\"").And.Contain("<linearGradient")
        );
        Assert.That(
            app.Tags().Symbols().Sprite("shapes/fading", "Page").Html(),
            Does.Contain("/_content/Gems/_sprites/shapes.3ae0cc8b41.css").And.Not.Match("<style|<use")
        );
    }

    // An app with the runtime of 1.1.0 must be able to read a library that is built today.
    [TestCase("shapes")]
    [TestCase("stones")]
    public void Each_field_is_still_written_where_1_1_wrote_it(string group)
    {
        var released = File.ReadAllText(Path.Combine(FolderOf("1.1.0"), $"Sprites.Catalog.{group}.txt"));
        var expected = Records.Parse(released);

        var written = Records.Parse(string.Concat(CatalogFormat.Write(CatalogFormat.Read(released))));

        Assert.That(written.Select((fields, line) => fields[..expected[line].Length]), Is.EqualTo(expected));
    }

    private static string FolderOf(string release) =>
        Path.Combine(Folder.Checkout, "tests", "Sprites.Tests", "Runtime", "Released", release);

    private static HostedApp AppWith(string release) => new(new BuiltAssembly(FolderOf(release)));
}
