using System.Reflection;
using Sprites.Protocol;

namespace Sprites.AspNetCore.Catalogs;

/// <summary>A group's record of the <see cref="CatalogFormat"/>, and its sprites.</summary>
internal sealed class GroupEntry
{
    private readonly string[] fields;

    public GroupEntry(List<string[]> records)
    {
        (Records, fields) = (records, records[0]);
        Sprites =
        [
            .. records
                .Where(record => record[0] == CatalogFormat.Sprite)
                .Select(record => new SpriteEntry(this, record)),
        ];
    }

    public List<string[]> Records { get; }

    public string Name => fields[1];

    /// <summary>Empty for the app's own.</summary>
    public string Library => fields[2];

    public string StylesheetUrl => fields[3];

    public string SheetUrl => fields[4];

    /// <summary>Empty unless denser displays get another sheet.</summary>
    public string SheetMedia => fields[5];

    /// <summary>Empty unless a Debug build has dropped some of its sprites.</summary>
    public string WholeHash => fields.ElementAtOrDefault(7) ?? "";

    public string MarkupKinds => fields.ElementAtOrDefault(8) ?? "";

    /// <summary>Null if a server has sent it.</summary>
    public Assembly? Assembly { get; init; }

    public List<SpriteEntry> Sprites { get; }
}
