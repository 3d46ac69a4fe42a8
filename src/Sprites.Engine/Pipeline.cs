using Sprites.Engine.Collecting;
using Sprites.Engine.Diagnostics;
using Sprites.Engine.Files;
using Sprites.Engine.Loading;
using Sprites.Engine.Model.Groups;
using Sprites.Engine.Model.Requests;
using Sprites.Engine.Model.Results;
using Sprites.Engine.Outputs;
using Sprites.Engine.Sheets;
using Sprites.Engine.Storage;
using Sprites.Engine.Stylesheets;
using Sprites.Engine.Stylesheets.Rewriting;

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
        var plan = StylesheetPlanner.Plan(request, images, table, inputs, report);
        var bundles = new BundleMaker(request, table, inputs, report).Make(images, plan.Entries);

        var cache = new BundleCache(project, inputs);
        var built = BundleResult.Join([
            .. bundles.Select(bundle => cache.GetOrBuild(bundle, () => Build(bundle))),
            .. plan.Views.Select(views => cache.GetOrBuild(views, () => Build(views))),
        ]);
        report.AddRange(built.Diagnostics);

        var stylesheets = report.HasErrors ? [] : StylesheetRewriter.Rewrite(plan, built.Placements, project, report);
        List<OutputFile> files = [.. built.Files, .. TypedNames.Shared(built.Files, project), .. stylesheets];
        return new Commit(request, inputs, report).Run(files, cache);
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
