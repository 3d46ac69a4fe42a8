extern alias runtime;

using runtime::Sprites.AspNetCore.Catalogs;
using Sprites.Protocol;
using static Sprites.Tests.Vector.SvgCases;

namespace Sprites.Tests.Runtime;

/// <summary>The app asks the real engine, which reads the request that the last build left.</summary>
[NonParallelizable]
public class PrunedSpriteTests
{
    private const string Request = "obj/sprites/" + StateFiles.Request;
    private const string DroppedMarkup = "fill=\"teal\"";

    private static readonly TimeSpan Moment = TimeSpan.FromMilliseconds(200);

    private Site site;
    private BuiltAssembly assembly;
    private HostedApp app;

    private static EngineTimeLimits Limits
    {
        set => AppSprites.Current.Pruned.Limits = value;
    }

    [SetUp]
    public void Start()
    {
        site = Projects.NewApp().Images("*.svg", "Prune=true");
        site.Write("used.svg", SvgOf("<path d='M0 0h9v9z'/>"));
        site.Write("dropped.svg", SvgOf("<path d='M0 0h9v9z' fill='teal'/>"));
        site.Write("Views/Menu.cs", "Show(\"icons/used\");");
        assembly = BuiltAssembly.Of(site);
        app = new HostedApp(assembly).InDevelopment();
    }

    [Test]
    public async Task In_development_a_dropped_sprite_is_shown_suggested_and_warned_of_once()
    {
        Assert.That(app.Sprite("icons/dropped"), Does.Contain(DroppedMarkup));

        // The answer is kept, so the engine is not needed again.
        site.Delete(Request);
        Assert.That(app.Sprite("icons-dropped"), Does.Contain(DroppedMarkup));
        Assert.That(app.Warnings.Single(), Does.Contain("<SpriteGroup Include=\"icons\" Keep=\"dropped\" />"));
        Assert.That(ErrorFor("icons/droped"), Does.EndWith("Did you mean 'icons/dropped'?"));
        Assert.That(await DevelopmentRouteTests.Get(app, "/_sprites"), Does.Contain("icons/dropped"));
    }

    [Test]
    public void In_production_it_is_unknown() =>
        Assert.That(new HostedApp(assembly).Sprite("icons/dropped"), Is.Empty);

    [Test]
    public void A_failure_is_explained_and_the_engine_is_asked_again()
    {
        Limits = new() { Retry = TimeSpan.Zero };
        var request = site.Text(Request);
        site.Write(Request, request.Replace("\ticons", "\trenamed"));
        Assert.That(ErrorFor("icons/dropped"), Does.Contain("The last build has no group 'icons'"));

        site.Write(Request, request);
        Assert.That(app.Sprite("icons/dropped"), Does.Contain(DroppedMarkup));
    }

    [Test]
    public void A_failure_stands_for_a_while()
    {
        Limits = new() { Retry = TimeSpan.FromHours(1) };
        var engine = assembly.Engine;
        assembly.Engine = site.At("gone.dll");
        Assert.That(ErrorFor("icons/dropped"), Does.Contain("not on this machine"));

        assembly.Engine = engine;
        Assert.That(ErrorFor("icons/dropped"), Does.Contain("not on this machine"));
    }

    [Test]
    [Platform("Linux", Reason = "It needs mkfifo.")]
    public async Task A_request_gives_up_on_a_slow_engine_and_a_later_one_gets_its_answer()
    {
        Limits = new() { Wait = Moment };
        var request = BlockTheEngine();
        Assert.That(ErrorFor("icons/dropped"), Does.Contain("try again in a moment"));

        await Task.Run(() => site.Write(Request, request)).WaitAsync(TimeSpan.FromSeconds(30));
        Assert.That(() => AppSprites.Current.Pruned.Find("icons/dropped"), Is.Not.Null.After(30_000, 20));
        Assert.That(app.Sprite("icons/dropped"), Does.Contain(DroppedMarkup));
    }

    [Test]
    [Platform("Linux", Reason = "It needs mkfifo and pgrep.")]
    public void An_engine_that_hangs_is_ended()
    {
        Limits = new() { Run = Moment };
        BlockTheEngine();

        Assert.That(ErrorFor("icons/dropped"), Does.Contain("did not finish"));
        Assert.That(IsEngineRunning, Is.False.After(30_000, 20));

        bool IsEngineRunning()
        {
            using var search = new Command(site.Root, "pgrep", ["-P", $"{Environment.ProcessId}", "-f", site.Root]);
            return search.Wait() == 0;
        }
    }

    /// <summary>Puts a pipe in the place of the request, so that reading it blocks. Returns the request.</summary>
    private string BlockTheEngine()
    {
        var request = site.Text(Request);
        site.Delete(Request);
        Command.Must(site.Root, "mkfifo", Request);
        return request;
    }

    private string ErrorFor(string name) => Assert.Throws<InvalidOperationException>(() => app.Sprite(name)).Message;
}
