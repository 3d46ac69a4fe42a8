using Sprites.Engine.Collecting;
using Sprites.Engine.Diagnostics;
using Sprites.Engine.Files;
using Sprites.Engine.Loading;
using Sprites.Engine.Model.Groups;
using Sprites.Engine.Model.Requests;
using Sprites.Engine.Model.Results;
using Sprites.Engine.Outputs;
using Sprites.Engine.Outputs.Catalogs;
using Sprites.Engine.Outputs.Code;
using Sprites.Engine.Sheets;
using Sprites.Engine.Storage;
using Sprites.Engine.Stylesheets;
using Sprites.Engine.Stylesheets.Rewriting;
using Sprites.Protocol;

namespace Sprites.Engine;

/// <summary>request → collect → load → pack → render → rewrite → commit</summary>
internal sealed class Pipeline(BuildRequest request)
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
        var built = BundleResult.Join([
            .. bundles.Select(bundle => cache.GetOrBuild(bundle, () => Build(bundle))),
            .. plan.Views.Select(views => cache.GetOrBuild(views, () => Build(views))),
        ]);
        report.AddRange(built.Diagnostics);

        var stylesheets = report.HasErrors ? [] : StylesheetRewriter.Rewrite(plan, built.Placements, project, report);
        List<OutputFile> files = [.. built.Files, .. TypedNames.Shared(built.Files, project), .. stylesheets];
        files.AddRange(SharedItems.Write(bundles, images, sets, project));
        return new Commit(request, inputs, report).Run(files, cache);
    }

    /// <summary>The catalog of a group with nothing pruned, for an app in Development. It writes no file.</summary>
    public string Whole(string name)
    {
        var table = new GroupTable(request, report);
        var images = new ImageItems(table, report).Read(request, inputs);
        var sets = new SetItems(table, inputs, report).Read(request);
        var groups = new BundleMaker(request, table, inputs, report).Groups(images, sets, []);
        return groups.Find(each => each.Name == name) is { } group
            ? string.Concat(Catalog.Unplaced(group, project, inputs).Select(Records.Line))
            : "";
    }

    private BundleResult Build(Bundle bundle)
    {
        var problems = new Report();
        var packed = new List<PackedGroup>();
        foreach (var group in bundle.Groups)
        {
            var sprites = SpriteLoader.Load(group, project, inputs, problems);
            if (
                problems.Try(group.Origin, () => new SheetMaker(group, sprites, project, problems).Make()) is { } sheets
            )
            {
                packed.Add(sheets);
            }
        }

        var files = problems.HasErrors ? [] : new Renderer(bundle, project, inputs, problems).Render(packed);
        var result = new BundleResult(files, [.. packed.SelectMany(group => group.Placements())], problems.All);
        return HashedCopies.AddTo(result, project);
    }

    private BundleResult Build(ViewFileRequest views) =>
        HashedCopies.AddTo(new ViewFileMaker(views, project, inputs).Make(), project);
}
