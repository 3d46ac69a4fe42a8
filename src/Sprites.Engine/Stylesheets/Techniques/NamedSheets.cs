using Sprites.Engine.Collecting;
using Sprites.Engine.Diagnostics;
using Sprites.Engine.Model.Configuration;
using Sprites.Engine.Model.Groups;
using Sprites.Engine.Stylesheets.Reading;

namespace Sprites.Engine.Stylesheets.Techniques;

/// <summary>
/// If a project sets the name, place or format of a group's sheet, or asks for other outputs of it, something else may
/// rely on that file. So the sheet keeps all of the group's images, even those that the stylesheets show as views.
/// </summary>
internal static class NamedSheets
{
    public static IEnumerable<GroupEntry> Entries(IEnumerable<ImageUse> uses, GroupTable table) =>
        from use in uses
        where use is { HasOffset: false, IsImageValue: true, Declaration.IsCustom: false }
        where use.Stylesheet.WhyUnchanged is null
        from sprite in use.Image.Sprites
        let settings = table.SettingsOf(sprite.Group)
        where sprite.Technique is Technique.Auto or Technique.Offset && IsNamed(settings) && Fits(sprite, settings)
        let source = new ImageSource(sprite.File.Path, sprite.SheetDensity, sprite.Origin)
        let padding = sprite.PaddingIn(settings)
        select new GroupEntry(sprite.Group, new SpriteRequest(null, [source], SettingValues.Empty, padding));

    private static bool IsNamed(SettingValues settings) =>
        settings.Has(Settings.SheetLocation)
        || settings.Has(Settings.SheetFileName)
        || settings.Has(Settings.Format)
        || settings.HasTemplates
        || settings.Get(Settings.Outputs).Any(kind => kind is not (OutputKind.Css or OutputKind.None));

    private static bool Fits(SpriteReference sprite, SettingValues settings) =>
        new Report().Try(sprite.Origin, () => sprite.Facts) is { IsAnimated: false, WouldLose: null } facts
        && Math.Max(facts.Width, facts.Height) <= settings.Get(Settings.MaxSize)
        && (sprite.IsMarked || !Screening.IsLarge(facts));
}
