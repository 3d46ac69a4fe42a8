using System.Collections.Concurrent;
using System.Reflection;
using Sprites.Protocol;

namespace Sprites.AspNetCore.Catalogs;

/// <summary>A group that the running app knows.</summary>
internal sealed class GroupEntry
{
    public GroupEntry(GroupCatalog catalog)
    {
        Catalog = catalog;
        Sprites = catalog.Sprites.ConvertAll(record => new SpriteEntry(this, record));
    }

    public GroupCatalog Catalog { get; }

    public List<SpriteEntry> Sprites { get; }

    /// <summary>The assembly that has its catalog. Null if the catalog came from a server or from the engine.</summary>
    public Assembly? Assembly { get; init; }

    /// <summary>The sheets that <see cref="SheetContent.Embed"/> has read, by their URLs. Null if not found.</summary>
    public ConcurrentDictionary<string, string?> DataUrls { get; } = [];

    public string Name => Catalog.Name;

    /// <summary>Empty for a group of the app itself.</summary>
    public string Library => Catalog.Library;

    /// <summary>Whether a Debug build dropped some of its sprites, which can still be had in Development.</summary>
    public bool HasPrunedSprites => Catalog.UnprunedHash.Length > 0;
}
