using System.IO.Compression;
using System.Runtime.InteropServices;
using System.Xml.Linq;
using Sprites.Engine.Model.Configuration;
using Sprites.Engine.Model.Images;

namespace Sprites.Tests.Package;

/// <summary>
/// Most tests run the engine within their own process, and so never see how the package loads it and its libraries.
/// These hold the packed engine to the same bytes.
/// </summary>
public class ShippedEngineTests
{
    private Site site;
    private byte[] photoshop;

    [OneTimeSetUp]
    public void BuildInProcess()
    {
        photoshop = File.ReadAllBytes(Path.Combine(Folder.Checkout, "samples/Gallery/Art/controls.psd"));
        site = new Site { Properties = { ["IsWeb"] = "true" } };
        EverySetting.WriteInputs(site, photoshop);
        foreach (var (type, include, metadata) in EverySetting.Items)
            site.Item(type, include, metadata.Split('|'));
        site.Built();
    }

    [Test]
    public void The_project_has_every_setting() =>
        Assert.That(
            EverySetting.Items.SelectMany(item => EverySetting.Pairs(item.Metadata)).Select(pair => pair[0]).Distinct(),
            Is.EquivalentTo(Settings.All.Select(setting => setting.Name))
        );

    [Test]
    public void The_project_has_every_input_format() =>
        Assert.That(
            site.Files("Formats").Select(name => FileFormats.Detect(name, site.Bytes("Formats/" + name))),
            Is.EquivalentTo(FileFormats.All)
        );

    [Test]
    public void The_package_writes_the_same_bytes([Values("precompiled", "portable")] string path)
    {
        var items = EverySetting.Items.Select(item => new XElement(
            item.Type,
            new XAttribute("Include", item.Include),
            EverySetting.Pairs(item.Metadata).Select(pair => new XAttribute(pair[0], pair[1]))
        ));
        var app = new App(new XElement("ItemGroup", items).ToString());
        EverySetting.WriteInputs(app, photoshop);

        var package = new Folder("package");
        ZipFile.ExtractToDirectory(Feed.Package("Sprites.MSBuild"), package.Root);
        Assert.That(package.Has($"tools/engine/precompiled/{Platform()}/SkiaSharp.dll"));
        package.Delete("tools/engine/precompiled");
        string[] portable =
        [
            $"-p:_SpriteEngineFolder={package.At("tools/engine")}",
            $"-p:_SpriteTasks={package.At("tools/task/Sprites.MSBuild.dll")}",
        ];
        app.Generate(["-warnaserror", .. path == "portable" ? portable : []]);
        Assert.That(
            app.Dotnet("msbuild", "-getProperty:_SpriteTasks"),
            Does.Contain($"precompiled/{Platform()}/Sprites.MSBuild.dll")
        );

        Assert.That(app.Outputs(), Is.EqualTo(site.Outputs()).And.Length.GreaterThan(50));
        Assert.That(
            site.Outputs()
                .Where(name =>
                    !app.Bytes("wwwroot/sprites/" + name).SequenceEqual(site.Bytes("wwwroot/sprites/" + name))
                ),
            Is.Empty
        );
        Assert.That(
            app.Text("obj/Debug/net10.0/sprites/wwwroot/css/site.css"),
            Is.EqualTo(site.Served("css/site.css"))
        );
    }

    private static string Platform() =>
        (
            OperatingSystem.IsWindows() ? "win"
            : OperatingSystem.IsMacOS() ? "osx"
            : "linux"
        )
        + "-"
        + RuntimeInformation.ProcessArchitecture.ToString().ToLowerInvariant();
}
