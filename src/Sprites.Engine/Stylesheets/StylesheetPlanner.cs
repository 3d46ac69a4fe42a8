using Sprites.Engine.Collecting;
using Sprites.Engine.Diagnostics;
using Sprites.Engine.Files;
using Sprites.Engine.Model.Requests;
using Sprites.Engine.Stylesheets.Offsets;
using Sprites.Engine.Stylesheets.Reading;
using Sprites.Engine.Stylesheets.Techniques;
using Sprites.Engine.Stylesheets.Usage;
using Sprites.Protocol;

namespace Sprites.Engine.Stylesheets;

/// <summary>Reads the stylesheets, and decides what becomes of each image that they select.</summary>
internal static class StylesheetPlanner
{
    public static StylesheetPlan Plan(
        BuildRequest request,
        List<ImageItem> images,
        GroupTable table,
        InputFiles inputs,
        Report report
    )
    {
        var project = request.Project;
        if (project.NamesOnly || !request.OfType("SpriteStylesheet").Any())
            return StylesheetPlan.Empty;

        var stylesheets = request
            .OfType("OtherStylesheet")
            .Concat(request.OfType("SpriteStylesheet"))
            .Where(item => !ImageItems.IsLitter(item.Spec))
            .Reverse()
            .DistinctBy(item => project.FullPath(item.Spec), WrittenFiles.PathComparer)
            .OrderBy(item => project.FullPath(item.Spec), StringComparer.Ordinal)
            .Select(item => Read(item, item.Source.Type == "SpriteStylesheet" ? report : new Report()))
            .OfType<Stylesheet>()
            .ToList();

        // A directive in one stylesheet holds for the whole group, so all are read before any mark is.
        var directives = stylesheets.ConvertAll(stylesheet => Directives.Read(stylesheet, table, report));
        var files = new ImageFiles(request, images, inputs);
        var readers = stylesheets.Zip(directives, (each, own) => new StyleReader(each, Uses(each, own), own)).ToList();
        var planner = new TechniquePlanner(readers, table, new SourceIndex(request, inputs));
        if (report.Try(new Origin(project.File), () => planner.Plan(project, report)) is not var (patches, views))
            return StylesheetPlan.Empty;

        var entries = patches
            .SelectMany(patch => patch.Entries)
            .Concat(NamedSheets.Entries(readers.SelectMany(reader => reader.Uses), table))
            .DistinctBy(entry => entry.Key);
        return new StylesheetPlan(readers.FindAll(each => each.Stylesheet.IsRewritten), patches, [.. entries], views);

        Stylesheet? Read(Item item, Report problems) =>
            problems.Try(item.Origin, () => Stylesheet.Read(item, project, inputs, problems));

        List<ImageUse> Uses(Stylesheet stylesheet, Directives own) =>
            !stylesheet.IsRewritten ? []
            : report.Try(stylesheet.Item.Origin, () =>
                new MarkReader(stylesheet, new UrlFilter(stylesheet.Item, project), own, files, table, report).Read()
            ) ?? [];
    }
}
