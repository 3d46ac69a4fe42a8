using Sprites.Engine.Css.Values;
using Sprites.Engine.Model.Configuration;
using Sprites.Engine.Model.Groups;
using Sprites.Engine.Model.Results;
using Sprites.Engine.Text;

namespace Sprites.Engine.Outputs.Classes;

/// <summary>A packed group with the names and CSS values that all of its outputs share.</summary>
internal sealed class GroupStyles(PackedGroup packed)
{
    public PackedGroup Packed => packed;

    public Group Group => packed.Group;

    public SettingValues Settings => packed.Group.Settings;

    public ClassNames Names { get; } = new(packed.Group);

    public Units Units { get; } = packed.Group.Settings.Units;

    /// <summary>
    /// The size for a class that names none. It is the one nearest to the size of the images themselves.
    /// </summary>
    public SizeStep? PlainSize { get; } =
        packed.Plan.Sizes.Count == 0
            ? null
            : packed.Plan.Sizes.Where(size => size.Index == 0).MinBy(size => Math.Abs(size.Factor - 1));

    /// <summary>The C# name of each named sprite. A state that is a pseudo-class has none.</summary>
    public string?[] CodeNames => field ??= MakeCodeNames();

    /// <summary>False if pruning has left nothing, or the app is to make the sheet.</summary>
    public bool HasFiles => packed.Named.Count > 0 && !Group.HasNoFiles;

    public SpriteStyle StyleOf(PlacedSprite placed, SizeStep? size) => new(placed, size, Settings, Units);

    public SpriteStyle StyleOf(PlacedSprite placed) => StyleOf(placed, PlainSize);

    public string SelectorOf(string name, string? state, SizeStep? size, string suffix = "")
    {
        if (size is null)
            return Names.SelectorOf(name + suffix, state);
        var sized = Names.SelectorOf($"{name}-{size.Name}{suffix}", state);
        return size.Name == PlainSize!.Name ? $"{Names.SelectorOf(name + suffix, state)}, {sized}" : sized;
    }

    private string?[] MakeCodeNames()
    {
        var members = Identifiers.MembersOf(Group.CodeName);
        return
        [
            .. packed
                .Named.Select(placed => placed.Sprite)
                .Select(sprite =>
                    sprite.State is not null && ClassNames.IsPseudoClass(sprite.State)
                        ? null
                        : members.Take(
                            (sprite.Name == sprite.Request.Name ? sprite.Request.CodeName : null)
                                ?? Identifiers.Pascal(sprite.Id)
                        )
                ),
        ];
    }
}
