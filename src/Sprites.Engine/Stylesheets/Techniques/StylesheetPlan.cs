using Sprites.Engine.Model.Groups;
using Sprites.Engine.Stylesheets.IconFonts;
using Sprites.Engine.Stylesheets.Offsets;
using Sprites.Engine.Stylesheets.Reach;

namespace Sprites.Engine.Stylesheets.Techniques;

/// <summary>
/// All that will change in the stylesheets. Only the positions in sheets and view files are missing, since those are
/// not packed yet.
/// </summary>
internal sealed record StylesheetPlan(
    List<StyleReader> Stylesheets,
    List<Patch> Patches,
    List<GroupEntry> Entries,
    List<ViewFileRequest> Views
)
{
    public static readonly StylesheetPlan Empty = new([], [], [], []);

    public StylesheetSelection? Selection { get; init; }

    /// <summary>Null unless SpriteOptimize acts on this build.</summary>
    public FontPlan? Fonts { get; init; }
}
