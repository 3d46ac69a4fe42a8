using System.Text.Json.Nodes;
using Sprites.Engine.Files;
using Sprites.Engine.Model.Configuration;
using Sprites.Engine.Model.Requests;
using Sprites.Engine.Model.Results;
using Sprites.Engine.Outputs.Classes;
using Sprites.Preview;

namespace Sprites.Engine.Outputs.Catalogs;

/// <summary>The preview page of one group as a file. Unlike an app's /_sprites, it also shows the sheets.</summary>
internal static class PreviewFile
{
    public static string Write(GroupStyles styles, Project project, string folder, InputFiles inputs)
    {
        var (group, packed) = (styles.Group, styles.Packed);
        var shipped = new CatalogMaker(styles, project, address => address.LocalUrlFrom(folder)).Make();
        var unused =
            group.Unused.Count == 0 ? null : Catalog.Unplaced(group with { Sprites = group.Unused }, project, inputs);
        var data = PreviewPage.Group(shipped, unused, "");

        var symbols = packed.VectorFiles.FirstOrDefault(file => file.Mode == VectorMode.Symbol)?.WebFile;

        // The modes of an SVG group are alternatives, so a page loads only one of their files.
        var loaded = packed.Sheets.Any()
            ? packed.Sheets.Select(sheet => sheet.WebFile)
            : packed.VectorFiles.Select(file => file.WebFile).Take(1);
        data["symbolsUrl"] = symbols is null
            ? null
            : "/" + (symbols.Address with { Version = null, Query = "" }).AppUrl(project);
        data["sheetBytes"] = loaded.Sum(each => (long)each.File.Content!.Length);
        data["sourceBytes"] = packed
            .Named.SelectMany(each => each.Sprite.Files)
            .DistinctBy(file => file.Path)
            .Sum(file => file.Bytes);
        data["sizes"] = new JsonArray([
            .. packed
                .Plan.Sizes.Where(size => size.Index == 0)
                .Select(size => new JsonObject { ["name"] = size.Name, ["factor"] = size.Factor }),
        ]);
        data["sheets"] = new JsonArray([.. packed.SheetSets.SelectMany(set => set.Sheets, Describe)]);

        string[] kinds = project.HasRuntime ? ValueKinds.Split(project["MarkupKinds"]) : [];
        return PreviewPage.Write(group.Name, kinds, [data]);

        JsonObject Describe(SheetSet set, Sheet sheet) =>
            new()
            {
                ["caption"] =
                    $"{Path.GetFileName(sheet.Address.Place)} · {sheet.PixelWidth} × {sheet.PixelHeight} · "
                    + $"{sheet.WebFile.File.Content!.Length:N0} bytes",
                ["url"] = sheet.Address.LocalUrlFrom(folder),
                ["width"] = set.Width,
                ["height"] = set.Height,
                ["places"] = new JsonArray([.. packed.Named.Where(each => each.Sheets.Contains(sheet)).Select(Place)]),
            };
    }

    private static JsonObject Place(PlacedSprite placed) =>
        new()
        {
            ["name"] = placed.Sprite.Id,
            ["box"] = new JsonArray(placed.X, placed.Y, placed.Sprite.Width, placed.Sprite.Height),
        };
}
