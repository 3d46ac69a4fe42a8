namespace Sprites.Engine.Diagnostics;

/// <summary>Every SPR code of the engine. Each has an entry in docs/diagnostics.md.</summary>
internal static class Problems
{
    // A URL in an SVG can have any length, and a message must stay readable.
    private const int LongestQuote = 200;

    public static Problem BadSetting(string name, string value, string allowed) =>
        Error(1001, $"{name} is '{value}', but must be {allowed}.");

    public static Problem ConflictingSetting(string name, string group, string value, string other, string there) =>
        Error(1002, $"{name} of group '{group}' is '{value}' here but '{other}' at {there}. Keep one of the two.");

    public static Problem UnsafeGroupName(string name) =>
        Error(
            1003,
            $"'{name}' cannot be a group's name, which is also a file's. Use up to 64 letters, digits, "
                + "'-', '_' and inner '.', and no name that Windows reserves."
        );

    public static Problem NameClash(string name, string file, string other) =>
        Error(1004, $"'{file}' and '{other}' would both be the sprite '{name}'. Give one a Name, or another Group.");

    public static Problem ListCycle(string chain) =>
        Error(1005, $"These lists include each other: {chain}. Remove one of the '@' lines.");

    public static Problem PatternMatchesNothing(string pattern) =>
        Warning(1006, $"'{pattern}' matches no file. Correct it or remove the line.");

    public static Problem PastLimit(string file, string what, long limit) =>
        Error(1007, $"'{file}' is past the limit of {limit:N0} {what}. Make it smaller or simpler, or leave it out.");

    public static Problem BadText(string file, string reason) =>
        Error(1008, $"'{file}' cannot be read as text: {reason}. Save it as UTF-8.");

    public static Problem TooFewBreakpoints(string size, int needed) =>
        Error(1009, $"The size '{size}' has further values for {needed} breakpoints. List that many in Breakpoints.");

    public static Problem MisspeltSetting(string name, string meant) =>
        Warning(1010, $"'{name}' is no setting, and no template reads it. Did you mean '{meant}'?");

    public static Problem EmptyGroup(string name, string? meant) =>
        Warning(
            1011,
            $"No image is in the group '{name}', so these settings do nothing. "
                + (meant is null ? "Set it as the Group of some, or remove this item." : $"Did you mean '{meant}'?")
        );

    public static Problem KeepsNothing(string pattern, string group) =>
        Warning(1012, $"Keep has '{pattern}', which matches no sprite of the group '{group}'. Correct or remove it.");

    public static Problem MissingFile(string file) =>
        Error(2001, $"'{file}' does not exist. Correct the path, or remove what names it.");

    public static Problem UnreadableFile(string file, string reason) =>
        Error(2002, $"'{file}' cannot be read: {reason}");

    public static Problem NotAnImage(string file, string what) => Error(2003, $"'{file}' is {what}.");

    public static Problem DamagedImage(string file, string reason) =>
        Error(2004, $"'{file}' is damaged: {reason}. Export it again.");

    public static Problem AnimationFrozen(string file) =>
        Warning(
            2005,
            $"'{file}' is animated, and its sprite shows the first frame only. "
                + "For a GIF or WebP, set Animation to keep all frames."
        );

    public static Problem DensityMismatch(string file, string size, string other, string expected, string remedy) =>
        Warning(
            2006,
            $"'{file}' is {size}, but '{other}' calls for {expected}, so it was {remedy}. "
                + "Export both from one drawing."
        );

    public static Problem LargerThanSheet(string file, int maxSize) =>
        Error(
            2007,
            $"'{file}' with its padding does not fit a sheet of {maxSize} pixels a side. "
                + "Raise MaxSize, or leave the image out."
        );

    public static Problem SheetOutweighsParts(string sheet, long bytes, long parts) =>
        Warning(
            2008,
            $"'{sheet}' has {bytes:N0} bytes, far more than the {parts:N0} of its images. "
                + "For photos, set Format to jpeg, or to webp with a Quality."
        );

    public static Problem TransparencyLost(string sheet) =>
        Warning(
            2009,
            $"'{sheet}' is a JPEG, so its transparent images now stand on white. "
                + "Set Background, or another Format."
        );

