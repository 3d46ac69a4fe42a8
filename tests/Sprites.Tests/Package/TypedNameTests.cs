namespace Sprites.Tests.Package;

public class TypedNameTests
{
    private const string Strict = """
        <PropertyGroup>
          <OutputType>Exe</OutputType><RootNamespace>My.default</RootNamespace><Nullable>enable</Nullable>
          <TreatWarningsAsErrors>true</TreatWarningsAsErrors><WarningLevel>9999</WarningLevel>
          <RunAnalyzers>true</RunAnalyzers><AnalysisMode>All</AnalysisMode><NoWarn>CA1014</NoWarn>
          <GenerateDocumentationFile>true</GenerateDocumentationFile>
        </PropertyGroup>
        <ItemGroup>
          <SpriteImage Include="Icons/*" Group="icons" Title="a &lt; b" />
          <SpriteImage Include="Icons/home.png" />
          <SpriteImage Include="Icons/home.png" Group="sprite-sheets" Outputs="css;scss;preview" />
        </ItemGroup>
        """;

    [Test]
    public void Names_compile_under_every_warning_and_a_deleted_icon_does_not()
    {
        var library = new App(Strict.Replace("Exe", "Library"), sdk: "", name: "Lib").WithArt();
        var app = new App(
            $"""
            {Strict}
            <ItemGroup>
              <ProjectReference Include="{library.ProjectFile}" />
              <SpriteImage Include="Few/*.png" Group="few" Prune="exact" />
              <Using Include="My.@default.SpriteSheets.Few" Alias="Chosen" />
            </ItemGroup>
            """,
            sdk: ""
        ).WithArt();
        library.SetProject(
            Strict
                .Replace("Exe", "Library")
                .Replace("<OutputType>", "<SpriteOutputPath>art</SpriteOutputPath><OutputType>")
        );
        string[] names =
        [
            "2",
            "stamp.1",
            "stamp-1",
            "+1",
            "-1",
            "1",
            "class",
            "icons",
            "to-string",
            "größe",
            "a&b",
            "it's",
            "😀",
            "50%;",
            "home~hover",
            "SpriteInfo",
        ];
        foreach (var (i, name) in names.Index())
            app.Write($"Icons/{name}.png", Picture.Marked(i, 8));
        app.Write("Few/bell.png", Picture.Marked(1));
        app.Write("Few/axe.png", Picture.Marked(2));
        app.Write(
            "Program.cs",
            """
            using My.@default;
            Console.WriteLine(Chosen.Bell);
            var user = SpriteSheets.Icons.User;
            Console.WriteLine($"{user}|{user.Name}|{user.Width}|{user.Url}|{SpriteSheets.Icons.Plus1.Class}|{SpriteSheets.Sprite.Home}");
            """
        );

        Assert.That(
            app.Dotnet("run"),
            Does.Match(@"icons-user\|icons/user\|24\|sprites/icons\.png\?v=\w+\|icons-\+1\|sprite-home")
        );
        Assert.That(app.Text("wwwroot/sprites/few.css"), Does.Contain(".few-bell").And.Not.Contain(".few-axe"));
        Assert.That(app.Files("bin"), Is.Not.Empty.And.None.EndsWith(".scss").And.None.EndsWith(".html"));
        Assert.That(
            app.Text("obj/Debug/net10.0/sprites/code/SpriteSheets.icons.g.cs"),
            Does.Not.Contain("const "),
            "hot reload cannot change a constant"
        );

        app.Delete("Icons/user.png");
        Assert.That(app.Failing("build"), Does.Match("error CS0117: .*'User'"));
    }
}
