using System.Security.Cryptography;
using System.Text;

namespace Sprites.Tests.Package;

/// <summary>The published site is the one that the project would publish without us, but for our edits and files.</summary>
[Parallelizable(ParallelScope.All)]
public class PublishingTests
{
    private const string Filter = "<PropertyGroup><SpriteCssFilter>all</SpriteCssFilter></PropertyGroup>";

    [Test]
    public void What_a_bundler_or_a_step_writes_is_published_at_once()
    {
        var twins = NewTwins(
            """
            <ItemGroup><PackageReference Include="BuildBundlerMinifierPlus2022" Version="5.2.2" /></ItemGroup>
            <Target Name="Sass" BeforeTargets="BeforeCompile">
              <Copy SourceFiles="Styles/site.txt" DestinationFiles="wwwroot/css/site.css" />
            </Target>
            """,
            "css/site.css css/bundle.min.css css/after.css css/last.css"
        );
        twins.Write(
            "bundleconfig.json",
            """[{ "outputFileName": "wwwroot/css/bundle.min.css", "inputFiles": ["wwwroot/css/part.css"] }]"""
        );
        twins.Write(
            "Directory.Build.targets",
            """
            <Project>
              <Target Name="After" AfterTargets="Build">
                <Copy SourceFiles="Styles/site.txt" DestinationFiles="wwwroot/css/after.css" />
              </Target>
              <Target Name="Last" BeforeTargets="PrepareForPublish">
                <Copy SourceFiles="Styles/site.txt" DestinationFiles="wwwroot/css/last.css" />
              </Target>
            </Project>
            """
        );
        foreach (var name in new[] { "site", "bundle.min", "after", "last" })
            twins.Write($"wwwroot/css/{name}.css", Rules("../img", "stale"));

        foreach (var edition in new[] { "first", "second" })
        {
            twins.Write("Styles/site.txt", Rules("../img", edition));
            twins.Write("wwwroot/css/part.css", Rules("../img", edition));

            Assert.That(twins.Publish(), Is.EqualTo(new[] { "css/bundle.min.css", "css/site.css" }), twins.Log);
            Assert.That(twins.Published("css/bundle.min.css"), Does.Contain(edition).And.Contain("../sprites/"));
            Assert.That(twins.Published("css/site.css"), Does.Contain(edition).And.Contain("../sprites/"));
            Assert.That(twins.With.Outputs(), Has.Length.EqualTo(1), "stylesheets with the same images share a file");
            foreach (var late in new[] { "after", "last" })
            {
                Assert.That(twins.Published($"css/{late}.css"), Is.EqualTo(Rules("../img", edition)));
                Assert.That(twins.Log, Does.Contain($"{late}.css(1,1): warning SPR3006"));
                twins.CheckServing($"wwwroot/css/{late}.css");
            }
        }
    }

    [Test]
    public void What_the_project_excludes_pins_or_links_stays_so()
    {
        var twins = NewTwins(
            """
            <PropertyGroup>
              <DefaultItemExcludes>$(DefaultItemExcludes);wwwroot/unlisted/**</DefaultItemExcludes>
            </PropertyGroup>
            <ItemGroup>
              <Content Remove="wwwroot/removed/**;wwwroot/sprites/secret.txt" />
              <Content Update="wwwroot/never/**" CopyToPublishDirectory="Never" />
              <Content Include="Shared/*.css" Link="wwwroot/css/%(Filename).css" />
              <Content Include="Themes/**" CopyToPublishDirectory="PreserveNewest" />
              <None Remove="Gone.razor.css" />
            </ItemGroup>
            <Target Name="Drop" BeforeTargets="BeforeBuild">
              <ItemGroup><Content Remove="wwwroot/dropped/**" /></ItemGroup>
            </Target>
            """,
            "css/site.css css/shared.css unlisted/a.css removed/a.css never/a.css dropped/a.css"
        );
        string[] excluded = ["unlisted", "removed", "never", "dropped"];
        foreach (var (i, folder) in excluded.Index())
        {
            twins.Write($"wwwroot/{folder}/a.css", ".a{width:9px;height:9px;background:url(s.png?sprite=secret)}");
            twins.Write($"wwwroot/{folder}/s.png", Picture.Marked(i + 3));
        }

        twins.Write("Gone.razor", "<p class='a'></p>");
        twins.Write("Gone.razor.css", ".a{width:9px;height:9px;background:url(img/a.png?sprite=secret)}");
        twins.Write("wwwroot/sprites/secret.txt", "secret");
        twins.Write("wwwroot/sprites/mine.txt", "mine");
        twins.Write("Themes/Dark/dark.css", Rules("/img", "dark"));
        twins.Write("Shared/shared.css", Rules("../shared", "shared"));
        twins.Write("wwwroot/css/site.css", Rules("../img", "site"));
        twins.Write("wwwroot/css/pinned.css", Rules("../other", "pinned"));
        twins.Write("wwwroot/pinned.html", Pin("pinned", "../other"));

        Assert.That(twins.Publish(), Is.EqualTo(new[] { "css/shared.css", "css/site.css" }), twins.Log);
        Assert.That(twins.With.Files($"{Twins.Output}/wwwroot/sprites"), Has.Member("mine.txt").And.None.Contain("secret"));
        Assert.That(twins.Log, Does.Match("Sprites: looked at 3 stylesheets; 4 images .* not looked at: 1 in Themes"));

        // The source is now older than the copy that the first publish left in the folder.
        twins.Write("wwwroot/also.html", Pin("site", "../img"));
        Assert.That(twins.Publish(), Is.EqualTo(new[] { "css/shared.css" }), twins.Log);
        twins.CheckServing("wwwroot/css/site.css");
        Assert.That(twins.Publish("--no-build"), Is.EqualTo(new[] { "css/shared.css" }), twins.Log);

        static string Pin(string name, string folder)
        {
            var hash = Convert.ToBase64String(SHA384.HashData(Encoding.UTF8.GetBytes(Rules(folder, name))));
            return $"<link rel=stylesheet href=css/{name}.css integrity='sha384-{hash}'><p class='a b'>";
        }
    }

