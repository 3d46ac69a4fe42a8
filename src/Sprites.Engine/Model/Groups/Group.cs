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
    public Origin Origin => Sprites[0].Origin;

    public IReadOnlyList<Linking> Linkings { get; init; } = [];
}

/// <summary>The groups that share a stylesheet, usually one. They are built together or not at all.</summary>
internal sealed record Bundle(string Name, IReadOnlyList<Group> Groups)
{
    public List<Origin> Origins() =>
        [.. Groups.SelectMany(group => group.Sprites).SelectMany(sprite => sprite.Sources).Select(each => each.Origin)];
}
