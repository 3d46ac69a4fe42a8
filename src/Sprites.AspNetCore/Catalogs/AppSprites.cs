using System.Reflection;

namespace Sprites.AspNetCore.Catalogs;

/// <summary>
/// All sprites of the app and its libraries. They are read on first use, and again after a change.
/// </summary>
internal sealed class AppSprites
{
    private readonly Func<Assembly[]> loadedAssemblies;
    private readonly List<GroupEntry> fetched = [];
    private Snapshot? snapshot;

    public AppSprites(Func<Assembly[]> loadedAssemblies)
    {
        this.loadedAssemblies = loadedAssemblies;
        Pruned = new PrunedSprites(this);
        Names = new NameResolver(this);
    }

    /// <summary>Raised in the browser when the server has sent a group.</summary>
    public event Action? GroupFetched;

    /// <summary>This is static, not a service, so that an app needs no line of set-up. Only tests replace it.</summary>
    public static AppSprites Current { get; set; } = new(AppDomain.CurrentDomain.GetAssemblies);

    public PrunedSprites Pruned { get; }

    public NameResolver Names { get; }

    public List<GroupEntry> Groups => Latest.Index.Groups;

    private Snapshot Latest => snapshot is { Catalogs.AreStale: false } known ? known : Read();

    /// <summary>The sprite of this name or typed name, if the build has kept it.</summary>
    public SpriteEntry? Find(string name) =>
        Search(index => index.Sprite(name)) ?? (WithoutLibrary(name) is { } inApp ? Find(inApp) : null);

    public GroupEntry? FindGroup(string name) => Search(index => index.Group(name));

    /// <summary>
    /// There may be two, since a server and its WebAssembly client can each have a part of one group.
    /// </summary>
    public IEnumerable<string> StylesheetsOf(GroupEntry group) =>
        Groups
            .Where(each =>
                each.Library == group.Library && each.Name.Equals(group.Name, StringComparison.OrdinalIgnoreCase)
            )
            .Select(each => each.Catalog.StylesheetUrl)
            .Where(url => url.Length > 0)
            .Distinct();

    /// <summary>
    /// The name without the library that it names, or null if it names none. A library may leave it to the app to
    /// prune and ship a group. Its code still asks for those sprites as the library's, but they are the app's.
    /// </summary>
    public string? WithoutLibrary(string name)
    {
        var libraryClassAt = name.IndexOf(SpriteIndex.LibraryClassPrefix, StringComparison.Ordinal);
        if (libraryClassAt > 0)
            return name[..libraryClassAt];
        return name.Split('/') is [var library, var group, var sprite] && FindGroup($"{library}/{group}") is not null
            ? $"{group}/{sprite}"
            : null;
    }

    /// <summary>This takes no lock, so it is only for the browser, which has one thread.</summary>
    public void AddFetched(GroupEntry group)
    {
        fetched.Add(group);
        snapshot = null;
        GroupFetched?.Invoke();
    }

    // What is not found may be in an assembly that has been loaded since the catalogs were read.
    private T? Search<T>(Func<SpriteIndex, T?> find)
        where T : class
    {
        var known = Latest;
        if (find(known.Index) is { } found)
            return found;
        return known.Catalogs.AssemblyCount == loadedAssemblies().Length ? null : find(Read().Index);
    }

    private Snapshot Read()
    {
        var catalogs = new AssemblyCatalogs(loadedAssemblies);
        return snapshot = new Snapshot(catalogs, new SpriteIndex(catalogs.Groups.Concat(fetched)));
    }

    private sealed record Snapshot(AssemblyCatalogs Catalogs, SpriteIndex Index);
}
