using Sprites.Engine.Collecting;
using Sprites.Engine.Diagnostics;
using Sprites.Engine.Files;
using Sprites.Engine.Model.Requests;
using Sprites.Engine.Stylesheets.IconFonts;
using Sprites.Engine.Stylesheets.Offsets;
using Sprites.Engine.Stylesheets.Reach;
using Sprites.Engine.Stylesheets.Reading;
using Sprites.Engine.Stylesheets.Techniques;
using Sprites.Engine.Usage;
using Sprites.Protocol;
using Sprites.Protocol.Sources;

namespace Sprites.Engine.Stylesheets;

/// <summary>Reads the stylesheets, and decides what becomes of each image that they select.</summary>
internal sealed class StylesheetPlanner(BuildRequest request, SourceSet sources, InputFiles inputs, Report report)
{
    private readonly Project project = request.Project;

    public StylesheetPlan Plan(List<ImageItem> images, GroupTable table)
    {
        var hasWork = project.HasFilter || project.Optimization.IsOn || request.OfType(ItemTypes.Stylesheet).Any();
        if (project.NamesOnly || !hasWork)
            return StylesheetPlan.Empty;

        project.Optimization.Check(report);
        var stylesheets = new StylesheetList(request, inputs, report).Read();
        var app = project.Optimization.IsOn ? AppSources.Of(sources, request) : null;
        var pages = PagesOf(stylesheets, app);
        var links = new Lazy<Links>(() => new Links(stylesheets, pages));
        var pinning = app ?? sources.Where(file => file is { Library: null, Kind: not SourceKind.Style });
        var pins = new IntegrityPins(pinning);
        var selection = new StylesheetSelection(request, stylesheets, links, pins);
        selection.Select(report);

        // A -sprite-* directive in one stylesheet applies to its group in all of them, so all directives are read
        // before any mark is.
        var directives = stylesheets.ConvertAll(each => Directives.Read(each, table, each.ReportOf(report)));
        var files = new ImageFiles(request, images, inputs);
        var readers = stylesheets.Zip(directives, (each, own) => new StyleReader(each, Uses(each, own), own)).ToList();
        var planner = new TechniquePlanner(readers, table, sources, pages, links);
        if (report.Try(new Origin(project.File), () => planner.Plan(selection, project, report)) is not { } decisions)
            return StylesheetPlan.Empty;

        var entries = decisions
            .Patches.SelectMany(patch => patch.Entries)
            .Concat(NamedSheets.Entries(readers.SelectMany(reader => reader.Uses), table))
            .DistinctBy(entry => entry.Key);
        var rewritten = readers.FindAll(each => each.Stylesheet.IsRewritten);
        return new StylesheetPlan(rewritten, decisions.Patches, [.. entries], decisions.Views)
        {
            Selection = selection,
            Fonts = app is null ? null : new FontPlanner(request, app, inputs, report).Plan(stylesheets, selection),
        };

        List<ImageUse> Uses(Stylesheet stylesheet, Directives own)
        {
            var log = stylesheet.ReportOf(report);
            return !stylesheet.IsRewritten ? []
                : log.Try(stylesheet.Item.Origin, () =>
                    new MarkReader(stylesheet, new UrlFilter(stylesheet.Item, project), own, files, table, log).Read()
                ) ?? [];
        }
    }

    /// <summary>
    /// Picks the source files that tell what the pages hold. Markup always counts, since it links the stylesheets. A
    /// filter also needs whatever may give an element a class: code, scripts, and the scripts of a library whose
    /// stylesheet is filtered.
    /// </summary>
    private Pages PagesOf(List<Stylesheet> stylesheets, SourceSet? app)
    {
        var filtered = stylesheets.FindAll(each =>
            each.Item.Source.Type == ItemTypes.Stylesheet && !each.IsOfLibrary && UrlFilter.IsSet(each.Item, project)
        );
        var libraries = filtered.Select(each => SourceKinds.LibraryOf(each.WebFolder)).Append(null).ToHashSet();
        var ofApp = app?.Files.Where(file => file.Kind != SourceKind.Data || file.IsOwn).ToHashSet() ?? [];
        return new Pages(
            sources.Where(file =>
                ofApp.Contains(file) || (!file.IsReferenced && libraries.Contains(file.Library) && Counts(file))
            )
        );

        bool Counts(SourceFile file) =>
            file.Kind is SourceKind.Razor or SourceKind.Markup
            || (filtered.Count > 0 && file.Kind is SourceKind.Code or SourceKind.Script);
    }
}
