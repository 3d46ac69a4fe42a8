namespace Sprites.Tests.Runtime;

[NonParallelizable]
public class NameTests
{
    private HostedApp app;

    [SetUp]
    public void Start() => app = new HostedApp(Projects.Library, Projects.Shop);

    [TestCase("icons/home", "/shop/sprites/", "home")]
    [TestCase("ICONS/Home", "/shop/sprites/", "home")]
    [TestCase("icons-home", "/shop/sprites/", "home")]
    [TestCase("Lib/icons/home", "/shop/_content/Lib/", "home")]
    [TestCase("icons-home sprites-of-Lib", "/shop/_content/Lib/", "home")]
    [TestCase("icons/only", "/shop/_content/Lib/", "only")]
    [TestCase("Lib/icons/plain", "/shop/sprites/", "plain")]
    [TestCase("icons-plain sprites-of-Lib", "/shop/sprites/", "plain")]
    public void A_name_means_the_sprite_of_the_app_unless_it_names_a_library_that_has_it(
        string name,
        string folder,
        string id
    ) => Assert.That(app.Sprite(name, "Linked"), Does.Match($"href=\"{folder}[^\"]+#{id}\""));

    [Test]
    public void The_sprites_of_an_assembly_that_is_loaded_later_are_found()
    {
        app = new HostedApp(Projects.Shop);
        Assert.That(app.Sprite("icons/only"), Is.Empty);

        app.Assemblies.Add(Projects.Library);
        Assert.That(app.Sprite("icons/only"), Does.Contain("#only"));
    }

    [Test]
    public void In_development_an_unknown_name_throws_with_the_nearest()
    {
        app.InDevelopment();

        Assert.That(
            () => app.Sprite("icons/hoem"),
            Throws.InvalidOperationException.With.Message.EqualTo(
                "There is no sprite 'icons/hoem'. Did you mean 'icons/home'?"
            )
        );
        Assert.That(
            () => app.Tags().Stylesheet("pixles"),
            Throws.InvalidOperationException.With.Message.Contain("Did you mean 'pixels'?")
        );
        Assert.That(
            () => new HostedApp().InDevelopment().Sprite("icons/home"),
            Throws.InvalidOperationException.With.Message.Contain("no SpriteImage items")
        );
    }

    [Test]
    public void In_production_an_unknown_name_shows_nothing_and_is_logged_once()
    {
        Assert.That(app.Sprite("icons/hoem") + app.Sprite("icons/hoem"), Is.Empty);
        Assert.That(app.Warnings, Is.EqualTo(["There is no sprite 'icons/hoem', so nothing is shown for it."]));
    }

    [Test]
    public void Names_from_visitors_cannot_flood_the_log()
    {
        for (var i = 0; i < 1100; i++)
            app.Sprite($"icons/unknown{i}");

        Assert.That(app.Warnings, Has.Count.EqualTo(1000));
    }
}
