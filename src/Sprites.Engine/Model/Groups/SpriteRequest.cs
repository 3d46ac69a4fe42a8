using Sprites.Engine.Diagnostics;
using Sprites.Engine.Iconify;
using Sprites.Engine.Model.Configuration;
using Sprites.Engine.Packing;
using Sprites.Engine.Raster;

namespace Sprites.Engine.Model.Groups;

internal sealed record ImageSource(string Path, double Density, Origin Origin)
{
    /// <summary>The file's size and time, if the task has put them into the request, and otherwise empty.</summary>
    public string Stamp { get; init; } = "";

    /// <summary>Which icon is meant, if the file is an icon set.</summary>
    public SetIcon? Icon { get; init; }
}

/// <summary>One sprite, whether an item or a stylesheet asked for it.</summary>
/// <param name="Name">Null for a sprite that only rewritten CSS uses; it gets no class.</param>
/// <param name="Sources">Its file at each density, lowest first.</param>
/// <param name="Settings">Its own settings, and its group's for the rest.</param>
/// <param name="Margins">The clear space around it, in CSS pixels.</param>
internal sealed record SpriteRequest(
    string? Name,
    IReadOnlyList<ImageSource> Sources,
    SettingValues Settings,
    Margins Margins
)
{
    public string? State { get; init; }

    /// <summary>
    /// Whether its margins must lie within the sheet even at the sheet's edge, as a position in percent needs.
    /// </summary>
    public bool KeepsMargins { get; init; }

    public Edges Edges { get; init; } = Edges.Plain;

    /// <summary>Its C# name, if given before pruning so that it does not depend on which sprites are used.</summary>
    public string? CodeName { get; init; }

    /// <summary>Whether a page may show it in a mode that writes its markup into the page, such as Inline.</summary>
    public bool MayBeWrittenOut { get; init; }

    public Origin Origin => Sources[0].Origin;

    public SetIcon? SetIcon => Sources[0].Icon;

    /// <summary>Whether its settings ask for an animation. Only loading tells how many frames there are.</summary>
    public bool MayHaveFrames =>
        Settings.Has(Configuration.Settings.Animation)
        || Settings.Has(Configuration.Settings.FrameColumns)
        || Settings.Has(Configuration.Settings.FrameRows);

    public string Id => State is null ? Name! : $"{Name}~{State}";

    public bool IsPrunedExactly => Name is not null && Settings.Get(Configuration.Settings.Prune) == Pruning.Exact;

    /// <summary>All that decides how it looks and where it goes, except the content of its files.</summary>
    public string Signature
    {
        get
        {
            var sources = string.Join('|', Sources.Select(source => source.Path + Density.Suffix(source.Density)));
            return string.Join(
                '|',
                Name,
                State,
                Margins.ToString(),
                KeepsMargins ? "kept" : "",
                Edges.ToString(),
                sources,
                Settings.Signature
            );
        }
    }
}

/// <summary>A sprite and the group that it goes into.</summary>
internal sealed record GroupEntry(string Group, SpriteRequest Sprite)
{
    public string Key => Group.ToUpperInvariant() + "|" + Sprite.Signature;
}
