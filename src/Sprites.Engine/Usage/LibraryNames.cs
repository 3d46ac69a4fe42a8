using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using Sprites.Engine.Files;
using Sprites.Engine.Model.Requests;
using Sprites.Protocol;

namespace Sprites.Engine.Usage;

/// <summary>The sprites of referenced libraries, from the catalogs that their builds wrote.</summary>
internal sealed class LibraryNames
{
    public LibraryNames(BuildRequest request, InputFiles inputs)
    {
        var libraries = request
            .OfType(ItemTypes.Library)
            .Where(item => item["BasePath"] != "_content/Sprites.AspNetCore");
        foreach (var library in libraries)
        {
            var root = request.Project.FullPath(library.Spec);
            IsComplete &= library["IsUnbuilt"] is null;
            var catalogs = library["Catalogs"] is { } folder
                ? inputs.List(folder).Select(inputs.ReadTextOrEmpty)
                : inputs
                    .List(Path.Combine(Path.GetDirectoryName(root)!, "lib"))
                    .SelectMany(inputs.List)
                    .Where(path => path.EndsWith(".dll", StringComparison.OrdinalIgnoreCase))
                    .SelectMany(CatalogsIn);
            foreach (var catalog in catalogs.Select(CatalogFormat.Read).OfType<GroupCatalog>())
                Add(catalog);
        }
    }

    /// <summary>Both as icons/home and as Library/icons/home.</summary>
    public HashSet<string> Sprites { get; } = new(StringComparer.OrdinalIgnoreCase);

    public HashSet<string> Groups { get; } = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>False while a library has not been built, or cannot be read.</summary>
    public bool IsComplete { get; private set; } = true;

    private void Add(GroupCatalog group)
    {
        Groups.UnionWith([group.Name, $"{group.Library}/{group.Name}"]);
        foreach (var sprite in group.Sprites)
            Sprites.UnionWith([$"{group.Name}/{sprite.Name}", $"{group.Library}/{group.Name}/{sprite.Name}"]);
    }

    private List<string> CatalogsIn(string assembly)
    {
        try
        {
            using var file = new PEReader(File.OpenRead(assembly));
            var metadata = file.GetMetadataReader();
            var start = file.PEHeaders.CorHeader!.ResourcesDirectory.RelativeVirtualAddress;
            return
            [
                .. from resource in metadata.ManifestResources.Select(metadata.GetManifestResource)
                where metadata.StringComparer.StartsWith(resource.Name, CatalogFormat.ResourcePrefix)
                select TextOf(file.GetSectionData(start + (int)resource.Offset).GetReader()),
            ];
        }
        catch (Exception error) when (error is IOException or BadImageFormatException or InvalidOperationException)
        {
            IsComplete = false;
            return [];
        }

        static string TextOf(BlobReader resource) => resource.ReadUTF8(resource.ReadInt32());
    }
}
