using Sprites.Engine.Css.Values;
using Sprites.Engine.Packing;
using Sprites.Engine.Raster.Codecs;
using Sprites.Engine.Raster.Png;
using static Sprites.Engine.Model.Configuration.ValueKinds;

namespace Sprites.Engine.Model.Configuration;

/// <summary>Every setting. docs/settings.md explains each, and a test keeps the two in step.</summary>
internal static class Settings
{
    private static readonly Dictionary<string, Setting> ByName = new(StringComparer.OrdinalIgnoreCase);

    // Images
    public static readonly Setting<string?> Group = ForImage("Group", "sprite", AnyText);
    public static readonly Setting<bool> GroupByFolder = ForImage("GroupByFolder", "false", Flag);
    public static readonly Setting<string?> Name = ForImage("Name", null, AnyText);
    public static readonly Setting<string?> StateSeparator = ForImage("StateSeparator", "~", AnyText);
    public static readonly Setting<string?> Title = ForImage("Title", null, AnyText);
    public static readonly Setting<string?> Description = ForImage("Description", null, AnyText);
    public static readonly Setting<Margins> Padding = ForImage("Padding", "2", Sides);
    public static readonly Setting<string?> Layers = ForImage("Layers", null, AnyText);
    public static readonly Setting<string[]> Keep = ForImage("Keep", "false", NamePatterns);
    public static readonly Setting<string?> Notice = ForImage("Notice", null, AnyText);

    // Defaults for the element that shows a sprite
    public static readonly Setting<string?> IconSize = ForImage("IconSize", null, ElementSize);
    public static readonly Setting<string?> IconClass = ForImage("IconClass", null, AnyText);
    public static readonly Setting<(string Name, string Value)[]> IconAttributes = ForImage(
        "IconAttributes",
        null,
        ListOf(RootAttribute)
    );

    // Animations
    public static readonly Setting<string?> Animation = ForImage("Animation", null, AnyText);
    public static readonly Setting<double> FrameDuration = ForImage(
        "FrameDuration",
        "100ms",
        Configuration.Script.Duration
    );
    public static readonly Setting<int> Repeat = ForImage("Repeat", "infinite", Configuration.Script.Runs);
    public static readonly Setting<Direction> Direction = ForImage("Direction", "normal", Choice<Direction>());
    public static readonly Setting<Script[]> Script = ForImage("Script", null, ListOf(Configuration.Script.Kind));
    public static readonly Setting<int> FrameColumns = ForImage("FrameColumns", "1", WholeNumber(1, 16384));
    public static readonly Setting<int> FrameRows = ForImage("FrameRows", "1", WholeNumber(1, 16384));
    public static readonly Setting<int> UnusedFrames = ForImage("UnusedFrames", "0", WholeNumber(0, 100_000));

    // Variants
    public static readonly Setting<bool> Trim = ForVariant("Trim", "false", Flag);
    public static readonly Setting<TargetSize?> Size = ForVariant("Size", null, TargetSize.Kind);
    public static readonly Setting<Transformation?> Transform = ForVariant("Transform", null, Transformation.Kind);
    public static readonly Setting<Filter[]?> Filter = ForVariant("Filter", null, Filters.Kind);
    public static readonly Setting<ShapeValue[]> Fill = ForVariant("Fill", null, ShapeValue.Paints);
    public static readonly Setting<ShapeValue[]> FillOpacity = ForVariant("FillOpacity", null, ShapeValue.Opacities);
    public static readonly Setting<ShapeValue[]> Stroke = ForVariant("Stroke", null, ShapeValue.Paints);
    public static readonly Setting<ShapeValue[]> StrokeWidth = ForVariant("StrokeWidth", null, ShapeValue.Widths);
    public static readonly Setting<ShapeValue[]> StrokeOpacity = ForVariant(
        "StrokeOpacity",
        null,
        ShapeValue.Opacities
    );
    public static readonly Setting<ShapeValue[]> StrokeDash = ForVariant("StrokeDash", null, ShapeValue.Dashes);
    public static readonly Setting<ShapeValue[]> StrokeCap = ForVariant("StrokeCap", null, ShapeValue.Caps);
    public static readonly Setting<ShapeValue[]> StrokeJoin = ForVariant("StrokeJoin", null, ShapeValue.Joins);

    // Sheets
    public static readonly Setting<Layout> Layout = ForGroup(
        "Layout",
        "packed",
        Choice<Layout>(
            "binary-tree=packed",
            "smart=packed",
            "jim-scott=packed",
            "try-all=packed",
            "top-down=vertical",
            "left-right=horizontal"
        )
    );
    public static readonly Setting<int> Columns = ForGroup("Columns", null, WholeNumber(1, 16384));
    public static readonly Setting<SortOrder> Sort = ForGroup("Sort", "name", Choice<SortOrder>("natural=name"));
    public static readonly Setting<int> Snap = ForGroup("Snap", "1", WholeNumber(1, 1024));

    // WebP allows no side longer than 16383 pixels.
    public static readonly Setting<int> MaxSize = ForGroup("MaxSize", "8192", WholeNumber(1, 16383));
    public static readonly Setting<double[]> Densities = ForGroup("Densities", null, ListOf(Density.Kind));
    public static readonly Setting<SheetFormat> Format = ForGroup("Format", "png", Choice<SheetFormat>("jpg=jpeg"));
    public static readonly Setting<int> Quality = ForGroup("Quality", null, WholeNumber(1, 100));
    public static readonly Setting<int> Colors = ForGroup("Colors", null, WholeNumber(2, 256));
    public static readonly Setting<Compression> Compression = ForGroup(
        "Compression",
        "balanced",
        Choice<Compression>()
    );
    public static readonly Setting<Colour?> Background = ForGroup("Background", null, AnyColour);
    public static readonly Setting<string?> SheetFileName = ForGroup(
        "SheetFileName",
        "[name].[ext]?v=[hash]",
        FilePattern.Kind
    );
    public static readonly Setting<string?> SheetLocation = ForGroup("SheetLocation", null, FilePattern.Location);
    public static readonly Setting<Pruning> Prune = ForGroup("Prune", "false", Choice<Pruning>());
    public static readonly Setting<string?> PublicUrl = ForGroup("PublicUrl", null, AnyText);

