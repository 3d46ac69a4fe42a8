using Sprites.Protocol;

namespace Sprites.Tests.Tasks;

/// <summary>Which stylesheets, assets and source files get into the request.</summary>
[Parallelizable(ParallelScope.All)]
public class ChoiceTests
{
    [Test]
    public void Both_passes_leave_what_the_project_keeps_out_and_write_the_same_request()
    {
        var project = new TaskProject().WithArt();
        foreach (var name in "css/unlisted css/never css/removed lib/vendor/a lib/chosen/a".Split(' '))
            WriteMarked(project, $"wwwroot/{name}.css");
        foreach (var file in "Shared/linked.css Other/item.css Themes/dark.css Card.razor.css".Split(' '))
            WriteMarked(project, file);
        project.Write("wwwroot/css/plain.css", ".y { color: red }");
        project.Write("Card.razor", "<p class=x></p>");
        project.Customise = task =>
        {
            task.Content =
            [
                .. task.Content.Where(item => Path.GetFileName(item.ItemSpec) is not ("unlisted.css" or "never.css")),
                project.Item("wwwroot/css/never.css", "CopyToPublishDirectory=Never"),
                project.Item("Shared/linked.css", "Link=wwwroot/css/linked.css"),
                project.Item("Themes/dark.css"),
            ];
            task.Sources = [.. task.Sources, project.Item("obj/Debug/Generated.cs")];
            task.Stylesheets =
            [
                .. task.Stylesheets.Where(item => item.ItemSpec != "wwwroot/css/removed.css"),
                project.Item(@"wwwroot\lib\chosen\a.css"),
                project.Item("Other/item.css", "Link=wwwroot/css/item.css"),
            ];
        };

        var early = project.EarlyPass();
        Assert.That(early.Execute(), Is.True);
        var request = project.RequestText;
        Assert.That(project.LatePass(early).Execute(), Is.True);

        Assert.That(project.RequestText, Is.EqualTo(request));
        Assert.That(project.Log.EngineStarts, Is.EqualTo(1));
        Assert.That(
            string.Join(' ', project.Requested(ItemTypes.Stylesheet)),
            Is.EqualTo("Card.razor.css Other/item.css Shared/linked.css wwwroot/css/site.css wwwroot/lib/chosen/a.css")
        );
        Assert.That(
            string.Join(' ', project.Request.Assets.Where(asset => asset.IsPublished).Select(asset => asset.WebPath)),
            Is.EqualTo(
                "css/linked.css css/plain.css css/removed.css css/site.css img/a.png lib/chosen/a.css lib/vendor/a.css"
            )
        );
        Assert.That(project.Request.AssetAt("css/never.css").IsPublished, Is.False);
        Assert.That(project.Request.AssetAt("css/linked.css").Path, Is.EqualTo(project.At("Shared/linked.css")));
        Assert.That(project.Requested(ItemTypes.ContentStylesheet), Is.EqualTo(new[] { "Themes/dark.css" }));
        Assert.That(project.Requested(ItemTypes.Source), Has.Member("Card.razor").And.None.StartsWith("obj/"));
        Assert.That(
            project.Files($"{TaskProject.State}/wwwroot").Where(file => file.Split('/')[0] != "sprites"),
            Is.EqualTo("css/item.css css/linked.css css/site.css lib/chosen/a.css".Split(' '))
        );
    }

    [Test]
    public void The_late_pass_takes_a_stylesheet_that_a_step_added_but_no_asset_of_others()
    {
        var project = new TaskProject().WithArt();
        var early = project.EarlyPass();
        early.Execute();
        var late = project.LatePass(early);
        foreach (var name in new[] { "step", "bundle", "other", "package" })
            WriteMarked(project, $"obj/made/{name}.css");
        late.Assets =
        [
            .. late.Assets,
            project.Asset("obj/made/step.css", "css/step.css"),
            project.Asset("obj/made/bundle.css", "Site.styles.css", "AssetTraitName=ScopedCss"),
            project.Asset("obj/made/other.css", "other.css", "BasePath=other"),
            project.Asset("obj/made/package.css", "package.css", "SourceType=Package"),
        ];

        Assert.That(late.Execute(), Is.True);
        Assert.That(
            project.Requested(ItemTypes.Stylesheet),
            Is.EqualTo(new[] { "obj/made/step.css", "wwwroot/css/site.css" })
        );

        // The next early pass does not undo that.
        early = project.EarlyPass();
        early.Execute();
        var next = project.LatePass(early);
        next.Assets = late.Assets;
        Assert.That(next.Execute(), Is.True);
        Assert.That(project.Log.EngineStarts, Is.Zero);
    }

    [Test]
    public void A_filter_alone_waits_for_the_late_pass_and_takes_stylesheets_without_marks()
    {
        var project = new TaskProject { Customise = task => task.CssFilter = "all" };
        project.Write("wwwroot/css/plain.css", ".y { color: red }");
        project.Write("wwwroot/lib/vendor/a.css", ".y { color: red }");

        var early = project.EarlyPass();
        Assert.That(early.Execute(), Is.True);
        Assert.That(project.Log.EngineStarts, Is.Zero);
        Assert.That(project.LatePass(early).Execute(), Is.True);
        Assert.That(project.Requested(ItemTypes.Stylesheet), Is.EqualTo(new[] { "wwwroot/css/plain.css" }));
    }

    [Test]
    public void Without_default_stylesheets_a_mark_starts_no_engine()
    {
        var project = new TaskProject
        {
            Customise = task => (task.Stylesheets, task.StylesheetsAtStart, task.StylesheetDefaults) = ([], [], null),
        };
        WriteMarked(project, "wwwroot/css/site.css");

        Assert.That(project.Built().Log.EngineStarts, Is.Zero);
    }

    [TestCase("wwwroot/css/gone.css", "error", "gone.css")]
    [TestCase("Styles/outside.css", "warning", "Link")]
    public void An_item_that_is_missing_or_not_served_is_reported(string spec, string severity, string told)
    {
        var project = new TaskProject();
        WriteMarked(project, "Styles/outside.css");
        project.Customise = task => task.Stylesheets = [project.Item(spec)];

        var reported = project.Build().Diagnostics.Single();
        Assert.That((reported.Severity, reported.File), Is.EqualTo((severity, "Site.csproj")));
        Assert.That(reported.Message, Does.Contain(told));
    }

    // Rules for one class would keep each other from getting a sprite.
    private static void WriteMarked(TaskProject project, string file) =>
        project.Write(
            file,
            App.MarkedRule.Replace("../", "/").Replace(".x", "." + file.Replace('/', '-').Replace('.', '-'))
        );
}
