using System.IO.Compression;
using System.Xml.Linq;

namespace Sprites.Tests.Docs;

/// <summary>The READMEs, licences and notices in our packages, and in those that users pack with our icons.</summary>
public class PackagePaperTests
{
    private const string Notices = "ICON-NOTICES.txt";
    private const string Net8 = "<PropertyGroup><TargetFramework>net8.0</TargetFramework></PropertyGroup>";

    [TestCase("Sprites.MSBuild")]
    [TestCase("Sprites.AspNetCore")]
    [TestCase("Sprites.Icons.Lucide", Category = "Slow")]
    public void A_package_has_a_readme_that_stands_alone(string id)
    {
        var readme = Read(Packed(id), Metadata(id, "readme"));

        Assert.That(readme, Does.StartWith($"# {id}").And.Contain("```"));
        Assert.That(Manual.RelativeLinks(readme), Is.Empty);
    }

    [Test]
    public void The_build_package_has_each_licence_text_that_its_notices_name()
    {
        var package = Packed("Sprites.MSBuild");
        var notices = Read(package, Metadata("Sprites.MSBuild", "license"));
        var named = Manual.Code(notices).Where(code => code.StartsWith("licenses/", StringComparison.Ordinal));
        using var zip = ZipFile.OpenRead(package);
        var texts = zip.Entries.Where(entry => entry.FullName.StartsWith("licenses/", StringComparison.Ordinal));

        Assert.That(texts.Select(text => text.FullName), Is.EquivalentTo(named.Distinct()));
        Assert.That(texts.Select(text => text.Length), Has.All.GreaterThan(1000));
        Assert.That(Read(package, "licenses/SkiaSharp-notices.txt"), Does.Contain("libpng").And.Contain("Google Inc."));
        Assert.That(Read(package, "licenses/HarfBuzzSharp-notices.txt"), Does.Contain("Old MIT"));
    }

    [TestCase("Sprites.MSBuild")]
    [TestCase("Sprites.AspNetCore")]
    public void A_package_of_our_code_has_our_licence(string id) =>
        Assert.That(Read(Packed(id), "LICENSE"), Is.EqualTo(Manual.Text("LICENSE")));

    [Test]
    [Category("Slow")]
    public void An_icon_package_has_the_notice_of_its_set() =>
        Assert.That(
            Read(Packed("Sprites.Icons.Lucide"), Metadata("Sprites.Icons.Lucide", "license")),
            Does.Contain("Lucide Contributors").And.Contain("ISC")
        );

    [Test]
    [Category("Slow")]
    public void A_packed_library_has_the_notices_of_its_sets_and_of_those_that_it_inherits()
    {
        var lowest = Library("Lowest", Net8 + IconPackages.Reference("Lucide"));
        var lower = Library(
            "Lower",
            $"{Net8}<ItemGroup><ProjectReference Include='{lowest.ProjectFile}' /></ItemGroup>"
        );
        var library = Library(
            "Upper",
            $"""
            <PropertyGroup><TargetFramework /><TargetFrameworks>net8.0;net10.0</TargetFrameworks></PropertyGroup>
            <ItemGroup>
              <ProjectReference Include="{lower.ProjectFile}" />
              <SpriteIconSet Include="{Npm.At("@iconify-json/bi/icons.json")};own/icons.json" />
              <SpriteGroup Include="own" Notice="The test's own; 100% free" />
            </ItemGroup>
            """
        );
        library.Write(
            "own/icons.json",
            """
            {"prefix":"own","info":{"name":"Own","author":{"name":"Test"},"license":{"title":"Zlib"}},
             "icons":{"dot":{"body":"<circle r='4'/>"}}}
            """
        );
        library.Write("own/LICENSE.md", "The whole text; with $(marks) and *stars*");
        library.Write("Names.cs", """class Names { public string[] All = ["lucide/bell", "bi/bell", "own/dot"]; }""");

        var notices = Read(Pack(library, "Upper"), Notices);
        library.Delete("bin/feed");

        Assert.That(Read(Pack(library, "Upper", "--no-build"), Notices), Is.EqualTo(notices));
        Assert.That(
            notices,
            Does.Contain("Lucide Contributors")
                .And.Contain("The Bootstrap Authors")
                .And.Contain("Zlib")
                .And.Contain("The test's own; 100% free")
                .And.Contain(library.Text("own/LICENSE.md"))
        );
    }

    [Test]
    [Category("Slow")]
    public void A_packed_library_without_a_set_has_no_notices()
    {
        using var package = ZipFile.OpenRead(Pack(Library("Plain", App.Icons).WithArt(), "Plain"));

        Assert.That(package.Entries.Select(entry => entry.Name), Has.Member("icons.css").And.No.Member(Notices));
    }

    private static App Library(string name, string xml) => new(xml, ".Razor", name, "Sprites.AspNetCore");

    private static string Pack(App library, string name, params string[] more)
    {
        library.Dotnet(["pack", "-o", "bin/feed", "-p:PackageVersion=1.0.0-test", "-warnaserror", .. more]);
        return library.At($"bin/feed/{name}.1.0.0-test.nupkg");
    }

    private static string Packed(string id)
    {
        if (id == "Sprites.Icons.Lucide")
            IconPackages.Reference("Lucide");
        return Feed.Package(id);
    }

    private static string Metadata(string id, string name) =>
        XElement.Parse(Read(Packed(id), id + ".nuspec")).Descendants().Single(tag => tag.Name.LocalName == name).Value;

    private static string Read(string package, string path)
    {
        using var zip = ZipFile.OpenRead(package);
        Assert.That(zip.Entries.Select(entry => entry.FullName), Has.Member(path));
        using var reader = new StreamReader(zip.GetEntry(path).Open());
        return reader.ReadToEnd().ReplaceLineEndings("\n");
    }
}
