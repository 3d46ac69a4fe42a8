using Sprites.Engine.Diagnostics;

namespace Sprites.Engine.Model.Requests;

/// <summary>What all items of one element in a project file share.</summary>
internal sealed class ItemSource(string type, string projectFile, IReadOnlyDictionary<string, string> metadata)
{
    /// <summary>
    /// The metadata that marks an item of a referenced project. No project file can have this name. Its value is
    /// "public" if that project's typed names are public.
    /// </summary>
    public const string SharedMark = ":shared";

    public string Type => type;

    public string ProjectFile => projectFile;

    /// <summary>Whether a referenced project lists it.</summary>
    public bool IsShared => metadata.ContainsKey(SharedMark);

    public IReadOnlyDictionary<string, string> Metadata => metadata;
}

/// <param name="Spec">A path or a group's name.</param>
/// <param name="Folders">The folders that a wildcard matched.</param>
/// <param name="Source">Type and metadata.</param>
internal sealed record Item(string Spec, string Folders, ItemSource Source)
{
    /// <summary>Where its metadata is written.</summary>
    public Origin Declared => new(Source.ProjectFile) { ItemType = Source.Type, ItemSpec = Spec };

    /// <summary>The line of a list file that named this image.</summary>
    public Origin? ListedAt { get; init; }

    /// <summary>The size and time of its file, if the task has noted them, and otherwise empty.</summary>
    public string Stamp { get; set; } = "";

    public Origin Origin => ListedAt ?? Declared;

    public string? this[string name] =>
        Source.Metadata.TryGetValue(name, out var value) && !string.IsNullOrWhiteSpace(value) ? value.Trim() : null;
}
