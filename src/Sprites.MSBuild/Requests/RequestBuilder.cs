using System.Collections;
using System.Text;
using Microsoft.Build.Framework;
using Sprites.Protocol;

namespace Sprites.MSBuild;

/// <summary>Writes down all that MSBuild knows and the engine needs. Equal text means an equal request.</summary>
internal sealed class RequestBuilder(string projectFolder, Dictionary<string, string[]> ourFiles)
{
    private const string DefiningProject = "DefiningProjectFullPath";

    // A metadata record starts with its kind, the item type and the defining project. Names and values follow.
    private const int LeadingFields = 3;

    private readonly StringBuilder text = new();
    private readonly HashSet<string> ourNames = new(ourFiles.Keys.Select(Path.GetFileName), WrittenFiles.PathComparer);
    private string[] metadata = [];

    /// <summary>Whether any item so far asks for pruning.</summary>
    public bool Prunes { get; private set; }

    /// <summary>Whether any item may ask for Prune="exact", which also reads referenced projects' source.</summary>
    public bool PrunesExactly { get; private set; }

    public bool MayHaveVectors { get; private set; }

    public void AddProperties(ITaskItem[] properties, string engineStamp)
    {
        AddProperty("Engine", engineStamp);
        foreach (var property in properties)
            AddProperty(property.ItemSpec, property.GetMetadata("Value"));
    }

    public void AddProperty(string name, string value) => text.AppendRecord(RecordKind.Property, name, value);

    /// <summary>Adds the SpriteImage items that are not outputs of ours, with their stamps, and counts them.</summary>
    public int AddImages(ITaskItem[] images)
    {
        var paths = images.Select(item => item.ItemSpec).Where(path => !IsOurs(path)).ToList();
        var stamps = new string[paths.Count];
        var stamping = Task.Run(() => Parallel.For(0, paths.Count, i => stamps[i] = Stamp(paths[i])));
        Add(ItemTypes.Image, images);
        stamping.GetAwaiter().GetResult();
        text.AppendRecord([RecordKind.ImageStamps, .. stamps]);
        return paths.Count;
    }

    /// <summary>Adds the items that are not outputs of ours, and counts them.</summary>
    public int Add(string type, IEnumerable<ITaskItem> items) => items.Count(item => Add(type, item.ItemSpec, item));

    /// <summary>Adds a file or a name with the metadata of an item. It returns false for an output of ours.</summary>
    public bool Add(string type, string spec, ITaskItem item)
    {
        if (IsOurs(spec))
            return false;

        if (!HasLastMetadata(type, item))
        {
            text.AppendRecord(metadata = Metadata(type, item));
            var prune = item.GetMetadata("Prune").Trim().ToUpperInvariant();
            PrunesExactly |= prune == "EXACT" || type == ItemTypes.IconSet;
            Prunes |= prune == "TRUE" || PrunesExactly;
        }

        text.AppendRecord(RecordKind.Item, spec, item.GetMetadata("RecursiveDir"));
        MayHaveVectors |=
            type is ItemTypes.IconSet or ItemTypes.ImageList
            || spec.EndsWith(".svg", StringComparison.OrdinalIgnoreCase);
        return true;
    }

    public void AddAssets(IEnumerable<ServedFile> files)
    {
        (string, string, string)? previous = null;
        foreach (var file in files.Where(file => !IsOurs(file.Spec)))
        {
            var (link, unpublished) = (file.Link == file.Spec ? "" : file.Link, file.IsPublished ? "" : "true");
            if (previous != (link, unpublished, file.Owner))
            {
                previous = (link, unpublished, file.Owner);
                StartFiles(
                    ItemTypes.Asset,
                    [ItemTypes.Link, link, ItemTypes.Unpublished, unpublished, ItemTypes.Owner, file.Owner]
                );
            }

            text.AppendRecord(RecordKind.Item, file.Spec, "");
        }
    }

    /// <summary>Adds the records that the build of a referenced project has written for us.</summary>
    public void AddShared(string records)
    {
        text.Append(records);
        metadata = [];
        (Prunes, PrunesExactly, MayHaveVectors) = (true, true, true);
    }

    /// <summary>Adds the lists of typed names that the builds of referenced libraries have left, and counts them.</summary>
    public int AddLentNames(ITaskItem[] builtProjects)
    {
        var lists = builtProjects
            .Select(project => project.GetMetadata("SpriteSharedFolder"))
            .Where(Directory.Exists)
            .SelectMany(folder => Directory.GetFiles(folder, "*" + StateFiles.LentNamesEnding))
            .Distinct()
            .OrderBy(path => path, StringComparer.Ordinal)
            .ToList();
        AddFiles(ItemTypes.LentNames, lists);
        Prunes |= lists.Count > 0;
        return lists.Count;
    }

    /// <summary>Adds files whose metadata is of no interest.</summary>
    public void AddFiles(string type, IEnumerable<string> paths)
    {
        StartFiles(type);
        foreach (var path in paths.Where(path => !IsOurs(path)))
            text.AppendRecord(RecordKind.Item, path, "");
    }

    public override string ToString() => text.ToString();

    private void StartFiles(string type, params string[] pairs)
    {
        text.AppendRecord([RecordKind.Metadata, type, "", .. pairs]);
        metadata = [];
    }

    private string Stamp(string path)
    {
        try
        {
            return FileStamp.Of(ItemPaths.Full(projectFolder, path));
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException or IOException)
        {
            // The .NET Framework refuses some paths that the engine can read, so this stamp is left to the engine.
            return "";
        }
    }

    private bool IsOurs(string path)
    {
        var name = path.Substring(path.LastIndexOfAny(['/', '\\']) + 1);
        return name == WrittenFiles.FileName
            || (ourNames.Contains(name) && ourFiles.ContainsKey(ItemPaths.Full(projectFolder, path)));
    }

    // Tells whether the last metadata record also fits this item, as it does for all items of one wildcard. Comparing
    // is quicker than making a record for each.
    private bool HasLastMetadata(string type, ITaskItem item)
    {
        var custom = item.CloneCustomMetadata();
        if (metadata.Length != LeadingFields + (2 * custom.Count))
            return false;
        if (metadata[1] != type || metadata[2] != item.GetMetadata(DefiningProject))
            return false;

        for (var i = LeadingFields; i < metadata.Length; i += 2)
        {
            if (!custom.Contains(metadata[i]) || item.GetMetadata(metadata[i]) != metadata[i + 1])
                return false;
        }

        return true;
    }

    private static string[] Metadata(string type, ITaskItem item)
    {
        List<string> fields = [RecordKind.Metadata, type, item.GetMetadata(DefiningProject)];
        var names = new List<string>();
        foreach (DictionaryEntry entry in item.CloneCustomMetadata())
            names.Add((string)entry.Key);
        names.Sort(StringComparer.OrdinalIgnoreCase);
        foreach (var name in names)
        {
            fields.Add(name);
            fields.Add(item.GetMetadata(name));
        }

        return [.. fields];
    }
}
