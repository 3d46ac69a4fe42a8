using System.IO.Compression;

namespace Sprites.Tests.Package;

public class InstallationTests
{
    [Test]
    public void The_package_carries_skia_for_every_platform_and_its_papers()
    {
        using var package = ZipFile.OpenRead(Feed.Package("Sprites.MSBuild"));
        var files = package.Entries.Select(entry => entry.FullName).ToList();
        string[] platforms = ["linux-arm64", "linux-musl-arm64", "linux-musl-x64", "linux-x64", "osx", "win-arm64", "win-x64"];

        Assert.That(files.Where(file => file.Contains("/native/libSkiaSharp")).Select(file => file.Split('/')[3]), Is.EquivalentTo(platforms));
        Assert.That(files, Is.SupersetOf(new[] { "README.md", "LICENSE", "THIRD-PARTY-NOTICES.md", "buildTransitive/Sprites.MSBuild.targets" }));
        Assert.That(files, Has.None.StartsWith("lib/"));
        Assert.That(new FileInfo(Feed.Package("Sprites.MSBuild")).Length, Is.LessThan(50_000_000));

        var notices = File.ReadAllText(Path.Combine(Folder.Checkout, "THIRD-PARTY-NOTICES.md"));
        var libraries = files.Where(file => file.EndsWith(".dll", StringComparison.Ordinal)).Select(Path.GetFileNameWithoutExtension);
        Assert.That(libraries.Where(name => !name.StartsWith("Sprites.", StringComparison.Ordinal) && !notices.Contains(name)), Is.Empty);
    }

    [Test]
    public void A_project_can_import_a_clone_instead()
    {
        var clone = new Folder("clone");
        foreach (var file in Command.Must(Folder.Checkout, "git", "ls-files", "-co", "--exclude-standard").Split('\n', StringSplitOptions.TrimEntries))
        {
            if (File.Exists(Path.Combine(Folder.Checkout, file)))
                clone.Write(file, File.ReadAllBytes(Path.Combine(Folder.Checkout, file)));
        }

        var app = new App($"<Import Project='{clone.At("Sprites.FromSource.props")}' />{App.Icons}", package: null).WithArt();
        app.Write("Icons/arrows/up.png", Picture.Marked(5));
        app.Dotnet("publish", "-o", "bin/out");

        Assert.That(app.Text("bin/out/wwwroot/css/site.css"), Does.Contain("../sprites/sprite.png"));
        Assert.That(app.Text("bin/out/wwwroot/sprites/icons.css"), Does.Contain(".icons-arrows-up"));
        Assert.That(app.Files("bin/out"), Has.None.Contain("Skia").And.None.Contain("Sprites."));
    }
}
