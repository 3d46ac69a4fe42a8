using Sprites.Engine.Diagnostics;
using Sprites.Engine.Groups;
using Sprites.Engine.Requests;
using Sprites.Engine.Storage;
using Sprites.Engine.Stylesheets.Marks;
using Sprites.Engine.Stylesheets.Offsets;
using Sprites.Engine.Stylesheets.Techniques;
using Sprites.Engine.Stylesheets.Usage;
using Sprites.Protocol;

namespace Sprites.Engine.Stylesheets;

/// <summary>All that will change in the stylesheets, but for the places in the sheets and view files.</summary>
internal sealed record StylesheetPlan(
    List<StyleReader> Stylesheets,
    List<Patch> Patches,
    List<GroupEntry> Entries,
    List<ViewFileRequest> Views
)
{
    public static readonly StylesheetPlan Empty = new([], [], [], []);
}

internal static class StylesheetCollector
{
    public static StylesheetPlan Collect(
        BuildRequest request,
        List<ImageItem> images,
        GroupTable table,
        InputFiles inputs,
        Report report
    )
    {
        var project = request.Project;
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
        if (report.Try(new Origin(project.File), () => planner.Plan(report)) is not var (patches, views))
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
