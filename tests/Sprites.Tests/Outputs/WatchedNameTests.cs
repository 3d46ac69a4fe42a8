namespace Sprites.Tests.Outputs;

/// <summary>Under a watcher, the typed names change only in ways that hot reload can apply.</summary>
public class WatchedNameTests
{
    private const string Code = "obj/sprites/code/SpriteSheets.icons.g.cs";

    [Test]
    public void A_changed_image_keeps_the_url_that_was_compiled()
    {
        var site = Running();
        var compiled = site.Text(Code);
        foreach (var seed in new[] { 8, 9 })
        {
            site.Write("Icons/home.png", Picture.Marked(seed));
            Assert.That(site.Built().Text(Code), Is.EqualTo(compiled));
        }
    }

    [Test]
    public void A_deleted_image_keeps_its_property_until_the_next_build()
    {
        var site = Running();
        site.Delete("Icons/star.png");
        site.Built().Write("Icons/moon.png", Picture.Marked(3));
        site.Built();
        Assert.That(site.Text(Code), Does.Match(@"no longer in the sheet.*\n.* Star \{").And.Contain(" Moon {"));

        site.Properties.Remove("IsWatched");
        Assert.That(site.Built().Text(Code), Does.Not.Contain("Star"));
    }

    [Test]
    public void A_pruned_name_stays_a_field_and_only_new_names_are_added()
    {
        var site = Running("Prune=exact");
        var compiled = site.Text(Code);
        Assert.That(compiled, Does.Contain("SpriteInfo Star;"));

        site.Write("Views/Index.cshtml", "icons/home icons/star icons/moon icons/sun");
        Assert.That(site.Built().Text(Code), Is.EqualTo(compiled));

        site.Write("Icons/moon.png", Picture.Marked(3));
        site.Built().Write("Icons/sun.png", Picture.Marked(4));
        Assert.That(site.Built().Text(Code), Does.Match(@"(?s) Home \{.* Star;.* Moon \{.* Sun \{"));
        Assert.That(site.Text(Code).Split(" Moon {"), Has.Length.EqualTo(2));
    }

    [Test]
    public void A_damaged_list_of_members_is_made_again()
    {
        var site = Running();
        site.Write("obj/sprites/code/SpriteSheets.icons.members.txt", "property\tHome\n");

        Assert.That(site.Built().Text(Code), Does.Contain(" Home {").And.Contain(" Star {"));
    }

    private static Site Running(params string[] settings)
    {
        var site = new Site().Images("Icons/*.png", settings);
        site.Properties["IsWeb"] = "true";
        site.Write("Icons/home.png", Picture.Marked(1));
        site.Write("Icons/star.png", Picture.Marked(2));
        site.Write("Views/Index.cshtml", "icons/home");
        site.Built().Properties["IsWatched"] = "true";
        return site;
    }
}
