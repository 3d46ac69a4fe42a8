using Sprites.Engine.Collecting;
using Sprites.Engine.Diagnostics;
using Sprites.Engine.Files;
using Sprites.Engine.Model.Requests;
using Sprites.Engine.Model.Results;
using Sprites.Engine.Outputs.Catalogs;
using Sprites.Engine.Outputs.Code;
using Sprites.Engine.Storage;
using Sprites.Engine.Stylesheets;
using Sprites.Engine.Stylesheets.Rewriting;
using Sprites.Engine.Stylesheets.Techniques;
using Sprites.Engine.Threads;
using Sprites.Protocol;

namespace Sprites.Engine;

/// <summary>request → collect → load → pack → render → rewrite → commit</summary>
internal sealed class Pipeline(BuildRequest request, Action<string> announce)
{
    private readonly Project project = request.Project;
    private readonly InputFiles inputs = new();
    private readonly Report report = new();

    public string Run()
    {
        var table = new GroupTable(request, report);
        var images = new ImageItems(table, report).Read(request, inputs);
        var sets = new SetItems(table, inputs, report).Read(request);
        var plan = StylesheetPlanner.Plan(request, images, table, inputs, report);
        var bundles = new BundleMaker(request, table, inputs, report).Make(images, sets, plan.Entries);

        var cache = new BundleCache(project, inputs);
        var builder = new BundleBuilder(project, inputs, announce);
        List<Func<BundleResult>> jobs =
        [
            .. bundles.Select(bundle => Job(() => cache.GetOrBuild(bundle, () => builder.Build(bundle)))),
            .. plan.Views.Select(views => Job(() => cache.GetOrBuild(views, () => builder.Build(views)))),
        ];

        // The encoder of a Release build works on one core.
        var built = BundleResult.Join(Cores.Map(jobs, isParallel: project.IsRelease, job => job()));
        report.AddRange(built.Diagnostics);

        var stylesheets =
            report.HasErrors || plan == StylesheetPlan.Empty
                ? []
                : StylesheetRewriter.Rewrite(plan, built.Placements, project, report);
        List<OutputFile> files = [.. built.Files, .. TypedNames.Shared(built.Files, project), .. stylesheets];
        files.AddRange(SharedItems.Write(bundles, images, sets, project));
        return new Commit(request, inputs, report).Run(files, cache);

        static Func<BundleResult> Job(Func<BundleResult> job) => job;
    }

    /// <summary>The catalog of a group with nothing pruned, for an app in Development. It writes no file.</summary>
    public string Whole(string name)
    {
        var table = new GroupTable(request, report);
        var images = new ImageItems(table, report).Read(request, inputs);
        var sets = new SetItems(table, inputs, report).Read(request);
        var groups = new BundleMaker(request, table, inputs, report).Groups(images, sets, []);
        return groups.Find(each => each.Name == name) is { } group
            ? string.Concat(CatalogFormat.Write(Catalog.Unplaced(group, project, inputs)))
            : "";
    }
}
