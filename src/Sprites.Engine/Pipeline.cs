using Sprites.Engine.Css.Rewriting;
using Sprites.Engine.Diagnostics;
using Sprites.Engine.Groups;
using Sprites.Engine.Outputs;
using Sprites.Engine.Requests;
using Sprites.Engine.Sheets;
using Sprites.Engine.Storage;

namespace Sprites.Engine;

/// <summary>request → collect → load → pack → render → commit</summary>
internal static class Pipeline
{
    public static string Run(BuildRequest request)
    {
        var project = request.Project;
        var inputs = new InputFiles();
        var report = new Report();

        var (bundles, stylesheets) = Collector.Collect(request, inputs, report);

        var cache = new BundleCache(project, inputs);
        var results = bundles.Select(bundle => cache.GetOrBuild(bundle, Build)).ToList();
        report.AddRange(results.SelectMany(result => result.Diagnostics));

        var files = results.SelectMany(result => result.Files).ToList();
        if (!report.HasErrors && stylesheets.Count > 0)
            files.AddRange(StylesheetRewriter.Rewrite(stylesheets, results.SelectMany(each => each.Placements), project, report));

        return new Commit(project, inputs, report).Run(files, cache);

        BundleResult Build(Bundle bundle)
        {
            var problems = new Report();
            var groups = new List<PackedGroup>();
            foreach (var group in bundle.Groups)
            {
                var sprites = new SpriteLoader(group, inputs, problems).Load();
                groups.Add(new SheetMaker(group, project, problems).Make(sprites));
            }

            var rendered = problems.HasErrors ? [] : Renderer.Render(bundle, groups, project, inputs, problems);
            return new BundleResult(rendered, [.. groups.SelectMany(group => group.Placements())], problems.All);
        }
    }
}
