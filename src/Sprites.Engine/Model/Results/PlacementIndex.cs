using Sprites.Engine.Model.Groups;

namespace Sprites.Engine.Model.Results;

/// <summary>Finds the placement of each image that a stylesheet names.</summary>
internal sealed class PlacementIndex
{
    private readonly Dictionary<string, Placement> byKey = [];
    private readonly Dictionary<string, Address> firstOfGroup = new(StringComparer.OrdinalIgnoreCase);

    public PlacementIndex(IEnumerable<Placement> placements)
    {
        foreach (var placement in placements)
        {
            byKey[placement.Key] = placement;
            firstOfGroup.TryAdd(placement.Key[..placement.Key.IndexOf('|')], placement.Address);
        }
    }

    public Placement this[GroupEntry entry] => byKey[entry.Key];

    /// <summary>Null for an image that turned out to be damaged.</summary>
    public Placement? In(ViewFileRequest file, string path) => byKey.GetValueOrDefault(file.KeyOf(path));

    public Address? FirstOf(string group) => firstOfGroup.GetValueOrDefault(group);
}