    public static Problem SpellingDiffers(string written, string onDisk) =>
        Warning(
            2010,
            $"'{written}' is spelt '{onDisk}' on disk. It is used on every system, "
                + "but only some servers would find it. Make the two agree."
        );

    public static Problem DamagedSet(string reason) =>
        Error(
            2011,
            $"This is no sound icon set in the Iconify format: {reason}. Fetch its icons.json again, or mend it."
        );

    public static Problem LeftAlone(string url, string reason) => Warning(3001, $"'{url}' is not sprited: {reason}.");

    public static Problem BadDirective(string directive, string reason) =>
        Error(3002, $"'{directive}' is not understood: {reason}.");

    public static Problem StylesheetNotServed(string file) =>
        Warning(
            3003,
            $"'{file}' is not under wwwroot, so no rewritten copy can be served in its place. "
                + "Name the stylesheet that the app serves, or give this item a Link that starts with wwwroot/."
        );

    public static Problem SheetNotServed(string folder) =>
        Error(
            3004,
            $"The sheets in '{folder}' have no URL that this stylesheet could use. "
                + "Put SpriteOutputPath under wwwroot, or set PublicUrl."
        );

    public static Problem HeavyGroup(string group, long bytes) =>
        Warning(
            3005,
            $"A page with this stylesheet may load {bytes / 1000:N0} kB for the group '{group}', however few of its "
                + "images it shows. Split it with ?sprite=name by what is shown together, or replace the marks "
                + "with SpriteCssFilter=all, which takes only what the project uses."
        );

    public static Problem MisspeltMark(string written, string meant) =>
        Warning(3007, $"'?{written}' marks nothing, so this image is not sprited. Did you mean '?{meant}'?");

    public static Problem MalformedSvg(string file, string reason) =>
        Error(4001, $"'{file}' is not well-formed XML: {reason} Export it again, or mend it.");

    public static Problem ScriptRemoved(string what) =>
        Warning(4002, $"Removed {what}, which would run in any page that inlines this icon. Remove it from the file.");

    public static Problem ExternalReference(string what) =>
        Warning(
            4003,
            $"Removed the reference to '{what[..Math.Min(what.Length, LongestQuote)]}', since an icon loads nothing. "
                + "Embed what it names as a data: URL, or remove it from the file."
        );

    public static Problem ForeignContent() =>
        Warning(4004, "Removed a foreignObject, which browsers do not show through <use>. Draw its content as shapes.");

    public static Problem TextNotDrawn() =>
        Warning(
            4005,
            "Text is left out of raster sheets and of the bounds for Trim, since fonts differ between "
                + "machines. Convert it to outlines."
        );

    public static Problem CannotRasterise(string file, string reason) =>
        Error(4006, $"'{file}' cannot be drawn to pixels: {reason} Simplify it, or keep it a vector.");

    public static Problem NoSuchShape(string setting, string id) =>
        Warning(4007, $"{setting} names the shape '{id}', but no element here has that id. Correct the setting.");

    public static Problem MayLookDifferent(string what) =>
        Warning(
            4008,
            $"In a sprite this icon may look unlike its file, because of {what}. "
                + "Draw it without that, or show the file by itself."
        );

    public static Problem NotRasterised(string what) =>
        Warning(
            4009,
            $"In pixels this icon may look unlike its file, because of {what}. "
                + "Draw it without that, or keep it a vector."
        );

    public static Problem NotLinkable(string group, string icons) =>
        Warning(
            4010,
            $"This links to the group '{group}', whose icons {icons} do not show as drawn through a <use> of another "
                + "file in every browser. Show them with <sprite> or <SpriteIcon> and no mode, or as images."
        );

    public static Problem CharacterReplaced() =>
        Warning(4011, "A character here was not UTF-8, and is replaced. Write it again, and save the file as UTF-8.");

    public static Problem BadTemplate(string reason) => Error(5001, $"The template fails: {reason}");

    public static Problem BadAnimation(string name, string reason) => Error(6001, $"The animation '{name}' {reason}.");

    public static Problem UnsupportedPsd(string file, string what) =>
        Error(6002, $"'{file}' has {what}, which Sprites does not read. Save it as RGB or grey with 8 or 16 bits.");

