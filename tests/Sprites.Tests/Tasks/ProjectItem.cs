using System.Collections;
using Microsoft.Build.Framework;

namespace Sprites.Tests.Tasks;

/// <summary>An item of a project. MSBuild's own class would take its path as relative to the current folder.</summary>
/// <param name="projectFile">The project that defines it.</param>
/// <param name="spec">What it includes.</param>
/// <param name="metadata">Each is written as Name=value. Of two with one name, the last counts.</param>
internal sealed class ProjectItem(string projectFile, string spec, params string[] metadata) : ITaskItem
{
    private readonly Dictionary<string, string> custom = metadata
        .Select(pair => pair.Split('=', 2))
        .Reverse()
        .DistinctBy(pair => pair[0])
        .ToDictionary(pair => pair[0], pair => pair[1], StringComparer.OrdinalIgnoreCase);

    public string ItemSpec { get; set; } = spec;

    public ICollection MetadataNames => custom.Keys;

    public int MetadataCount => custom.Count;

    public string GetMetadata(string metadataName) =>
        metadataName switch
        {
            "FullPath" => Path.GetFullPath(ItemSpec, Path.GetDirectoryName(projectFile)),
            "DefiningProjectFullPath" => projectFile,
            _ => custom.GetValueOrDefault(metadataName, ""),
        };

    public void SetMetadata(string metadataName, string metadataValue) => custom[metadataName] = metadataValue;

    public void RemoveMetadata(string metadataName) => custom.Remove(metadataName);

    public void CopyMetadataTo(ITaskItem destinationItem)
    {
        foreach (var (name, value) in custom)
            destinationItem.SetMetadata(name, value);
    }

    public IDictionary CloneCustomMetadata() => new Dictionary<string, string>(custom, custom.Comparer);
}
