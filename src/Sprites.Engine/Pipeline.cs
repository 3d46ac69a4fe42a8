using Sprites.Engine.Collecting;
using Sprites.Engine.Diagnostics;
using Sprites.Engine.Files;
using Sprites.Engine.Model.Groups;
using Sprites.Engine.Model.Requests;
using Sprites.Engine.Model.Results;
using Sprites.Engine.Outputs.Catalogs;
using Sprites.Engine.Outputs.Code;
using Sprites.Engine.Storage;
using Sprites.Engine.Stylesheets;
using Sprites.Engine.Stylesheets.Rewriting;
using Sprites.Engine.Stylesheets.Techniques;
using Sprites.Engine.Threads;
using Sprites.Engine.Usage;
using Sprites.Protocol;

namespace Sprites.Engine;

/// <summary>One run of the engine: collect → load → pack → render → rewrite → commit.</summary>
internal sealed class Pipeline
{
    private readonly InputFiles inputs = new();
    private readonly Report report = new();
    private readonly BuildRequest request;
    private readonly Project project;
    private readonly Action<string> announce;
    private readonly GroupTable table;
    private readonly List<ImageItem> images;
    private readonly List<SetItem> sets;

    public Pipeline(BuildRequest request, Action<string> announce)
    {
        (this.request, project, this.announce) = (request, request.Project, announce);
        table = new GroupTable(request, report);
        images = new ImageItems(table, report).Read(request, inputs);
        sets = new SetItems(table, inputs, report).Read(request);
    }

    /// <param name="isEarly">
    /// Steps of the build may yet rewrite the stylesheets, and another pass will follow. A fault in a stylesheet must
    /// not stop the build now, or the step that mends it would never run.
    /// </param>
    public string Run(bool isEarly = false)
    {
        var sources = SourceSet.Of(request, inputs);
        var stylesheetReport = isEarly ? new Report() : report;
        var plan = new StylesheetPlanner(request, sources, inputs, stylesheetReport).Plan(images, table);

        // If the early pass finds an error in a stylesheet, it builds the items alone and saves no result. The late
        // pass then runs the engine again, and reports the error if it is still there.
        var isFinal = !isEarly || !stylesheetReport.HasErrors;
        if (!isFinal && images.Count + sets.Count == 0)
            return "";
        if (isEarly && isFinal)
            report.AddRange(stylesheetReport.All);

        var bundles = new BundleMaker(request, table, inputs, report).Make(images, sets, plan.Entries, sources);
        var cache = new BundleCache(project, inputs);
        var built = Build(bundles, plan, cache);
        report.AddRange(built.Diagnostics);
        if (project.IsReadOnly)
            report.Notes.Add(ReadOnlyTree.Note(project));

        var stylesheets =
            report.HasErrors || plan == StylesheetPlan.Empty
                ? []
                : StylesheetRewriter.Rewrite(plan, built.Placements, project, report);
        List<OutputFile> files = [.. built.Files, .. TypedNames.Shared(built.Files, project), .. stylesheets];
        files.AddRange(BorrowedNames.Files(request, sources, inputs));
        files.AddRange(HostStartup.Files(project, bundles));
        files.AddRange(SharedItems.Write(bundles, images, sets, project));
        return new Commit(request, sources, inputs, report) { IsFinal = isFinal }.Run(files, cache);
    }

    /// <summary>The catalog of a group with nothing pruned, for an app in Development. It writes no file.</summary>
    public string UnprunedCatalog(string name)
    {
        var groups = new BundleMaker(request, table, inputs, report).Groups(images, sets, []);
        return groups.Find(each => each.Name == name) is { } group
            ? string.Concat(CatalogFormat.Write(Catalog.Unplaced(group, project, inputs)))
            : "";
    }

    private BundleResult Build(List<Bundle> bundles, StylesheetPlan plan, BundleCache cache)
    {
        var builder = new BundleBuilder(project, inputs, announce);
        List<Func<BundleResult>> jobs =
        [
            .. bundles.Select(bundle => Job(() => cache.GetOrBuild(bundle, () => Relocated(builder.Build(bundle))))),
            .. plan.Views.Select(views => Job(() => cache.GetOrBuild(views, () => Relocated(builder.Build(views))))),
        ];

        // In a Debug build each job uses all cores by itself. The encoder of a Release build uses only one, so there
        // the jobs run side by side.
        return BundleResult.Join(Cores.Map(jobs, isParallel: project.IsRelease, job => job()));

        BundleResult Relocated(BundleResult result) => ReadOnlyTree.Relocate(result, project);

        static Func<BundleResult> Job(Func<BundleResult> job) => job;
    }
}
