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

/// <summary>request → collect → load → pack → render → rewrite → commit</summary>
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
        var ofStylesheets = isEarly ? new Report() : report;
        var plan = new StylesheetPlanner(request, sources, inputs, ofStylesheets).Plan(images, table);
        var isFinal = !isEarly || !ofStylesheets.HasErrors;
        if (!isFinal && images.Count + sets.Count == 0)
            return "";
        if (isEarly && isFinal)
            report.AddRange(ofStylesheets.All);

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
            .. bundles.Select(bundle => Job(() => cache.GetOrBuild(bundle, () => Placed(builder.Build(bundle))))),
            .. plan.Views.Select(views => Job(() => cache.GetOrBuild(views, () => Placed(builder.Build(views))))),
        ];

        // A Debug build uses all cores within each job. The encoder of a Release build works on one.
        return BundleResult.Join(Cores.Map(jobs, isParallel: project.IsRelease, job => job()));

        BundleResult Placed(BundleResult result) => ReadOnlyTree.Relocate(result, project);

        static Func<BundleResult> Job(Func<BundleResult> job) => job;
    }
}
