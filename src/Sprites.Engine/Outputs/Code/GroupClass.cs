using Sprites.Engine.Files;
using Sprites.Engine.Model.Groups;
using Sprites.Protocol;

namespace Sprites.Engine.Outputs.Code;

/// <summary>
/// The members of a group's class. Each build saves this list beside the code, so that a watcher knows what the running
/// app was compiled with.
/// </summary>
/// <param name="Properties">One for each sprite that has a typed name.</param>
/// <param name="Spares">The fields that stand in for pruned sprites.</param>
/// <param name="Added">The properties that a watcher has appended to a class with such fields.</param>
internal sealed record GroupClass(List<SpriteProperty> Properties, List<SpareField> Spares, List<SpriteProperty> Added)
{
    private const string PropertyRecord = "property";
    private const string SpareRecord = "spare";
    private const string AddedRecord = "added";

    public HashSet<string> Names() =>
        [.. Properties.Concat(Added).Select(property => property.Name), .. Spares.Select(spare => spare.Name)];

    public IEnumerable<string> Body(Group group) =>
        [
            .. Properties.Select(property => property.Code),
            SpareField.Code(Spares, group),
            .. Added.Select(property => property.Code),
        ];

    /// <summary>Reads what <see cref="Save"/> gave. Returns null if the file is missing or damaged.</summary>
    public static GroupClass? Read(string path)
    {
        if (Records.ReadSealed(path) is not { } records)
            return null;

        var byKind = records.ToLookup(record => record[0], record => record[1..]);
        return new GroupClass(
            [.. byKind[PropertyRecord].Select(SpriteProperty.FromFields)],
            [.. byKind[SpareRecord].Select(fields => new SpareField(fields[0], fields[1], fields[2]))],
            [.. byKind[AddedRecord].Select(SpriteProperty.FromFields)]
        );
    }

    public Content Save()
    {
        List<string> lines =
        [
            .. Properties.Select(property => Records.Line([PropertyRecord, .. property.ToFields()])),
            .. Spares.Select(spare => Records.Line(SpareRecord, spare.Name, spare.Id, spare.Classes)),
            .. Added.Select(property => Records.Line([AddedRecord, .. property.ToFields()])),
        ];
        return Content.Of(Records.Seal(lines));
    }
}
