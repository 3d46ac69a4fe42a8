namespace Sprites.Tests.Package;

/// <summary>
/// Builds that are stopped, crowded or moved about. Afterwards no file is half-written and the next build is right.
/// </summary>
[Parallelizable(ParallelScope.All)]
public class MishapTests
{
    [TestCase("INT")]
    [TestCase("KILL")]
    [Platform("Linux", Reason = "It needs GNU env.")]
    public async Task A_build_that_is_stopped_takes_its_engine_along(string signal)
    {
        var app = new App().WithArt();
        app.Generate();
        var outputs = app.Times("wwwroot/sprites");

        // The engine blocks on reading a pipe that nobody writes to, and so is sure to be running.
        Command.Must(app.Root, "mkfifo", "Icons/pipe.png");

        // A test run in the background ignores Ctrl+C, and so would what it starts.
        using var build = new Command(app.Root, "env", ["--default-signal=INT", "dotnet", .. app.Generating()]);
        await build.Until(() => build.Output.Contains(App.EngineStarted) && Child(build) is not null, "the engine");
        var engine = Child(build);
        Command.Must(app.Root, "sh", "-c", $"kill -{signal} {build.Process.Id}");

        Assert.That(build.Wait(), Is.Not.Zero);
        Assert.That(
            SpinWait.SpinUntil(() => State(engine) is "" or ['Z', ..], TimeSpan.FromSeconds(30)),
            "the engine has ended"
        );
        Assert.That(app.Times("wwwroot/sprites"), Is.EqualTo(outputs));
        app.Delete("Icons/pipe.png");
        app.Write("Icons/next.png", Picture.Marked(9));
        app.Generate();
        Assert.That(app.Text("wwwroot/sprites/icons.css"), Does.Contain(".icons-next"));

        string Child(Command parent) => Ask("pgrep", "-P", $"{parent.Process.Id}") is { Length: > 0 } id ? id : null;

        string State(string id) => Ask("ps", "-o", "stat=", "-p", id);

        string Ask(string program, params string[] arguments)
        {
            using var command = new Command(app.Root, program, arguments);
            command.Wait();
            return command.Output.Trim();
        }
    }

    [Test]
    public void Configurations_and_frameworks_built_at_once_share_the_outputs()
    {
        var app = new App(
            App.Icons
                + "<PropertyGroup><TargetFramework /><TargetFrameworks>net10.0;net10.0-browser</TargetFrameworks>"
                + "</PropertyGroup>",
            ".Razor"
        ).WithArt();
        app.Dotnet("restore");
        string[] configurations = ["Debug", "Release", "Debug"];
        var builds = configurations
            .Select(
                (configuration, i) =>
                    app.Start(
                        i < 2
                            ? ["build", "--no-restore", "-m", "-c", configuration]
                            : ["msbuild", "-t:GenerateSprites", "-p:TargetFramework=net10.0"]
                    )
            )
            .ToList();
        foreach (var build in builds)
        {
            using (build)
                Assert.That(build.Wait(), Is.Zero, build.Output);
        }

        var outputs = app.Times("wwwroot/sprites");
        Assert.That(app.Outputs(), Is.EqualTo(new[] { "icons.css", "icons.png", "sprite.png" }));
        Assert.That(
            app.Generate("-p:TargetFramework=net10.0", "-p:Configuration=Release"),
            Does.Not.Contain(App.EngineStarted)
        );
        Assert.That(app.Times("wwwroot/sprites"), Is.EqualTo(outputs));
    }

    [Test]
    public async Task Artifacts_output_and_odd_paths_work()
    {
        var app = new App(name: "Mein Café").WithArt();
        app.Write(
            "Directory.Build.props",
            app.Text("Directory.Build.props")
                .Replace("<UseAppHost>", "<UseArtifactsOutput>true</UseArtifactsOutput><UseAppHost>")
        );
        string[] names = ["a b", "50%", "a%20b", "a#b", "a;b", "it's", "a&b", "e\u0301te\u0301", "$(x)@(y)"];
        foreach (var (i, name) in names.Index())
            app.Write($"Icons/{name}/{name}.PNG", Picture.Marked(i));
        app.Write("Icons/._home.png", "litter");
        app.Write("wwwroot/css/it's & é.css", ".y { background: url(../img/été.png?sprite&padding=2) }");
        app.Write("wwwroot/img/e\u0301te\u0301.png", Picture.Marked(1));

        using var running = await app.Run();
        Assert.That(await running.Text("css/it's & é.css"), Does.Match(App.Sheet));
        Assert.That(
            await running.Text("sprites/icons.css"),
            Does.Contain(@".icons-\e9 t\e9 -\e9 t\e9 ")
                .And.Contain(@".icons-a\%20b-a\%20b")
                .And.Contain(@".icons-a\3b b-a\3b b")
        );
        Assert.That(running.Command.Output, Does.Not.Contain("warning SPR"));
        Assert.That(app.Has("obj/sprites.lock"), Is.False);
    }

    [Test]
    public void Twenty_projects_build_in_parallel()
    {
        var apps = Enumerable.Range(0, 20).Select(i => new App(sdk: "", name: $"P{i}").WithArt()).ToList();
        var all = new Folder();
        all.Write(
            "all.proj",
            $"""
            <Project><Target Name="All">
              <MSBuild Projects="{string.Join(
                ';',
                apps.Select(app => app.ProjectFile)
            )}" Targets="GenerateSprites" BuildInParallel="true" />
            </Target></Project>
            """
        );
        all.Write(
            "all.slnx",
            $"<Solution>{string.Concat(apps.Select(app => $"<Project Path='{app.ProjectFile}' />"))}</Solution>"
        );
        Command.Must(all.Root, "dotnet", "restore", "all.slnx");
        Command.Must(all.Root, "dotnet", "msbuild", "all.proj", "-m:4");

        Assert.That(
            apps.Select(app => app.Bytes("wwwroot/sprites/icons.png")),
            Is.All.EqualTo(apps[0].Bytes("wwwroot/sprites/icons.png"))
        );
    }
}
