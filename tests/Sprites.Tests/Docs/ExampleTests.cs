using Sprites.Engine.Model.Configuration;
using static Sprites.Tests.Docs.ExampleProjects;

namespace Sprites.Tests.Docs;

/// <summary>Builds the manual's examples. A block goes with the last project example before it on its page.</summary>
public class ExampleTests
{
    private static IEnumerable<Example> ItemExamples => Manual.Examples("xml").Where(xml => Items(xml).Count > 0);

    private static List<Example> Of(string language) => Manual.Examples(language);

    // A test whose source has no cases would pass without a word.
    [Test]
    public void The_manual_has_examples_in([Values("xml", "css", "liquid", "scss", "html", "js")] string language) =>
        Assert.That(language == "xml" ? ItemExamples : Of(language), Is.Not.Empty);

    [TestCaseSource(nameof(ItemExamples))]
    public void Items_build_without_a_warning(Example xml) => Assert.That(SiteOf(xml).Built().Outputs(), Is.Not.Empty);

    // The build reports only a near miss of a setting.
    [Test]
    public void Items_have_only_settings_and_what_a_template_reads()
    {
        var templates = string.Concat(Of("liquid").Select(template => template.Code));
        var others = Manual.Names("docs/settings.md", "Stylesheet metadata");
        var unknown = ItemExamples
            .SelectMany(Items)
            .SelectMany(Metadata)
            .Select(pair => pair.Name)
            .Where(name => Settings.Find(name) is null && !others.Contains(name))
            .Where(name => !templates.Contains("metadata." + name, StringComparison.OrdinalIgnoreCase));

        Assert.That(unknown, Is.Empty);
    }

    [TestCaseSource(nameof(Of), new object[] { "css" })]
    public void Every_mark_in_a_stylesheet_becomes_a_sprite(Example css)
    {
        var site = new Site();
        WriteStylesheet(site, "wwwroot/css/site.css", css.Code);

        Assert.That(site.Built().Served("css/site.css"), Does.Contain("../sprites/").And.Not.Contain("?sprite"));
    }

    [TestCaseSource(nameof(Of), new object[] { "liquid" })]
    public void A_template_renders_its_group(Example template)
    {
        var site = SiteOf(XmlBefore(template)).Built();
        var result = site.Text("wwwroot/sprites/" + Path.GetFileNameWithoutExtension(template.File));

        Assert.That(result, Does.Contain("home").And.Contain("star"));
    }

    [TestCaseSource(nameof(Of), new object[] { "scss" })]
    public void Sass_compiles_to_rules_that_show_sprites(Example scss)
    {
        var site = SiteOf(XmlBefore(scss)).Built();
        var printed = Npm.Node(site.Root, "sass/sass.js", "--no-source-map", scss.File, "compiled.css");
        WriteStylesheet(site, "wwwroot/css/site.css", site.Text("compiled.css"));

        Assert.That(printed.Trim(), Is.Empty);
        Assert.That(site.Built().Served("css/site.css"), Does.Contain("/sprites/").And.Not.Contain("?sprite"));
    }

    [TestCaseSource(nameof(Of), new object[] { "html" })]
    public async Task Markup_shows_something(Example html)
    {
        var picture = await SiteOf(XmlBefore(html)).Built().Show(html.Code);

        Assert.That(picture.Colours.Distinct().Count(), Is.GreaterThan(1));
    }

    [TestCaseSource(nameof(Of), new object[] { "js" })]
    public async Task A_script_runs_and_changes_the_page(Example script)
    {
        // A page may show its script first, and the project for it later.
        var project = Of("xml").Last(xml => xml.Page == script.Page);
        var site = SiteOf(project).Built();
        foreach (var module in Directory.GetFiles(Path.Combine(Folder.Checkout, "src/Sprites.AspNetCore/wwwroot")))
            site.Write("wwwroot/_content/Sprites.AspNetCore/" + Path.GetFileName(module), File.ReadAllBytes(module));
        site.Write("wwwroot/example.js", script.Code);
        site.Page(
            "page",
            """
            <div id="hero"></div><i class="icon icon-home"></i><svg><symbol id="mark"/></svg>
            <p><template shadowrootmode="open" shadowrootserializable><svg><use href="#mark"/></svg></template></p>
            """
        );

        await using var server = site.Serve();
        await using var page = await Browser.Open($"{server.Url}/page.html");
        var changes = await page.EvaluateFunctionAsync<bool>(
            """
            async () => {
              const markup = () => document.body.getHTML({ serializableShadowRoots: true });
              const before = markup();
              await import("/example.js");
              return markup() != before;
            }
            """
        );

        Assert.That(changes, Is.True);
        Assert.That(server.Requests, Has.None.StartsWith("404"));
    }

    [Test]
    public void Razor_code_and_targets_build_in_a_real_app()
    {
        var razor = Manual.Examples("cshtml", "razor");
        var active = Of("xml")
            .FindAll(xml =>
                razor.Exists(view => XmlBefore(view) == xml) || Elements(xml).Any(element => element.Name == "Target")
            );

        // The others would clash in one project, but MSBuild still checks their form.
        var inactive = ItemExamples.Except(active).SelectMany(Elements).ToList();
        inactive.ForEach(element => element.SetAttributeValue("Condition", "false"));
        var app = new App(string.Concat(active.SelectMany(Elements).Concat(inactive)), package: "Sprites.AspNetCore");
        active.ForEach(xml => WriteInputs(app, xml));
        MakeUp(app, "wwwroot/images/*.png");
        app.Write("Views/_ViewImports.cshtml", "@using Site\n");
        foreach (var (index, view) in razor.Index())
            app.Write($"Views/Example{index}.{view.Language}", view.Code);
        var blocks = Manual.Examples("csharp", "cs").Select(code => $"{{\n{code.Code}}}\n");
        app.Write("Program.cs", "using Site;\n" + string.Concat(blocks));

        var path = Npm.At(".bin") + Path.PathSeparator + Environment.GetEnvironmentVariable("PATH");
        using var build = app.Start(["build", "-warnaserror", "--disable-build-servers"], new() { ["PATH"] = path });

        Assert.That(build.Wait(), Is.Zero, build.Output);
        Assert.That(app.Outputs(), Is.SupersetOf(new[] { "icons.svg", "sprite.png" }));
        Assert.That(app.Dotnet("bin/Debug/net10.0/Site.dll"), Does.Contain("icons/home"));
    }
}
