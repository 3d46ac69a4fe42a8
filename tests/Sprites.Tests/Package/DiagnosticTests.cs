namespace Sprites.Tests.Package;

[Parallelizable(ParallelScope.All)]
public class DiagnosticTests
{
    [Test]
    public void All_errors_come_in_one_build_at_their_lines_and_the_last_outputs_stay()
    {
        var app = new App().WithArt();
        app.Generate();
        var outputs = app.Times("wwwroot/sprites");

        app.SetProject(
            """
            <ItemGroup>
              <SpriteImage Include="Icons/*.png" Group="icons" />
              <SpriteImage Include="gone.png" />
              <SpriteImage Include="wwwroot/img/a.png" Group="../up" />
              <SpriteGroup Include="icons">
                <Layout>spiral</Layout>
              </SpriteGroup>
              <SpriteImage Update="Icons/home.png" MaxSize="512" />
              <SpriteImage Update="Icons/user.png" MaxSize="1024" />
            </ItemGroup>
            """
        );
        app.Write("Icons/broken.png", Picture.Marked(1).Png()[..50]);
        app.Write("wwwroot/css/site.css", "\n.x { background: url(lost.png?sprite) }");

        Assert.That(
            app.Failing(app.Generating()),
            Does.Match(@"Site\.csproj\(3,\d+\): error SPR2004: .*broken\.png")
                .And.Match(@"Site\.csproj\(4,\d+\): error SPR2001: .*gone\.png")
                .And.Match(@"Site\.csproj\(5,\d+\): error SPR1003: '\.\./up'")
                .And.Match(@"Site\.csproj\(7,\d+\): error SPR1001: Layout is 'spiral', but must be one of packed, ")
                .And.Match(@"Site\.csproj\((9|10),\d+\): error SPR1002: MaxSize .*Site\.csproj\((9|10),")
                .And.Match(@"site\.css\(2,18\): error SPR2001: .*lost\.png")
        );
        Assert.That(app.Times("wwwroot/sprites"), Is.EqualTo(outputs));
    }

    [Test]
    public void A_warning_obeys_NoWarn_and_WarningsAsErrors()
    {
        var app = new App("").WithArt();
        app.Write("wwwroot/css/site.css", ".x { background: url(../img/a.png?sprite) repeat-x }");

        Assert.That(app.Generate(), Does.Contain("site.css(1,18): warning SPR3001"));
        Assert.That(app.Generate("-p:NoWarn=SPR3001"), Does.Not.Contain("warning SPR3001"));
        Assert.That(app.Failing(app.Generating("-p:WarningsAsErrors=SPR3001")), Does.Contain("error SPR3001"));
    }

    [Test]
    public void An_item_definition_sets_defaults_that_items_override_and_css_groups_follow()
    {
        var app = new App(
            """
            <ItemDefinitionGroup><SpriteGroup Format="webp" /></ItemDefinitionGroup>
            <ItemGroup>
              <SpriteImage Include="Icons/*.png" Group="icons" Format="png" />
              <SpriteGroup Include="icons" Layout="vertical" />
              <SpriteStylesheet Remove="wwwroot/css/other.css" />
            </ItemGroup>
            """
        ).WithArt();
        app.Write("wwwroot/css/other.css", ".x { background: url(../img/a.png?sprite=other) }");
        app.Generate();

        Assert.That(app.Outputs(), Is.EqualTo(new[] { "icons.css", "icons.png", "sprite.webp" }));
    }
}
