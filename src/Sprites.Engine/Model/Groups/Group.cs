using Sprites.Engine.Diagnostics;
using Sprites.Engine.Model.Configuration;

namespace Sprites.Engine.Model.Groups;

/// <summary>The sprites that share a sheet, as far as they fit one.</summary>
/// <param name="Name">As it is spelt in files and classes.</param>
/// <param name="CodeName">Its class in C#, distinct from those of the other groups.</param>
/// <param name="Settings">Its own over the project's defaults.</param>
/// <param name="Sprites">In the order of its outputs.</param>
internal sealed record Group(string Name, string CodeName, SettingValues Settings, IReadOnlyList<SpriteRequest> Sprites)
{
    public Origin Origin => (Sprites.Count > 0 ? Sprites : Unused)[0].Origin;

    /// <summary>What its files must say of their authors and licences.</summary>
    public IEnumerable<string> Notices =>
        Sprites.Select(sprite => sprite.Settings.Get(Configuration.Settings.Notice)).OfType<string>().Distinct();

    /// <summary>
    /// What pruning dropped. The editor, the preview and a running app in Development still offer it.
    /// </summary>
    public IReadOnlyList<SpriteRequest> Unused { get; init; } = [];

    /// <summary>A hash of all that its sprites, used or not, are made of. Empty unless it is pruned.</summary>
    public string WholeHash { get; init; } = "";

    /// <summary>False where a referenced project has them, and they are public there.</summary>
    public bool HasTypedNames { get; init; } = true;

    /// <summary>
    /// A set in a library or a client gets no file: the app makes one sheet for all projects. The catalog has the
    /// markup of the few icons that this project uses, so that it works by itself too.
    /// </summary>
    public bool HasNoFiles { get; init; }

    public IReadOnlyList<Linking> Linkings { get; init; } = [];
}

/// <summary>The groups that share a stylesheet, usually one. They are built together or not at all.</summary>
internal sealed record Bundle(string Name, IReadOnlyList<Group> Groups)
{
    public List<Origin> Origins() =>
        [.. Groups.SelectMany(group => group.Sprites).SelectMany(sprite => sprite.Sources).Select(each => each.Origin)];
}
