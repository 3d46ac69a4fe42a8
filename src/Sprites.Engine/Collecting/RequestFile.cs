using Sprites.Engine.Files;
using Sprites.Engine.Model.Requests;
using Sprites.Protocol;

namespace Sprites.Engine.Collecting;

/// <summary>Reads the request that the task saved in the state folder.</summary>
internal static class RequestFile
{
    public static BuildRequest Read(string stateFolder, bool namesOnly)
    {
        var properties = new Dictionary<string, string>();
        var items = new List<Item>();
        ItemSource? source = null;
        foreach (var record in File.ReadLines(Path.Combine(stateFolder, StateFiles.Request)).Select(Records.Fields))
        {
            switch (record[0])
            {
                case RecordKind.Property:
                    properties[record[1]] = record[2];
                    break;
                case RecordKind.Metadata:
                    source = new ItemSource(record[1], record[2], Pairs(record[3..]));
                    break;
                case RecordKind.Item:
                    items.Add(new Item(record[1], record[2], source!));
                    break;
                case RecordKind.ImageStamps:
                    for (var i = 1; i < record.Length; i++)
                        items[^i].Stamp = record[^i];
                    break;
            }
        }

        // If obj lies within the project, the project's folder is writable, and the test is not needed.
        var project = new Project(properties, stateFolder, namesOnly);
        if (!namesOnly && Paths.Below(project.Folder, stateFolder) is null && Disk.IsReadOnly(project.OutputFolder))
            properties["IsReadOnly"] = "true";
        return new BuildRequest(project, items);
    }

    private static Dictionary<string, string> Pairs(string[] fields)
    {
        var pairs = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        for (var i = 0; i + 1 < fields.Length; i += 2)
            pairs[fields[i]] = fields[i + 1];
        return pairs;
    }
}
