using System.Reflection;
using Sprites.Protocol;

namespace Sprites.AspNetCore.Catalogs;

/// <summary>The catalogs that the app's assemblies had at one moment.</summary>
internal sealed class AssemblyCatalogs
{
    private readonly Dictionary<string, DateTime> folderTimes = [];

    public AssemblyCatalogs(Func<Assembly[]> loadedAssemblies)
    {
        // .NET loads a library only when its code first runs, which never happens to one that has only images.
        var libraries = loadedAssemblies().Where(MayHaveSprites).SelectMany(BuildMetadata.Libraries);
        foreach (var library in libraries.Distinct())
            Load(library);

        var assemblies = loadedAssemblies();
        AssemblyCount = assemblies.Length;
        Groups = [.. assemblies.Where(MayHaveSprites).SelectMany(GroupsIn)];
    }

    public List<GroupEntry> Groups { get; }

    /// <summary>How many assemblies were loaded, with or without sprites.</summary>
    public int AssemblyCount { get; }

    /// <summary>Whether a build under dotnet watch has written a catalog since.</summary>
    public bool AreStale =>
        Environments.IsWatched && folderTimes.Any(folder => Directory.GetLastWriteTimeUtc(folder.Key) != folder.Value);

    private static bool MayHaveSprites(Assembly assembly) => !assembly.IsDynamic;

    private static void Load(string library)
    {
        try
        {
            Assembly.Load(library);
        }
        catch (Exception error) when (error is IOException or BadImageFormatException)
        {
            // A reference may have been trimmed away, or be needed only by the compiler.
        }
    }

    private static IEnumerable<string> CatalogResources(Assembly assembly)
    {
        foreach (var name in assembly.GetManifestResourceNames())
        {
            if (!name.StartsWith(CatalogFormat.ResourcePrefix, StringComparison.Ordinal))
                continue;
            using var reader = new StreamReader(assembly.GetManifestResourceStream(name)!);
            yield return reader.ReadToEnd();
        }
    }

    private IEnumerable<GroupEntry> GroupsIn(Assembly assembly) =>
        (WatchedCatalogFiles(assembly) ?? CatalogResources(assembly))
            .Select(CatalogFormat.Read)
            .OfType<GroupCatalog>()
            .Select(catalog => new GroupEntry(catalog) { Assembly = assembly });

    // dotnet watch does not reload an assembly's resources, so under it we read the files that they were made from.
    private IEnumerable<string>? WatchedCatalogFiles(Assembly assembly)
    {
        if (!Environments.IsWatched || BuildMetadata.CatalogFolder(assembly) is not { } folder)
            return null;
        if (!Directory.Exists(folder))
            return null;

        folderTimes[folder] = Directory.GetLastWriteTimeUtc(folder);
        return Directory.GetFiles(folder, "*.txt").Select(Records.ReadOrEmpty);
    }
}