    [Test]
    [Category("Slow")]
    public void A_stylesheet_that_Vite_names_by_its_hash_keeps_its_bytes()
    {
        var twins = NewTwins("", "css/site.css");
        twins.Write("wwwroot/css/site.css", Rules("../img", "site"));
        twins.Write("client/main.css", Rules("/other", "vite"));
        string[] build = ["build", "client", "--outDir", "../wwwroot/app", "--base", "./", "--emptyOutDir"];
        foreach (var classes in new[] { "a b", "a" })
        {
            twins.Write("client/index.html", $"<link rel=stylesheet href=./main.css><p class='{classes}'>");
            twins.Both(app => Npm.Node(app.Root, "vite/bin/vite.js", build));

            Assert.That(twins.Publish(), Is.EqualTo(new[] { "css/site.css" }), twins.Log);
            Assert.That(twins.With.Files("wwwroot/app/assets").Single(), Does.Match(@"^index-[\w-]{8}\.css$"));
            Assert.That(twins.Log, Does.Contain("in a stylesheet with a hashed name"));
        }
    }

    [Test]
    [Platform(Exclude = "Win")]
    public void A_read_only_source_tree_is_built_and_published()
    {
        var (app, artifacts) = (new App().WithArt(), new Folder("artifacts"));
        string[] publish = ["publish", "--artifacts-path", artifacts.Root, "-o", artifacts.At("out")];

        // The administrator may write anywhere, unless the process gives that right up.
        string[] asUser = Environment.IsPrivilegedProcess ? ["setpriv", "--bounding-set=-dac_override"] : [];
        Command.Must(app.Root, "chmod", "-R", "a-w", ".");
        try
        {
            var log = Command.Must(app.Root, "env", [.. asUser, "dotnet", .. publish, "-warnaserror"]);
            Assert.That(log.Split('\n'), Has.One.Contains("wwwroot/sprites is read-only"));
        }
        finally
        {
            Command.Must(app.Root, "chmod", "-R", "u+w", ".");
        }

        Assert.That(app.Outputs(), Is.Empty);
        Assert.That(artifacts.Files("out/wwwroot/sprites"), Has.Member("icons.css"));
        var sheet = System.Text.RegularExpressions.Regex.Match(artifacts.Text("out/wwwroot/css/site.css"), App.Sheet);
        Assert.That(artifacts.Has("out/wwwroot/" + sheet.Value.TrimEnd(')')), Is.True, sheet.Value);
    }

    private static string Rules(string folder, string edition) =>
        $".a{{background:url({folder}/a.png)}}.b{{background:url({folder}/b.png)}}.{edition}{{color:red}}";

    private static Twins NewTwins(string xml, string linked)
    {
        var twins = new Twins(Filter + xml);
        foreach (var (i, image) in "img/a img/b other/a other/b shared/a shared/b".Split(' ').Index())
            twins.Write($"wwwroot/{image}.png", Picture.Noise(i, 16, 16));
        var links = linked.Split(' ').Select(url => $"<link rel=stylesheet href='/{url}'>");
        twins.Write("Pages/Index.cshtml", $"@page\n{string.Concat(links)}<p class='a'></p><p class='b'></p>");
        return twins;
    }
}
