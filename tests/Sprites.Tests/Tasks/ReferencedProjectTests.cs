using Microsoft.Build.Framework;
using Sprites.Protocol;

namespace Sprites.Tests.Tasks;

/// <summary>What the request tells of referenced projects.</summary>
[Parallelizable(ParallelScope.All)]
public class ReferencedProjectTests
{
    private const string Manifest = "obj/Debug/staticwebassets.build.json";

    [Test]
    public void A_library_has_the_base_path_of_its_last_build_and_a_client_has_its_files_named()
    {
        var (built, unbuilt, client) = (new Folder("Built"), new Folder("Unbuilt"), new Folder("Client"));
        built.Write(Manifest, """{ "Version": 1, "BasePath": "/caf\u00e9/", "Assets": [{ "BasePath": "no" }] }""");
        client.Write(Manifest, """{"BasePath":"/"}""");
        client.Write($"wwwroot/sprites/{WrittenFiles.FileName}", Records.Line(WrittenFiles.Entry, "icons.png", "hash"));
        var project = new TaskProject().WithArt();
        project.Customise = task =>
            task.Projects = [.. new[] { built, unbuilt, client }.Select(each => Reference(project, each))];

        var request = project.Built().Request;
        Assert.That(
            request.OfType(ItemTypes.Library).Select(item => (item.Spec, item["BasePath"], item["IsUnbuilt"])),
            Is.EqualTo(
                new[]
                {
                    (built.At("wwwroot"), "café", null),
                    (unbuilt.At("wwwroot"), "_content/Unbuilt", "true"),
                    (client.At("wwwroot"), null, null),
                }
            )
        );
        Assert.That(project.Outputs(), Has.Member("icons.server.png").And.No.Member("icons.png"));
    }

    [Test]
    public void The_source_of_a_referenced_project_counts_as_use_but_not_its_libraries_or_outputs()
    {
        var (library, tool) = (new Folder("Lib"), new Folder("Tool"));
        library.Write("Parts/Card.razor", "icons/home");
        const string Others = "obj/a.cs bin/a.json node_modules/a.js .git/a.md wwwroot/lib/a.js out/a.css a.txt";
        foreach (var file in Others.Split(' '))
            library.Write(file, "icons/user");
        library.Write($"out/{WrittenFiles.FileName}", "");
        tool.Write("a.cs", "icons/user");
        var project = new TaskProject { ImageMetadata = ["Group=icons", "Prune=exact"] }.WithArt();
        var toolReference = project.Item(tool.At("a.csproj"), "ReferenceOutputAssembly=false");
        project.Customise = task => task.References = [Reference(project, library), toolReference];

        var css = project.Built().Text("wwwroot/sprites/icons.css");
        Assert.That(project.Requested(ItemTypes.ReferencedSource), Is.EqualTo(new[] { library.At("Parts/Card.razor") }));
        Assert.That(css, Does.Contain(".icons-home").And.Not.Contain(".icons-user"));
    }

    private static ITaskItem Reference(TaskProject project, Folder other) =>
        project.Item(
            other.At("a.csproj"),
            "Source=" + Path.GetFileName(other.Root),
            "BuildManifestPath=" + other.At(Manifest)
        );
}
