using static Sprites.Tests.Sets.SetSite;

namespace Sprites.Tests.Package;

public class LargeSetTests
{
    [Test]
    public async Task A_library_compiles_only_its_own_names_and_the_projects_above_it_have_all()
    {
        var library = new App(
            "<ItemGroup><SpriteIconSet Include='set.json' /></ItemGroup>",
            sdk: ".Razor",
            name: "Lib",
            package: "Sprites.AspNetCore"
        );
        var icons = Enumerable.Range(0, 7000).Select(number => $"\"n{number}\":{{{Body}}}");
        library.Write("set.json", $"{{\"prefix\":\"ui\",\"width\":20,\"icons\":{{{string.Join(',', icons)}}}}}");
        library.Write("Own.cs", "public static class Own { public static string Icon = Lib.SpriteSheets.Ui.N1; }");

        var model = new App(Reference(library), sdk: "", name: "Model", package: null);
        model.Write(
            "Menu.cs",
            "using static Lib.SpriteSheets.Ui;\npublic static class Menu { public static string[] Icons = [N1, N2]; }"
        );

        var app = new App(Reference(model), package: null);
        app.Write(
            "Pages/Index.cshtml",
            """
            @page
            @addTagHelper *, Sprites.AspNetCore
            @{ Lib.SpriteSheets.SpriteInfo typed = Lib.SpriteSheets.Ui.N3; }
            <sprite name="@Own.Icon" /><sprite name="@Menu.Icons[1]" /><sprite name="@typed" /><b>@typed.Width</b>
            """
        );
        app.Write("Texts.resx", "<root><data name='Icon'><value>ui/n4</value></data></root>");
        app.Write(
            "Program.cs",
            """
            var builder = WebApplication.CreateBuilder(args);
            builder.Services.AddRazorPages();
            var app = builder.Build();
            app.MapRazorPages();
            app.Run();
            """
        );

        app.Dotnet("publish", "-o", "bin/out", "-warnaserror");
        Assert.That(app.Dotnet("build", "-c", "Release", "-v:n", "--no-restore"), Does.Not.Contain(App.EngineStarted));

        Assert.That(new FileInfo(app.At("bin/out/Lib.dll")).Length, Is.LessThan(20_000));
        Assert.That(Directory.Exists(model.At("wwwroot")), Is.False);
        Assert.That(SymbolsIn(app.Text("bin/out/wwwroot/sprites/ui.svg")), Is.EqualTo("n1 n2 n3 n4"));
        using var published = await app.RunPublished("bin/out");
        var page = await published.Text("");
        Assert.That(page, Does.Match("(?s)^<svg.*#n2.*#n3.*<b>20</b>"));
    }

    private static string Reference(App project) =>
        $"<ItemGroup><ProjectReference Include='{project.ProjectFile}' /></ItemGroup>";
}
