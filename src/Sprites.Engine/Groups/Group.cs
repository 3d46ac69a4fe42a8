using Sprites.Engine.Diagnostics;
using Sprites.Engine.Requests;

namespace Sprites.Engine.Groups;

/// <summary>The sprites that share a sheet, as far as they fit one.</summary>
internal sealed record Group(string Name, SettingValues Settings, IReadOnlyList<SpriteRequest> Sprites)
{
    /// <summary>Its class in C#, distinct from those of the other groups.</summary>
    public string CodeName { get; init; } = "";

    public Origin Origin => Sprites[0].Origin;
}

/// <summary>The groups that share a stylesheet, usually one. They are built together or not at all.</summary>
internal sealed record Bundle(string Name, IReadOnlyList<Group> Groups)
{
    public IEnumerable<string> InputFiles(Project project) =>
        Sources()
            .Select(source => source.Path)
            .Concat(
                Groups
                    .SelectMany(group => Outputs.Templates.UserTemplate.Of(group.Settings, project))
                    .Select(template => template.Path)
            );

    public List<Origin> Origins() => [.. Sources().Select(source => source.Origin)];

    private IEnumerable<ImageSource> Sources() =>
        Groups.SelectMany(group => group.Sprites).SelectMany(sprite => sprite.Sources);
}

internal enum SortOrder
{
    Name,
    Size,
    None,
}
