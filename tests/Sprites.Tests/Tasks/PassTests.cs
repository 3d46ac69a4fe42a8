using Sprites.MSBuild;
using static Sprites.Tests.Sets.SetSite;

namespace Sprites.Tests.Tasks;

/// <summary>When the passes start the engine, and what they report.</summary>
[Parallelizable(ParallelScope.All)]
public class PassTests
{
    [Test]
    public void Each_change_starts_the_engine_once_and_redoes_just_what_depends_on_it()
    {
        var project = new TaskProject().WithArt().Built();
        Assert.That(project.Log.EngineStarts, Is.EqualTo(1));
        Assert.That(project.Built().Log.EngineStarts, Is.Zero);

        Check("changed", "icons.css icons.png", () => project.Write("Icons/home.png", Picture.Marked(7)));
        Check("added", "icons.css icons.png", () => project.Write("Icons/new.png", Picture.Marked(8)));
        Check("renamed", "icons.css", () => File.Move(project.At("Icons/new.png"), project.At("Icons/next.png")));
        Check("removed", "icons.css icons.png", () => project.Delete("Icons/next.png"));
        Check("deleted output", "sprite.png", () => project.Delete("wwwroot/sprites/sprite.png"));
        Check("touched", "", () => File.SetLastWriteTimeUtc(project.At("Icons/home.png"), DateTime.UtcNow));
        Check("metadata", "icons.css icons.png", () => project.ImageMetadata = ["Group=icons", "Padding=9"]);
        Check("older input", "sprite.png", () =>
        {
            project.Write("wwwroot/img/a.png", Picture.Marked(9));
            File.SetLastWriteTimeUtc(project.At("wwwroot/img/a.png"), DateTime.UnixEpoch.AddYears(30));
        });

        void Check(string what, string written, Action change)
        {
            var before = project.Times("wwwroot/sprites");
            change();
            Assert.That(project.Built().Log.EngineStarts, Is.EqualTo(1), what);
            var names = project.Times("wwwroot/sprites").Except(before).Select(file => file.Key);
            Assert.That(string.Join(' ', names.Where(name => name[0] != '.')), Is.EqualTo(written), what);
        }
    }

    [Test]
    public void Only_an_edit_of_source_that_mentions_something_new_starts_the_engine()
    {
        var project = new TaskProject();
        project.Write("set.json", $"{{\"prefix\":\"ui\",\"icons\":{{\"bell\":{{{Body}}},\"house\":{{{Body}}}}}}}");
        project.Customise = task => task.IconSets = [project.Item("set.json")];
        Check("// ui/house", starts: 1, "house");

        Check("class Menu { }\n// The house, ui/house, leads to other/bell. See ui/house", starts: 0, "house");
        Check("// ui/house ui/bell", starts: 1, "bell house");
        Check("SpriteSheets.Ui.Bell", starts: 1, "bell");

        void Check(string code, int starts, string shipped)
        {
            project.Write("Menu.cs", code);
            Assert.That(project.Built().Log.EngineStarts, Is.EqualTo(starts), code);
            Assert.That(SymbolsIn(project.Text("wwwroot/sprites/ui.svg")), Is.EqualTo(shipped), code);
        }
    }

    [Test]
    public void A_warning_comes_once_in_each_build_whichever_passes_run()
    {
        var project = new TaskProject().WithArt();
        project.Write("wwwroot/css/site.css", ".x { background: url(../img/a.png?sprite) repeat-x }");

        Assert.That(project.Build().Codes, Is.EqualTo(new[] { "SPR3001" }));
        Assert.That(project.Build().Codes, Is.EqualTo(new[] { "SPR3001" }));
        project.Customise = task => task.IsEarly = false;
        Assert.That(project.Build().Codes, Is.EqualTo(new[] { "SPR3001" }));
        Assert.That(project.Log.EngineStarts, Is.Zero);
    }

    [Test]
    public void A_fault_in_a_stylesheet_waits_for_the_late_pass_since_a_step_may_mend_it()
    {
        var project = new TaskProject().WithArt();
        project.Write("wwwroot/css/site.css", ".x { background: url(lost.png?sprite) }");

        var early = project.EarlyPass();
        Assert.That(early.Execute(), Is.True);
        Assert.That(project.LatePass(early).Execute(), Is.False);
        Assert.That(project.Log.Codes, Is.EqualTo(new[] { "SPR2001" }));
    }

    [Test]
    public void Damaged_or_lost_state_is_made_anew_and_committed_outputs_stay_ours()
    {
        var project = new TaskProject().WithArt().Built();
        var outputs = project.Times("wwwroot/sprites");
        foreach (var file in project.Times(TaskProject.State).Keys.Select(name => $"{TaskProject.State}/{name}"))
            project.Write(file, [.. project.Bytes(file).SkipLast(7), 0, 0, 0]);

        Assert.That(project.Built().Times("wwwroot/sprites"), Is.EqualTo(outputs));
        Assert.That(project.Text($"{TaskProject.State}/wwwroot/css/site.css"), Does.EndWith("}\n"));

        // A fresh clone on Windows has no obj, and other line ends.
        project.Delete("obj");
        foreach (var file in new[] { "wwwroot/sprites/icons.css", "wwwroot/sprites/.sprites-files" })
            project.Write(file, project.Text(file).Replace("\n", "\r\n"));
        project.ImageMetadata = ["Group=other"];
        project.Write("wwwroot/img/a.png", Picture.Marked(9));
        Assert.That(project.Built().Outputs(), Is.EqualTo(new[] { "other.css", "other.png", "sprite.png" }));
    }

    [Test]
    public void A_users_file_with_an_outputs_name_is_an_error_and_stays()
    {
        var project = new TaskProject().WithArt();
        project.Write("wwwroot/sprites/icons.css", "/* mine */");

        var error = project.Build().Diagnostics.Single();
        Assert.That((error.Code, error.File), Is.EqualTo(("SPR9003", "Site.csproj")));
        Assert.That(error.Message, Does.StartWith("'wwwroot/sprites/icons.css'"));
        Assert.That(project.Prepared(new CleanSprites()).Execute(), Is.True);
        Assert.That(project.Text("wwwroot/sprites/icons.css"), Is.EqualTo("/* mine */"));
    }

    [TestCase("\"99.0.0\"", "SPR9008")]
    [TestCase("damaged", "SPR9001")]
    public void An_engine_that_lacks_its_runtime_or_fails_is_one_error(string version, string code)
    {
        const string Configuration = "Sprites.Engine.runtimeconfig.json";
        var engine = new Folder("engine");
        foreach (var file in new[] { "Sprites.Engine.dll", Configuration })
            File.Copy(Path.Combine(AppContext.BaseDirectory, file), engine.At(file));
        engine.Write(Configuration, engine.Text(Configuration).Replace("\"10.0.0\"", version));

        Assert.That(new TaskProject { EngineFolder = engine.Root }.WithArt().Build().Codes, Is.EqualTo(new[] { code }));
    }

    [Test]
    public void A_host_that_cannot_start_is_one_error()
    {
        var project = new TaskProject().WithArt();
        project.Customise = task => task.DotNetHosts = [project.At("missing"), project.At("Site.csproj")];

        Assert.That(project.Build().Codes, Is.EqualTo(new[] { "SPR9008" }));
    }

    [Test]
    public void A_state_folder_that_cannot_be_made_is_one_error()
    {
        var project = new TaskProject().WithArt();
        project.Write(TaskProject.State, "a file in its place");

        Assert.That(project.Build().Codes, Is.EqualTo(new[] { "SPR9002" }));
    }
}
