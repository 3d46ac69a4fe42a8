namespace Sprites.Tests.Package;

[Parallelizable(ParallelScope.All)]
public class IncrementalTests
{
    [Test]
    public void A_second_build_starts_no_engine_and_touches_no_file()
    {
        var app = new App(
            """<ItemGroup><SpriteImage Include="Icons/*.png;wwwroot/**/*.png" Group="icons" /></ItemGroup>"""
        ).WithArt();
        Assert.That(
            app.Dotnet("build"),
            Does.Match(@"Sprites: wwwroot/sprites/icons\.png: 3 images, \d+x\d+, [\d,]+ -> [\d,]+ bytes")
        );
        var (outputs, state) = (app.Times("wwwroot"), app.Times("obj/Debug/net10.0/sprites"));

        // The glob now matches our own sheet too.
        Assert.That(app.Dotnet("build", "-v:n"), Does.Not.Contain(App.EngineStarted).And.Not.Contain("Sprites:"));
        Assert.That(app.Times("wwwroot"), Is.EqualTo(outputs));
        Assert.That(app.Times("obj/Debug/net10.0/sprites"), Is.EqualTo(state));
    }

    [Test]
    public void Another_version_of_the_engine_builds_again()
    {
        var app = new App().WithArt();
        app.Generate();
        var tools = Directory.GetDirectories(Feed.Cache, "engine", SearchOption.AllDirectories).Single();
        var newer = new Folder("engine");
        foreach (var file in Directory.GetFiles(tools, "*", SearchOption.AllDirectories))
            newer.Write(Path.GetRelativePath(tools, file), File.ReadAllBytes(file));

        var cache = app.Files("obj/Debug/net10.0/sprites/cache");
        Assert.That(app.Generate($"-p:_SpriteEngineFolder={newer.Root}"), Does.Contain(App.EngineStarted));
        Assert.That(app.Files("obj/Debug/net10.0/sprites/cache").Intersect(cache), Is.Empty);

        // The same copy without its native library stands for a platform that we have none for.
        newer.Delete("runtimes");
        app.Write("Icons/home.png", Picture.Marked(5));
        Assert.That(app.Failing(app.Generating($"-p:_SpriteEngineFolder={newer.Root}")), Does.Contain("error SPR9006"));
    }

    [Test]
    public void Stale_outputs_go_and_clean_removes_only_ours()
    {
        var app = new App().WithArt();
        app.Write("wwwroot/sprites/mine.png", Picture.Marked(4));
        app.Dotnet("build");

        app.SetProject(App.Icons.Replace("\"icons\"", "\"renamed\""));
        app.Write("wwwroot/css/site.css", ".x { color: red }");
        app.Dotnet("build");
        Assert.That(app.Outputs(), Is.EqualTo(new[] { "mine.png", "renamed.css", "renamed.png" }));

        app.Dotnet("build", "-p:SpriteOutputPath=wwwroot/art/");
        Assert.That(app.Files("wwwroot/sprites"), Is.EqualTo(new[] { "mine.png" }));
        Assert.That(app.Files("wwwroot/art"), Does.Contain("renamed.png"));

        app.Dotnet("clean");
        Assert.That(app.Files("wwwroot"), Is.EqualTo(new[] { "css/site.css", "img/a.png", "sprites/mine.png" }));
        Assert.That(app.Files("obj/Debug/net10.0/sprites"), Is.Empty);
    }

    [Test]
    public void A_project_without_sprites_starts_no_engine_and_writes_nothing()
    {
        var app = new App("");
        app.Write("wwwroot/site.css", ".sprite { background: url(img/my-sprite-sheet.png) }");
        app.Write("wwwroot/lib/vendor.css", App.MarkedRule);

        Assert.That(app.Dotnet("build", "-v:n"), Does.Not.Contain(App.EngineStarted));
        Assert.That(app.Files("."), Has.None.Contain("sprites"));
    }

    [Test]
    public void A_design_time_build_yields_the_names_and_writes_no_image()
    {
        var app = new App().WithArt();
        app.Write("Icons/broken.png", "not an image");

        var compiled = app.Dotnet([
            .. app.Generating("-p:DesignTimeBuild=true", "-getItem:Compile").Where(word => word != "-v:n"),
        ]);

        var names = app.Files("obj").Single(file => file.EndsWith(".icons.g.cs", StringComparison.Ordinal));
        Assert.That(compiled, Does.Contain(Path.GetFileName(names)));
        Assert.That(app.Text("obj/" + names), Does.Contain(" Home ").And.Contain(" User "));
        Assert.That(app.Files("wwwroot/sprites"), Is.Empty);
    }

    [Test]
    public void The_same_files_in_another_order_folder_and_locale_give_the_same_bytes()
    {
        string[] names = ["Iris", "ice", "b10", "b9", "Ünal"];
        var first = new App(Items(names));
        var second = new App(Items(names.Reverse()), name: "Mein Büro");
        foreach (var app in new[] { first, second })
        {
            app.WithArt();
            foreach (var (i, name) in names.Index())
                app.Write($"Icons/{name}.png", Picture.Marked(i, 10 + (i % 2)));
        }

        first.Generate();
        using var turkish = second.Start(
            second.Generating(),
            new() { ["LC_ALL"] = "tr_TR.UTF-8", ["DOTNET_PROCESSOR_COUNT"] = "1" }
        );
        Assert.That(turkish.Wait(), Is.Zero, turkish.Output);

        Assert.That(second.Files("wwwroot/sprites"), Is.Not.Empty.And.EqualTo(first.Files("wwwroot/sprites")));
        foreach (var file in first.Files("wwwroot/sprites"))
        {
            Assert.That(
                second.Bytes($"wwwroot/sprites/{file}"),
                Is.EqualTo(first.Bytes($"wwwroot/sprites/{file}")),
                file
            );
        }

        static string Items(IEnumerable<string> order) =>
            $"<ItemGroup><SpriteImage Include='{string.Join(';', order.Select(name => $"Icons\\{name}.png"))}' "
                + "Group='ICONS' "
            + "Unit='REM' BaseFontSize='12.5' Layout='DIAGONAL' /></ItemGroup>";
    }
}
