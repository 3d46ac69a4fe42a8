using Sprites.Engine.Diagnostics;
using Sprites.Engine.Model.Configuration;

namespace Sprites.Engine.Model.Groups;

/// <summary>The sprites that share settings and a name for their files, and a sheet if they fit into one.</summary>
/// <param name="Name">As it is spelt in files and classes.</param>
/// <param name="CodeName">Its class in C#, distinct from those of the other groups.</param>
/// <param name="Settings">Its own settings, and the project's defaults for the rest.</param>
/// <param name="Sprites">In the order of its outputs.</param>
internal sealed record Group(string Name, string CodeName, SettingValues Settings, IReadOnlyList<SpriteRequest> Sprites)
{
    public Origin Origin => (Sprites.Count > 0 ? Sprites : Unused)[0].Origin;

    /// <summary>What its files must say of their authors and licences.</summary>
    public IEnumerable<string> Notices =>
        Sprites.Select(sprite => sprite.Settings.Get(Configuration.Settings.Notice)).OfType<string>().Distinct();

    /// <summary>
    /// The sprites that pruning dropped. The editor, the preview and an app in Development still offer them.
    /// </summary>
    public IReadOnlyList<SpriteRequest> Unused { get; init; } = [];

    /// <summary>A hash of the files and settings of all its sprites, used or not. Empty unless it is pruned.</summary>
    public string UnprunedHash { get; init; } = "";

    /// <summary>False if a referenced project already has public C# names for this group.</summary>
    public bool HasTypedNames { get; init; } = true;

    /// <summary>
    /// True for an icon set in a library or a WebAssembly client, because the app makes one sheet for all its projects.
    /// The catalog then holds the markup of the icons that this project uses, so that the project also works by itself.
    /// </summary>
    public bool HasNoFiles { get; init; }

    /// <summary>Where the source links its icons from the symbol file.</summary>
    public IReadOnlyList<IconLink> IconLinks { get; init; } = [];
}

/// <summary>The groups that share a stylesheet, usually one. They are built together or not at all.</summary>
internal sealed record Bundle(string Name, IReadOnlyList<Group> Groups)
{
    public List<Origin> Origins() =>
        [.. Groups.SelectMany(group => group.Sprites).SelectMany(sprite => sprite.Sources).Select(each => each.Origin)];
}
