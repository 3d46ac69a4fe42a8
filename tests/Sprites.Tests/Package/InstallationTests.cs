using System.IO.Compression;

namespace Sprites.Tests.Package;

public class InstallationTests
{
    [Test]
    public void The_package_carries_skia_for_every_platform_and_its_papers()
    {
        using var package = ZipFile.OpenRead(Feed.Package("Sprites.MSBuild"));
        var files = package.Entries.Select(entry => entry.FullName).ToList();
        string[] platforms =
        [
            "linux-arm64",
            "linux-musl-arm64",
            "linux-musl-x64",
            "linux-x64",
            "osx",
            "win-arm64",
            "win-x64",
        ];

        foreach (var library in new[] { "libSkiaSharp", "libHarfBuzzSharp" })
        {
            Assert.That(
                files.Where(file => file.Contains("/native/" + library)).Select(file => file.Split('/')[3]),
                Is.EquivalentTo(platforms)
            );
        }

        Assert.That(
            files,
            Is.SupersetOf(
                new[]
                {
                    "README.md",
                    "LICENSE",
                    "THIRD-PARTY-NOTICES.md",
                    "licenses/SkiaSharp-notices.txt",
                    "buildTransitive/Sprites.MSBuild.targets",
                }
            )
        );
        Assert.That(files, Has.None.StartsWith("lib/"));
        Assert.That(new FileInfo(Feed.Package("Sprites.MSBuild")).Length, Is.LessThan(65_000_000));
        Assert.That(
            files.Where(file => file.Contains("/precompiled/")).Select(file => file.Split('/')[3]),
            Is.SupersetOf(new[] { "linux-x64", "osx-arm64", "win-x64" })
        );

        var notices = File.ReadAllText(Path.Combine(Folder.Checkout, "THIRD-PARTY-NOTICES.md"));
        var libraries = files
            .Where(file => file.EndsWith(".dll", StringComparison.Ordinal))
            .Select(Path.GetFileNameWithoutExtension);
        Assert.That(
            libraries.Where(name => !name.StartsWith("Sprites.", StringComparison.Ordinal) && !notices.Contains(name)),
            Is.Empty
        );
    }

    [TestCase("sprites.js", 4000)]
    [TestCase("sprite-player.js", 3000)]
    public void A_script_keeps_to_its_size(string name, int gzippedBytes)
    {
        using var package = ZipFile.OpenRead(Feed.Package("Sprites.AspNetCore"));
        var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.SmallestSize, leaveOpen: true))
            package.GetEntry("staticwebassets/" + name).Open().CopyTo(gzip);

        Assert.That(packed.Length, Is.LessThanOrEqualTo(gzippedBytes));
        Assert.That(package.Entries.Select(entry => entry.Name), Has.None.Contain("Skia"));
    }
}
