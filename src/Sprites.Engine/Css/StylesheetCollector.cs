using Sprites.Engine.Css.Marks;
using Sprites.Engine.Css.Planning;
using Sprites.Engine.Diagnostics;
using Sprites.Engine.Groups;
using Sprites.Engine.Requests;
using Sprites.Engine.Storage;
using Sprites.Protocol;

namespace Sprites.Engine.Css;

internal static class StylesheetCollector
{
    public static List<StylesheetPlan> Collect(
        BuildRequest request,
        List<ImageItem> images,
        GroupTable table,
        InputFiles inputs,
        Report report
    )
    {
        var project = request.Project;
        var stylesheets = request
            .OfType("SpriteStylesheet")
            .Where(item => !ImageItems.IsLitter(item.Spec))
            .Reverse()
            .DistinctBy(item => project.FullPath(item.Spec), WrittenFiles.PathComparer)
            .OrderBy(item => project.FullPath(item.Spec), StringComparer.Ordinal)
            .Select(item => report.Try(item.Origin, () => Stylesheet.Read(item, project, inputs, report)))
            .OfType<Stylesheet>()
            .ToList();

        // A directive in one stylesheet holds for the whole group, so all are read before any is planned.
        var directives = stylesheets.ConvertAll(stylesheet => Directives.Read(stylesheet, table, report));
        var files = new ImageFiles(request, images, inputs, report);
        var plans = stylesheets.Zip(directives, (stylesheet, own) => report.Try(stylesheet.Item.Origin, () =>
            {
                var marks = new MarkReader(
                    stylesheet,
                    new UrlFilter(stylesheet.Item, project),
                    own,
                    files,
                    table,
                    report
                );
                return new Planner(stylesheet, own, marks, table, report).Plan();
            }));
        return [.. plans.OfType<StylesheetPlan>()];
    }
}
