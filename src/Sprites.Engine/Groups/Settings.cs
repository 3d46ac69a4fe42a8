using Sprites.Engine.Css.Values;
using Sprites.Engine.Outputs;
using Sprites.Engine.Packing;
using Sprites.Engine.Raster;
using Sprites.Engine.Sheets;
using static Sprites.Engine.Groups.ValueKinds;

namespace Sprites.Engine.Groups;

/// <summary>Every setting. docs/settings.md explains each, and a test keeps the two in step.</summary>
internal static class Settings
{
    private static readonly Dictionary<string, Setting> ByName = new(StringComparer.OrdinalIgnoreCase);

    public static readonly Setting<string?> Group = ForImage("Group", "sprite", ValueKinds.Text);
    public static readonly Setting<string?> Name = ForImage("Name", null, ValueKinds.Text);
    public static readonly Setting<Margins> Padding = ForImage("Padding", "2", ValueKinds.Padding);

    public static readonly Setting<Layout> Layout = ForGroup("Layout", "packed", Choice(
        ("binary-tree", Packing.Layout.Packed),
        ("smart", Packing.Layout.Packed),
        ("jim-scott", Packing.Layout.Packed),
        ("try-all", Packing.Layout.Packed),
        ("top-down", Packing.Layout.Vertical),
        ("left-right", Packing.Layout.Horizontal)));
    public static readonly Setting<int> Columns = ForGroup("Columns", null, Whole(1, 16384));
    public static readonly Setting<SortOrder> Sort = ForGroup("Sort", "name", Choice(("natural", SortOrder.Name)));
    public static readonly Setting<int> Snap = ForGroup("Snap", "1", Whole(1, 1024));
    public static readonly Setting<int> MaxSize = ForGroup("MaxSize", "8192", Whole(1, 16383));
    public static readonly Setting<double[]> Densities = ForGroup("Densities", null, ListOf(Density.Kind));
    public static readonly Setting<SheetFormat> Format = ForGroup("Format", "png", Choice(("jpg", SheetFormat.Jpeg)));
    public static readonly Setting<int> Quality = ForGroup("Quality", null, Whole(1, 100));
    public static readonly Setting<Colour?> Background = ForGroup("Background", null, ValueKinds.Colour);
    public static readonly Setting<string?> SheetFileName =
        ForGroup("SheetFileName", "[name].[ext]?v=[hash]", FileNames.Pattern);
    public static readonly Setting<string?> SheetLocation = ForGroup("SheetLocation", null, FileNames.Location);
    public static readonly Setting<string?> PublicUrl = ForGroup("PublicUrl", null, ValueKinds.Text);

    public static readonly Setting<CssUnit> Unit = ForGroup("Unit", "px", Choice(("%", CssUnit.Percent)));
    public static readonly Setting<double> BaseFontSize = ForGroup("BaseFontSize", "16", Number(1, 1000));
    public static readonly Setting<int> Precision = ForGroup("Precision", "5", Whole(0, 12));

    public static IEnumerable<Setting> All => ByName.Values;

    public static Setting? Find(string name) => ByName.GetValueOrDefault(name);

    private static Setting<T> ForImage<T>(string name, string? defaultText, ValueKind<T> kind) =>
        Declare(new Setting<T>(name, SettingScope.Image, defaultText, kind));

    private static Setting<T> ForGroup<T>(string name, string? defaultText, ValueKind<T> kind) =>
        Declare(new Setting<T>(name, SettingScope.Group, defaultText, kind));

    private static Setting<T> Declare<T>(Setting<T> setting)
    {
        ByName.Add(setting.Name, setting);
        return setting;
    }
}
