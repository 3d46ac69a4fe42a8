using System.Text;
using System.Text.RegularExpressions;
using Microsoft.Build.Framework;
using Sprites.Protocol;

namespace Sprites.MSBuild;

/// <summary>What the SDK's last build of each referenced web project says of it.</summary>
/// <param name="configurations">The SDK's private items: its public ones lack BuildManifestPath.</param>
internal sealed class ReferencedProjects(ITaskItem[] configurations)
{
    private readonly List<(ITaskItem Item, string BasePath)> projects =
    [
        .. configurations.Select(item => (item, BasePathOf(item))),
    ];

    /// <summary>Their web roots, each with its BasePath.</summary>
    public IEnumerable<ITaskItem> Libraries =>
        projects.Select(project =>
        {
            var root = Items.Of(Path.Combine(FolderOf(project.Item), "wwwroot"));
            root.SetMetadataValueLiteral("BasePath", project.BasePath);
            root.SetMetadataValueLiteral("Catalogs", StatePath(project.Item, "catalogs"));
            root.SetMetadataValueLiteral("IsUnbuilt", IsUnbuilt(project.Item) ? "true" : "");
            return (ITaskItem)root;
        });

    // The WebAssembly project of a Blazor Web App is served from the app's own root, and a library may choose to be.
    private IEnumerable<ITaskItem> Clients => projects.Where(each => each.BasePath == "").Select(each => each.Item);

    /// <summary>Adds the groups that they leave to this project to prune. Returns how many projects have any.</summary>
    public int AddSharedItems(RequestBuilder request)
    {
        var shared = projects
            .Select(project => StatePath(project.Item, Path.Combine(StateFiles.SharedFolder, StateFiles.SharedItems)))
            .Select(Records.ReadOrEmpty)
            .Where(records => records.Length > 0)
            .ToList();
        shared.ForEach(request.AddShared);
        return shared.Count;
    }

    /// <param name="request">Takes them as properties.</param>
    /// <param name="outputPath">Our output folder, relative to a project.</param>
    public void DescribeClients(RequestBuilder request, string outputPath)
    {
        if (!Clients.Any())
            return;

        var files = Clients.SelectMany(client => WrittenFiles.Read(ItemPaths.Full(FolderOf(client), outputPath)).Keys);
        var sprites = new StringBuilder();
        var catalogs = Clients.SelectMany(CatalogsOf).Select(Records.ReadOrEmpty).Select(CatalogFormat.Read);
        foreach (var group in catalogs.OfType<GroupCatalog>())
        {
            foreach (var sprite in group.Sprites)
                sprites.AppendRecord($"{group.Name}/{sprite.Name}", sprite.AppearanceHash);
        }

        request.AddProperty("HasClient", "true");
        request.AddProperty("ClientFiles", string.Join("/", files.Select(Path.GetFileName)));
        request.AddProperty("ClientSprites", sprites.ToString());
    }

    private static string FolderOf(ITaskItem project) => Path.GetDirectoryName(project.GetMetadata("FullPath"));

    // Under SDK 8 it is empty for a project that does not use our package, and which therefore has no state of ours.
    private static string ManifestOf(ITaskItem project) => project.GetMetadata("BuildManifestPath");

    private static bool IsUnbuilt(ITaskItem project) =>
        ManifestOf(project) is { Length: > 0 } path && !File.Exists(path);

    private static string StatePath(ITaskItem project, string path) =>
        ManifestOf(project) is { Length: > 0 } manifest
            ? Path.Combine(Path.GetDirectoryName(manifest), "sprites", path)
            : Path.Combine(FolderOf(project), "obj", "sprites", path);

    private static IEnumerable<string> CatalogsOf(ITaskItem project) =>
        StatePath(project, "catalogs") is var folder && Directory.Exists(folder)
            ? Directory.GetFiles(folder).OrderBy(path => path, StringComparer.Ordinal)
            : [];

    // The manifest can have megabytes, but names the base path at its start. Until it is there, the default holds.
    private static string BasePathOf(ITaskItem project)
    {
        const int charactersToRead = 2000;
        var (manifest, start) = (ManifestOf(project), new char[charactersToRead]);
        if (File.Exists(manifest))
        {
            using var reader = new StreamReader(manifest);
            reader.ReadBlock(start, 0, start.Length);
        }

        return Regex.Match(new string(start), """BasePath"\s*:\s*"([^"]*)""") is { Success: true } found
            ? Regex.Unescape(found.Groups[1].Value).Trim('/')
            : "_content/" + project.GetMetadata("Source");
    }
}