    public static Problem NotRendered(string file, string layer, string what) =>
        Warning(
            6003,
            $"The layer '{layer}' of '{file}' has {what}, which its sprite lacks. Rasterise or merge the layer."
        );

    public static Problem NoSuchLayers(string file, string pattern, string names) =>
        Error(6004, $"No visible layer of '{file}' matches '{pattern}'. It has: {names}.");

    public static Problem UnknownSprite(string name, string? nearest) =>
        Warning(
            7001,
            $"There is no sprite '{name}'. "
                + (
                    nearest is null
                        ? "Add a SpriteImage item, or the icon set that has it."
                        : $"Did you mean '{nearest}'?"
                )
        );

    public static Problem TagHelperNotAdded(string tag) =>
        Warning(
            7002,
            $"<{tag}> is sent as it is and shows nothing, since this view lacks the tag helpers. "
                + "Add '@addTagHelper *, Sprites.AspNetCore' to _ViewImports.cshtml."
        );

    public static Problem OpenName(string group) =>
        Warning(
            7003,
            $"This can name any sprite of '{group}', but only those whose names occur somewhere are published. Write "
                + $"names out, as in '{group}/name', or list them: <SpriteGroup Include=\"{group}\" Keep=\"a;b-*\" />."
        );

    public static Problem UnknownGroup(string name, string? nearest) =>
        Warning(
            7004,
            $"There is no sprite group '{name}'. "
                + (nearest is null ? "Add a SpriteImage item." : $"Did you mean '{nearest}'?")
        );

    public static Problem UnusableFont(string file, string reason) =>
        Warning(
            8001,
            $"The font '{file}' is left whole, since {reason}. Replace it, or add it to SpriteOptimizeExclude."
        );

    public static Problem WholeFontPreloaded(string file) =>
        Warning(
            8002,
            $"This link makes browsers load all of '{file}', although the page needs only the small font that was cut "
                + "from it. Remove the link."
        );

    public static Problem OptimizePatternUnused(string setting, string pattern, string wanted) =>
        Warning(8003, $"'{pattern}' in {setting} matches no {wanted}. Correct it or remove it.");

    public static Problem NotOurFile(string file) =>
        Error(
            9003,
            $"'{file}' exists, and was not written by Sprites. "
                + "Move it, or give the group another name or SheetFileName."
        );

    public static Problem OutputClash(string file, string other) =>
        Error(9004, $"'{file}' would be written twice: for this and for {other}. Give one of them another name.");

    public static Problem CannotWrite(string file, string reason) =>
        Error(
            9005,
            $"'{file}' cannot be written: {reason} Check for a full disk, missing permissions "
                + "or a program that holds the file, and build again."
        );

    public static Problem NativeLibraryMissing(string reason) =>
        Error(
            9006,
            $"The Skia library did not load: {reason.Split('\n')[0].Split(". ")[0].Trim()}. Sprites runs on "
                + "Windows, macOS and Linux, on x64 and arm64. There, "
                + "delete the package from the NuGet cache and restore."
        );

    public static Problem NewerFileList(string version) =>
        Error(9007, $"This list has format {version}, which a later release of Sprites wrote. Update the package.");

    public static Problem MissingOffline(string file, string extension) =>
        Warning(
            9010,
            $"This list leaves out '{file}', so its images are missing offline. "
                + $"Add /\\.{extension}$/ to offlineAssetsInclude."
        );

    public static Problem ClientHasFile(string file) =>
        Error(
            9011,
            $"The app's WebAssembly project serves '{file}' too. Give one of the two groups another name, "
                + "SheetFileName or SheetLocation."
        );

    public static Problem ClientHasName(string name) =>
        Error(
            9012,
            $"'{name}' looks different in the app's WebAssembly project. Both sides can show the sprites of either "
                + "project, so keep its image and its settings in the WebAssembly project alone, or give one of the "
                + "two another Name or Group."
        );

    private static Problem Error(int code, string message) => new(true, $"SPR{code}", OneLine(message));

    private static Problem Warning(int code, string message) => new(false, $"SPR{code}", OneLine(message));

    private static string OneLine(string message) => message.ReplaceLineEndings(" ");
}
