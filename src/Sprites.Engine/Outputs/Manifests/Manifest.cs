using Sprites.Engine.Model.Configuration;
using Sprites.Engine.Model.Images;
using Sprites.Engine.Model.Requests;
using Sprites.Engine.Model.Results;
using Sprites.Engine.Outputs.Classes;
using Sprites.Engine.Templating;
using Sprites.Engine.Text;

namespace Sprites.Engine.Outputs.Manifests;

/// <summary>
/// The JSON manifest. Users store it, so a version only ever gains members. docs/outputs.md describes it.
/// </summary>
internal static class Manifest
{
    public const int Version = 1;

    public static string Write(GroupStyles styles, Project project, string folder) =>
        Json.Write(Of(styles, project, folder)) + "\n";

    public static Data Of(GroupStyles styles, Project project, string folder)
    {
        var numbers = styles.Packed.WebFiles.Index().ToDictionary(file => file.Item.File.Path, file => file.Index);
        var sheets = styles.Packed.SheetSets.SelectMany(set => set.Sheets.Select(sheet => Sheet(sheet, set, folder)));
        var stills = styles.Packed.Named.Where(placed => placed.Sprite.Animation is null);
        var animated = styles.Packed.Named.Where(placed => placed.Sprite.Animation is not null);
        return new Data
        {
            ["version"] = Version,
            ["group"] = styles.Group.Name,
            ["sheets"] = sheets.Concat(styles.Packed.VectorFiles.Select(file => VectorFile(file, folder))).ToList(),
            ["sprites"] = stills.Select(placed => Sprite(placed, styles, project, numbers)).ToList(),
            ["animations"] = animated.Select(placed => Animation(placed, styles, numbers)).ToList(),
        };
    }

    private static Data File(WebFile webFile, string folder) =>
        new()
        {
            ["url"] = webFile.Address.UrlFrom(folder),
            ["format"] = Path.GetExtension(webFile.File.Path).TrimStart('.'),
            ["hash"] = webFile.File.Content!.Hash,
            ["bytes"] = webFile.File.Content.Length,
        };

    private static Data Sheet(Sheet sheet, SheetSet set, string folder) =>
        new(File(sheet.WebFile, folder))
        {
            ["mode"] = "css",
            ["width"] = sheet.PixelWidth,
            ["height"] = sheet.PixelHeight,
            ["density"] = sheet.Resolution.IsVector ? null : sheet.Resolution.Density,
            ["sizeName"] = sheet.Resolution.Size?.Suffix[1..],
            ["layoutWidth"] = set.Width,
            ["layoutHeight"] = set.Height,
        };

    private static Data VectorFile(VectorFile file, string folder) =>
        new(File(file.WebFile, folder)) { ["mode"] = ValueKinds.Spelling(file.Mode) };

    private static Data Cell(PlacedSprite placed, Dictionary<string, int> numbers) =>
        new()
        {
            ["name"] = placed.Sprite.Id,
            ["x"] = placed.X,
            ["y"] = placed.Y,
            ["width"] = placed.Sprite.Width,
            ["height"] = placed.Sprite.Height,
            ["sheets"] = placed
                .Sheets.Select(sheet => sheet.WebFile)
                .Concat(placed.VectorFiles.Select(file => file.WebFile))
                .Select(webFile => numbers[webFile.File.Path])
                .ToList(),
        };

    private static Data Animation(PlacedSprite placed, GroupStyles styles, Dictionary<string, int> numbers)
    {
        var (sprite, animation) = (placed.Sprite, placed.Sprite.Animation!);
        var frames = styles
            .Packed.FramesOf(placed)
            .Zip(animation.Sequences[0].Keyframes, (frame, keyframe) =>
                new Data(Cell(frame, numbers)) { ["duration"] = keyframe.Milliseconds }
            );
        var scripts = animation
            .Sequences.Skip(1)
            .Select(script => KeyValuePair.Create(script.Name!, (object?)script.Keyframes.Select(Step).ToList()));
        return new Data
        {
            ["name"] = sprite.Name,
            ["class"] = styles.Names.Classes(sprite.Name!),
            ["repeat"] = animation.Runs,
            ["direction"] = ValueKinds.Spelling(animation.Direction),
            ["frames"] = frames.ToList(),
            ["scripts"] = new Data(scripts),
        };
    }

    private static Data Step(Keyframe keyframe) =>
        new()
        {
            ["frame"] = keyframe.Frame,
            ["duration"] = keyframe.Milliseconds,
            ["moveX"] = keyframe.X,
            ["moveY"] = keyframe.Y,
        };

    private static Data Sprite(
        PlacedSprite placed,
        GroupStyles styles,
        Project project,
        Dictionary<string, int> numbers
    )
    {
        var (sprite, layer) = (placed.Sprite, placed.Sprite.Layer);
        return new Data(Cell(placed, numbers))
        {
            ["baseName"] = sprite.Name,
            ["state"] = sprite.State,
            ["class"] = styles.Names.Classes(sprite.Name!, sprite.State),
            ["source"] = Accents.Compose(project.Relative(sprite.Files[0].Path)),
            ["checksum"] = sprite.Files[0].Checksum,
            ["title"] = sprite.Settings.Get(Settings.Title),
            ["layer"] = layer is { Name.Length: > 0, Bounds: var (x, y, width, height) }
                ? new Data
                {
                    ["name"] = layer.Name,
                    ["x"] = x,
                    ["y"] = y,
                    ["width"] = width,
                    ["height"] = height,
                }
                : null,
            ["document"] = layer is null
                ? null
                : new Data { ["width"] = layer.DocumentWidth, ["height"] = layer.DocumentHeight },
        };
    }
}
