using Microsoft.Build.Framework;
using Microsoft.Build.Utilities;
using Sprites.MSBuild;
using Sprites.Protocol;

namespace Sprites.Tests.Tasks;

/// <summary>The tasks that hand our files to the SDK.</summary>
public class ServingTaskTests
{
    private const string Copy = $"{TaskProject.State}/wwwroot/css/site.css";

    [Test]
    public void A_step_that_writes_a_stylesheet_late_wins_and_is_warned_of_once()
    {
        var project = new TaskProject().WithArt();
        project.Write("wwwroot/css/gains.css", "");
        project.Write("wwwroot/css/plain.css", "");
        var early = project.EarlyPass();
        early.Execute();
        var late = project.LatePass(early);
        late.Execute();
        foreach (var file in late.Files)
            file.ItemSpec = project.At(file.ItemSpec);

        // The same bytes at a later time are no change.
        project.Write("wwwroot/css/site.css", App.MarkedRule);
        Assert.That(Check(late.Seen), Is.Empty);
        Assert.That(project.Text(Copy), Does.Match(App.Sheet));

        project.Write("wwwroot/css/site.css", App.MarkedRule + ".late { }");
        project.Write("wwwroot/css/gains.css", App.MarkedRule);
        project.Write("wwwroot/css/plain.css", ".late { }");
        Assert.That(Check(late.Seen), Is.EqualTo("SPR3006 site.css, SPR3006 gains.css"));
        Assert.That(project.Text(Copy), Is.EqualTo(App.MarkedRule + ".late { }"));
        Assert.That(Check([]), Is.Empty);

        string Check(ITaskItem[] seen)
        {
            var log = new MockBuildEngine();
            var task = new CheckLateStylesheets { BuildEngine = log, Files = late.Files, Seen = seen };
            Assert.That(task.Execute(), Is.True);
            return string.Join(", ", log.Diagnostics.Select(each => $"{each.Code} {each.File}"));
        }
    }

    [Test]
    public void A_copy_that_cannot_be_written_is_an_error()
    {
        var project = new TaskProject().WithArt();
        var copy = project.Item("gone/site.css", "OriginalChecksum=0", "Source=" + project.At("wwwroot/css/site.css"));

        Assert.That(new CheckLateStylesheets { BuildEngine = project.Log, Files = [copy] }.Execute(), Is.False);
        Assert.That(project.Log.Codes, Is.EqualTo(new[] { "SPR9002" }));
    }

    [Test]
    public void A_copy_replaces_its_stylesheet_at_its_own_path_with_the_compressed_forms_and_endpoints()
    {
        var project = new TaskProject();
        var source = project.At("wwwroot/css/site.css");
        ITaskItem[] assets =
        [
            project.Asset("wwwroot/css/site.css", "css/site#[.{fingerprint}]?.css", "Integrity=old", "AssetKind=Publish"),
            project.Asset("obj/site.css.gz", "css/site.css.gz", "RelatedAsset=" + source, "AssetRole=Alternative"),
            project.Asset("wwwroot/also/site.css", "also/site.css", "OriginalItemSpec=" + source),
            project.Asset("wwwroot/other/site.css", "other/site.css"),
        ];
        var task = new SwapSpriteAssets
        {
            ProjectFolder = project.Root,
            Files = [project.Item(Copy, "Role=Copy", "WebPath=css/site.css", "Source=" + source)],
            Assets = assets,
            Endpoints = [.. assets.Select(asset => project.Item("route", "AssetFile=" + asset.ItemSpec))],
        };

        Assert.That(task.Execute(), Is.True);
        Assert.That(task.ReplacedAssets, Is.EqualTo(assets[..2]));
        Assert.That(task.ReplacedEndpoints, Is.EqualTo(task.Endpoints[..2]));
        var candidate = task.Candidates.Single();
        Assert.That(candidate.ItemSpec, Is.EqualTo(project.At(Copy)));
        Assert.That(
            new[] { "RelativePath", "AssetKind", "Integrity" }.Select(candidate.GetMetadata),
            Is.EqualTo(new[] { "css/site#[.{fingerprint}]?.css", "Publish", "" })
        );
        Assert.That(candidate.GetMetadata("ContentRoot"), Is.EqualTo(project.At($"{TaskProject.State}/wwwroot/")));
    }

    [Test]
    public void Of_our_other_files_only_assets_in_the_web_root_are_served()
    {
        var project = new TaskProject();
        var task = new SwapSpriteAssets
        {
            ProjectFolder = project.Root,
            Files =
            [
                project.Item("wwwroot/sprites/50%20; (a).png", "Role=Asset"),
                project.Item("wwwroot/sprites/icons.scss", "Role=Source"),
                project.Item("art/icons.png", "Role=Asset"),
            ],
        };

        Assert.That(task.Execute(), Is.True);
        Assert.That(task.Candidates.Single().ItemSpec, Is.EqualTo(project.At("wwwroot/sprites/50%20; (a).png")));
        Assert.That(task.Candidates[0].GetMetadata("RelativePath"), Is.EqualTo("sprites/50%20; (a).png"));
        Assert.That(task.ReplacedAssets, Is.Empty);
    }

    [Test]
    public void Each_form_of_a_hashed_route_of_ours_or_of_a_library_is_cached_for_good()
    {
        const string ForGood = "max-age=31536000, immutable";
        var project = new TaskProject();
        var task = new CacheSpritesForGood
        {
            Files = [project.Item("a.css")],
            Endpoints =
            [
                Endpoint("a.0123456789.css", "a.css", "no-cache"),
                Endpoint("a.0123456789.css", "a.css.gz", "no-cache"),
                Endpoint("_content/b.0123456789.css", "b.css", ForGood),
                Endpoint("_content/b.0123456789.css", "b.css.gz", "no-cache"),
                Endpoint("a.css", "a.css", "no-cache"),
                Endpoint("theirs.0123456789.css", "theirs.css", "no-cache"),
                Endpoint("done.0123456789.css", "done.css", ForGood),
            ],
        };

        Assert.That(task.Execute(), Is.True);
        Assert.That(task.Updated, Is.EqualTo(task.Endpoints[..4]));
        Assert.That(task.Updated.Select(each => each.GetMetadata("ResponseHeaders")), Is.All.EqualTo(Headers(ForGood)));

        TaskItem Endpoint(string route, string file, string caching) =>
            new(project.Item(route, "AssetFile=" + project.At(file), "ResponseHeaders=" + Headers(caching)));

        static string Headers(string caching) =>
            $$"""[{"Name":"Cache-Control","Value":"{{caching}}"},{"Name":"ETag","Value":"no-cache"}]""";
    }

    [Test]
    public void The_users_files_in_the_output_folder_are_those_that_are_not_on_our_list()
    {
        var project = new TaskProject();
        Assert.That(Find(), Is.Empty, "no folder");

        foreach (var name in new[] { "ours.png", "mine.png", "inner/50%;.txt", "a" + WrittenFiles.TemporarySuffix })
            project.Write($"art/{name}", "");
        project.Write($"art/{WrittenFiles.FileName}", Records.Line(WrittenFiles.Entry, "ours.png", "hash"));
        Assert.That(Find(), Is.EquivalentTo(new[] { "art/mine.png", "art/inner/50%;.txt" }));

        string[] Find()
        {
            var task = new FindUserFiles { ProjectFolder = project.Root, OutputPath = @"art\" };
            Assert.That(task.Execute(), Is.True);
            return [.. task.Files.Select(file => file.ItemSpec.Replace('\\', '/'))];
        }
    }
}
