using System.Text.Json.Nodes;

namespace Sprites.Tests.Package;

[Parallelizable(ParallelScope.All)]
public class ProjectKindTests
{
    [Test]
    [Category("Slow")]
    public async Task An_earlier_framework_shows_icons([Values("net8.0", "net9.0")] string framework)
    {
        var app = new App(
            $"<PropertyGroup><TargetFramework>{framework}</TargetFramework>"
                + $"<RollForward>Major</RollForward></PropertyGroup>{App.Icons}",
            package: "Sprites.AspNetCore"
        ).WithArt();
        app.Write(
            "Pages/Index.cshtml",
            """
            @page
            @addTagHelper *, Sprites.AspNetCore
            @addTagHelper *, Microsoft.AspNetCore.Mvc.TagHelpers
            <sprite-stylesheet group="icons" /><sprite name="icons/home" />
            <component type="typeof(Sprites.AspNetCore.SpriteIcon)" render-mode="Static" param-Name="@("icons/user")" />
            """
        );
        app.Write(
            "Program.cs",
            """
            var builder = WebApplication.CreateBuilder(args);
            builder.Services.AddRazorPages();
            var app = builder.Build();
            app.UseStaticFiles();
            app.MapRazorPages();
            app.Run();
            """
        );
        using var running = await app.Run();

        Assert.That(
            (await Browser.Shoot(running.Url)).Colours,
            Does.Contain(Picture.Tone(2)).And.Contain(Picture.Tone(4))
        );
    }

    [Test]
    [Category("Slow")]
    public void A_framework_before_net8_is_refused_with_a_code()
    {
        var app = new App(
            "<PropertyGroup><TargetFramework>net6.0</TargetFramework></PropertyGroup>",
            package: "Sprites.AspNetCore"
        );

        Assert.That(app.Failing("build"), Does.Contain("error SPR9009").And.Not.Contain("CS0400"));
    }

    [Test]
    public void Scoped_css_that_a_step_writes_is_sprited_by_one_clean_publish()
    {
        var app = new App(
            """
            <PropertyGroup>
              <GenerateSpritesDependsOn>$(GenerateSpritesDependsOn);Sass</GenerateSpritesDependsOn>
            </PropertyGroup>
            <Target Name="Sass"><Copy SourceFiles="Card.scss" DestinationFiles="Card.razor.css" /></Target>
            """
        ).WithArt();
        app.Write("Card.razor", "<p class='card'></p>");
        app.Write("Card.scss", ".card { width: 16px; height: 16px; background: url(img/a.png?sprite) }");
        app.Dotnet("publish", "-o", "bin/out", "-warnaserror");

        Assert.That(app.Text("bin/out/wwwroot/Site.styles.css"), Does.Contain(".card[b-").And.Match(App.Sheet));
    }

    [Test]
    public void A_new_stylesheet_that_a_step_makes_content_is_sprited_by_the_first_build()
    {
        var app = new App("").WithArt();
        app.Write(
            "Directory.Build.targets",
            """
            <Project><Target Name="Sass" BeforeTargets="ResolveProjectStaticWebAssets">
              <WriteLinesToFile File="wwwroot/late.css" Overwrite="true"
                                Lines=".y{background:url(img/a.png?sprite&amp;padding=2)}" />
              <ItemGroup><Content Remove="wwwroot/late.css" /><Content Include="wwwroot/late.css" /></ItemGroup>
            </Target></Project>
            """
        );

        Assert.That(app.Dotnet("build"), Does.Not.Contain("SPR"));
        Assert.That(app.Text("obj/Debug/net10.0/sprites/wwwroot/late.css"), Does.Match(App.Sheet));
    }

    [Test]
    public void Visual_Studio_is_handed_a_set_that_notices_each_change_and_then_settles()
    {
        var app = new App(
            App.Icons.Replace("/>", "Templates='list.txt.liquid' />")
                + "<Target Name='CollectUpToDateCheckInputDesignTime' />"
        ).WithArt();
        app.Write("list.txt.liquid", "{{ group.name }}");
        app.Dotnet("build");
        Assert.That(IsUpToDate(), "built");

        foreach (var input in new[] { "list.txt.liquid", "wwwroot/img/a.png", "wwwroot/css/site.css" })
        {
            var time = File.GetLastWriteTimeUtc(app.At(input));
            File.SetLastWriteTimeUtc(app.At(input), DateTime.UtcNow);
            Assert.That(IsUpToDate(), Is.False, input);
            File.SetLastWriteTimeUtc(app.At(input), time);
        }

        File.Move(app.At("Icons/user.png"), app.At("Icons/person.png"));
        Assert.That(IsUpToDate(), Is.False, "renamed");
        app.Write("wwwroot/css/site.css", App.MarkedRule + "p { color: red }");
        app.Dotnet("build");
        Assert.That(IsUpToDate(), "built again");

        // The rule of the check: within a set, no file is missing and no input is newer than an output.
        bool IsUpToDate()
        {
            var items = JsonNode.Parse(
                app.Dotnet(
                    "msbuild",
                    "-t:CollectUpToDateCheckInputDesignTime",
                    "-p:DesignTimeBuild=true",
                    "-getItem:UpToDateCheckInput,UpToDateCheckOutput"
                )
            )["Items"];
            var (inputs, outputs) = (Of("UpToDateCheckInput"), Of("UpToDateCheckOutput"));
            return inputs.Concat(outputs).All(File.Exists)
                && inputs.Max(File.GetLastWriteTimeUtc) <= outputs.Min(File.GetLastWriteTimeUtc);

            List<string> Of(string type) =>
                [
                    .. items[type]
                        .AsArray()
                        .Where(item => (string)item["Set"] == "Sprites")
                        .Select(item => (string)item["FullPath"]),
                ];
        }
    }

    [Test]
    public void What_release_1_0_wrote_is_taken_over()
    {
        var app = new App(App.Icons.Replace("/>", "Outputs='css;json' />"));
        var stored = Path.Combine(Folder.Checkout, "tests/Sprites.Tests/Package/Release-1.0.0");
        foreach (var file in Directory.GetFiles(stored, "*", SearchOption.AllDirectories))
            app.Write(Path.GetRelativePath(stored, file), File.ReadAllBytes(file));
        var (css, manifest) = (app.Text("wwwroot/sprites/icons.css"), app.Text("wwwroot/sprites/icons.json"));
        app.Generate("-warnaserror");

        // The rules fix no box, so their images have moved from sprite.png to a view file.
        Assert.That(app.Outputs(), Is.EqualTo(new[] { "icons.css", "icons.json", "icons.png", "sprite.24x24.svg" }));
        const string printed = " -webkit-print-color-adjust: exact; print-color-adjust: exact;";
        var written = app.Text("wwwroot/sprites/icons.css").Replace(printed, "");
        Assert.That(WithoutBytes(written), Is.EqualTo(WithoutBytes(css)));
        Assert.That(WithoutBytes(app.Text("wwwroot/sprites/icons.json")), Is.EqualTo(WithoutBytes(manifest)));

        app.Dotnet("clean");
        Assert.That(app.Files("wwwroot/sprites"), Is.Empty);

        // Another runtime may compress the same pixels differently.
        static string WithoutBytes(string text) =>
            System.Text.RegularExpressions.Regex.Replace(text, @"v=\w+|""(hash|bytes)"": [^,]+", "");
    }
}
