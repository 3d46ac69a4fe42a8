using System.Collections.Concurrent;
using Sprites.Engine;
using Sprites.Engine.Watching;
using Sprites.Protocol;

namespace Sprites.Tests.Tasks;

/// <summary>What a watching engine makes of the request that the task saved.</summary>
[Parallelizable(ParallelScope.All)]
public class RebuildTests
{
    [Test]
    public void An_edit_is_built_in_process_and_leaves_the_next_build_nothing_to_do()
    {
        var (project, printed) = (Watched(), new ConcurrentQueue<string>());
        var rebuilder = RebuilderOf(project, print: printed.Enqueue);

        project.Write("Icons/home.png", "no image");
        Assert.That(rebuilder.TryRebuild([project.At("Icons/home.png")]), Is.True);
        Assert.That(printed, Has.One.Match(@"Site\.csproj\(\d+,\d+\): error SPR2003: "));

        project.Write("Icons/home.png", Picture.Marked(7, 31));
        project.Write("wwwroot/css/site.css", App.MarkedRule + ".edited { }");
        Assert.That(rebuilder.TryRebuild([project.At("Icons/home.png"), project.At("wwwroot/css/site.css")]), Is.True);
        Assert.That(project.Text("wwwroot/sprites/icons.css"), Does.Contain("width: 31px"));
        Assert.That(project.Text($"{TaskProject.State}/wwwroot/css/site.css"), Does.Contain(".edited"));
        Assert.That(project.Built().Log.EngineStarts, Is.Zero);
    }

    [Test]
    public void MSBuild_is_needed_only_for_changes_that_may_alter_the_request()
    {
        var project = Watched();
        var (plain, withSteps) = (RebuilderOf(project), RebuilderOf(project, hasSteps: true));

        Assert.Multiple(() =>
        {
            Check(false, "Menu.cs", "class Menu { }");
            Check(false, "wwwroot/css/plain.css", ".y { background: url(../img/a.png?sprite) }");
            Check(true, "wwwroot/css/plain.css", ".y { background: url(../img/a.png?pack) }");
            Check(true, "Card.razor.css", App.MarkedRule);
            Check(true, "site.scss", "$edited: 1;");
            Check(true, "Site.csproj", "<Project></Project>");
            Check(true, "Icons/new.png", "");
            Assert.That(withSteps.TryRebuild([project.At("Menu.cs")]), Is.False, "a step may read it");
            Assert.That(withSteps.TryRebuild([project.At("Icons/home.png")]), Is.True, "an image, with steps");
            Assert.That(plain.TryRebuild([project.At("Icons/home.png~")]), Is.True, "an editor's file, gone again");
            Assert.That(plain.TryRebuild([project.At("wwwroot/sprites/icons.css")]), Is.True, "our own output");
            Assert.That(plain.TryRebuild([FileChanges.Unknown]), Is.False, "lost changes");
            project.Delete("Icons");
            Assert.That(plain.TryRebuild([project.At("Icons/home.png")]), Is.False, "a removed image");
            Assert.That(plain.TryRebuild([project.At("Icons")]), Is.False, "a removed folder");
        });

        void Check(bool needsMSBuild, string file, string text)
        {
            project.Write(file, text);
            Assert.That(!plain.TryRebuild([project.At(file)]), Is.EqualTo(needsMSBuild), $"{file}: {text}");
        }
    }

    [Test]
    public void MSBuild_is_needed_for_scoped_css_for_another_engine_and_after_an_ordinary_build()
    {
        var project = new TaskProject { Customise = task => task.IsWatched = true }.WithArt();
        project.Write("Card.razor.css", App.MarkedRule.Replace("../", ""));
        var rebuilder = RebuilderOf(project.Built());
        Assert.That(rebuilder.TryRebuild([]), Is.True);
        Assert.That(RebuilderOf(project, engine: "older").TryRebuild([]), Is.False);

        project.Write("Card.razor.css", project.Text("Card.razor.css") + ".edited { }");
        Assert.That(rebuilder.TryRebuild([project.At("Card.razor.css")]), Is.False);

        project.Customise = _ => { };
        project.Built();
        Assert.That(rebuilder.TryRebuild([]), Is.False);
    }

    [Test]
    public async Task The_task_waits_for_the_lock_that_a_watcher_holds()
    {
        var project = new TaskProject().WithArt();
        var early = project.EarlyPass();
        Task<bool> build;
        using (ProjectLock.Take(project.At(early.LockPath)))
        {
            build = Task.Run(early.Execute);
            Assert.That(() => project.Log.Messages.ToArray(), Has.Some.Contain("waiting for another").After(60_000, 10));
            Assert.That(project.Outputs(), Is.Empty);
        }

        Assert.That(await build, Is.True);
    }

    private static TaskProject Watched()
    {
        var project = new TaskProject().WithArt();
        foreach (var file in new[] { "Menu.cs", "site.scss", "Card.razor.css", "wwwroot/css/plain.css" })
            project.Write(file, "");
        project.Customise = task =>
        {
            task.IsWatched = true;
            var plain = task.Stylesheets.Single(item => item.ItemSpec == "wwwroot/css/plain.css");
            plain.SetMetadata("QueryParameter", "pack");
        };
        return project.Built();
    }

    private static Rebuilder RebuilderOf(
        TaskProject project,
        bool hasSteps = false,
        string engine = null,
        Action<string> print = null
    )
    {
        var options = new WatchOptions
        {
            StateFolder = project.At(TaskProject.State),
            LockFile = project.At("obj/sprites.lock"),
            EngineStamp = engine ?? project.Request.Project["Engine"],
            HasSteps = hasSteps,
        };
        print ??= TestContext.Out.WriteLine;
        return new Rebuilder(options, request => new Pipeline(request, print).Run(), print);
    }
}