    // Images that stylesheets name
    public static readonly Setting<Technique> Technique = ForGroup("Technique", "auto", Choice<Technique>());
    public static readonly Setting<int> InlineLimit = ForGroup("InlineLimit", "0", WholeNumber(0, 10_000_000));

    // Stylesheets and other outputs
    public static readonly Setting<OutputKind[]> Outputs = ForGroup(
        "Outputs",
        "css",
        ListOf(Choice<OutputKind>("stylus=styl"))
    );
    public static readonly Setting<string?> OutputPath = ForGroup("OutputPath", null, AnyText);
    public static readonly Setting<string?> Bundle = ForGroup("Bundle", null, GroupName);
    public static readonly Setting<string?[]> Templates = ForGroup("Templates", null, ListOf(AnyText));
    public static readonly Setting<string?[]> FragmentTemplates = ForGroup("FragmentTemplates", null, ListOf(AnyText));
    public static readonly Setting<string?> Prefix = ForGroup("Prefix", null, AnyText);
    public static readonly Setting<string?> Selector = ForGroup("Selector", null, AnyText);
    public static readonly Setting<string?> CommonClass = ForGroup("CommonClass", null, AnyText);
    public static readonly Setting<CssUnit> Unit = ForGroup("Unit", "px", Choice<CssUnit>("%=percent"));
    public static readonly Setting<double> BaseFontSize = ForGroup("BaseFontSize", "16", Number(1, 1000));
    public static readonly Setting<double> Scale = ForGroup("Scale", "1", Number(0.01, 100));
    public static readonly Setting<int> Precision = ForGroup("Precision", "5", WholeNumber(0, 12));
    public static readonly Setting<double> Inset = ForGroup("Inset", "0", Number(0, 64));
    public static readonly Setting<Dimensions> Dimensions = ForGroup("Dimensions", "inline", Choice<Dimensions>());
    public static readonly Setting<NamedSize[]> Sizes = ForGroup("Sizes", null, ListOf(NamedSize.Kind));
    public static readonly Setting<string?> ReferenceSize = ForGroup("ReferenceSize", null, AnyText);
    public static readonly Setting<string?[]> Breakpoints = ForGroup("Breakpoints", null, ListOf(CssPiece));
    public static readonly Setting<string?> BreakpointQuery = ForGroup("BreakpointQuery", "min-width", CssPiece);

    // SVG
    public static readonly Setting<VectorMode[]> Modes = ForGroup("Modes", "symbol", ListOf(Choice<VectorMode>()));
    public static readonly Setting<string?> FallbackSelector = ForGroup("FallbackSelector", null, CssPiece);
    public static readonly Setting<(string Name, string Value)[]> RootAttributes = ForGroup(
        "RootAttributes",
        null,
        ListOf(RootAttribute)
    );
    public static readonly Setting<bool> Minify = ForImage("Minify", "true", Flag);
    public static readonly Setting<int> PathPrecision = ForImage("PathPrecision", null, WholeNumber(0, 9));
    public static readonly Setting<bool> CurrentColor = ForImage("CurrentColor", "false", Flag);
    public static readonly Setting<Theme> Theme = ForImage("Theme", "false", Choice<Theme>());
    public static readonly Setting<string?> ThemeColorVariable = ForImage(
        "ThemeColorVariable",
        "--svg-custom-color",
        ThemeValues.VariableName
    );
    public static readonly Setting<string?> ThemeStrokeWidthVariable = ForImage(
        "ThemeStrokeWidthVariable",
        "--svg-custom-stroke-width",
        ThemeValues.VariableName
    );
    public static readonly Setting<bool> ThemeCurrentColor = ForImage("ThemeCurrentColor", "false", Flag);
    public static readonly Setting<(string Key, string Variable)[]> ThemeMap = ForImage(
        "ThemeMap",
        null,
        ListOf(ThemeValues.MapEntry)
    );
    public static readonly Setting<bool> ThemeNonScalingStroke = ForImage("ThemeNonScalingStroke", "false", Flag);
    public static readonly Setting<string?> ThemeTransition = ForImage("ThemeTransition", null, CssPiece);
    public static readonly Setting<string?> ThemeTransitionVariable = ForImage(
        "ThemeTransitionVariable",
        "--svg-custom-transition",
        ThemeValues.VariableName
    );

    public static IEnumerable<Setting> All => ByName.Values;

    public static Setting? Find(string name) => ByName.GetValueOrDefault(name);

    private static Setting<T> ForImage<T>(string name, string? defaultText, ValueKind<T> kind) =>
        Declare(new Setting<T>(name, SettingScope.Image, defaultText, kind));

    private static Setting<T> ForVariant<T>(string name, string? defaultText, ValueKind<T> kind) =>
        Declare(new Setting<T>(name, SettingScope.Variant, defaultText, kind));

    private static Setting<T> ForGroup<T>(string name, string? defaultText, ValueKind<T> kind) =>
        Declare(new Setting<T>(name, SettingScope.Group, defaultText, kind));

    private static Setting<T> Declare<T>(Setting<T> setting)
    {
        ByName.Add(setting.Name, setting);
        return setting;
    }
}
