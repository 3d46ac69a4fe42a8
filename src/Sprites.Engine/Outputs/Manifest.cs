using Sprites.Engine.Groups;
using Sprites.Engine.Outputs.Classes;
using Sprites.Engine.Requests;
using Sprites.Engine.Sheets;
using Sprites.Engine.Storage;

namespace Sprites.Engine.Outputs;

/// <summary>The JSON manifest. Users store it, so a version only ever gains members. docs/outputs.md describes it.</summary>
internal static class Manifest
{
    public const int Version = 1;

    public static string Write(GroupStyles styles, Project project, string folder) => Json.Write(Of(styles, project, folder)) + "\n";

    public static Data Of(GroupStyles styles, Project project, string folder)
    {
        var files = styles.Packed.Sheets.Select(sheet => sheet.Served).Concat(styles.Packed.VectorFiles.Select(file => file.Served));
        var numbers = files.Index().ToDictionary(file => file.Item.File.Path, file => file.Index);
        var sheets = styles.Packed.Atlases.SelectMany(atlas => atlas.Sheets.Select(sheet => Sheet(sheet, atlas, folder)));
        return new Data
        {
            ["version"] = Version,
            ["group"] = styles.Group.Name,
            ["sheets"] = sheets.Concat(styles.Packed.VectorFiles.Select(file => VectorFile(file, folder))).ToList(),
            ["sprites"] = styles.Packed.Named.Select(placed => Sprite(placed, styles, project, numbers)).ToList(),
        };
    }

    private static Data File(Served served, string folder) => new()
    {
        ["url"] = served.Address.UrlFrom(folder),
        ["format"] = Path.GetExtension(served.File.Path).TrimStart('.'),
        ["hash"] = ContentHash.Of(served.File.Content!),
        ["bytes"] = served.File.Content!.Length,
    };

    private static Data Sheet(Sheet sheet, Atlas atlas, string folder) => new(File(sheet.Served, folder))
    {
        ["mode"] = "css",
        ["width"] = sheet.PixelWidth,
        ["height"] = sheet.PixelHeight,
        ["density"] = sheet.Rendition.IsVector ? null : sheet.Rendition.Density,
        ["sizeName"] = sheet.Rendition.Size?.Suffix[1..],
        ["layoutWidth"] = atlas.Width,
        ["layoutHeight"] = atlas.Height,
    };

    private static Data VectorFile(VectorFile file, string folder) =>
        new(File(file.Served, folder)) { ["mode"] = ValueKinds.Spelling(file.Mode) };

    private static Data Sprite(PlacedSprite placed, GroupStyles styles, Project project, Dictionary<string, int> numbers)
    {
        var sprite = placed.Sprite;
        var files = placed.Sheets.Select(sheet => sheet.Served).Concat(placed.VectorFiles.Select(file => file.Served));
        return new Data
        {
            ["name"] = sprite.Id,
            ["baseName"] = sprite.Name,
            ["state"] = sprite.State,
            ["class"] = styles.Names.Classes(sprite.Name!, sprite.State),
            ["x"] = placed.X,
            ["y"] = placed.Y,
            ["width"] = sprite.Width,
            ["height"] = sprite.Height,
            ["sheets"] = files.Select(served => numbers[served.File.Path]).ToList(),
            ["source"] = Text.Accents.Compose(project.Relative(sprite.Files[0].Path)),
            ["checksum"] = sprite.Files[0].Checksum,
            ["title"] = sprite.Settings.Get(Settings.Title),
        };
    }
}
