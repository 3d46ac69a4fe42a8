using Sprites.Engine.Diagnostics;
using Sprites.Engine.Groups;
using Sprites.Engine.Outputs;
using Sprites.Engine.Raster;
using Sprites.Engine.Requests;
using Sprites.Engine.Sheets;
using Sprites.Engine.Storage;
using Sprites.Engine.Stylesheets.Rewriting;

namespace Sprites.Engine;

/// <summary>request → collect → load → pack → render → commit</summary>
internal static class Pipeline
{
    public static string Run(BuildRequest request)
    {
        var project = request.Project;
        var inputs = new InputFiles();
        var report = new Report();

        // Collecting uses one core. The process waits for this thread, so it never ends while Skia is loading.
        if (MayHaveRasters(request))
            new Thread(Codecs.WarmUp) { IsBackground = false }.Start();

        var (bundles, stylesheets) = new Collector(request, inputs, report).Collect();

        var cache = new BundleCache(project, inputs);
        var results = bundles.Select(bundle => cache.GetOrBuild(bundle, Build)).ToList();
        results.AddRange(
            stylesheets.Views.Select(views => cache.GetOrBuild(views, new ViewFileMaker(views, project, inputs).Make))
        );
        report.AddRange(results.SelectMany(result => result.Diagnostics));

        var files = results.SelectMany(result => result.Files).ToList();
        if (files.Exists(file => file.Role == Protocol.OutputRole.Code))
            files.Add(TypedNames.Shared(project));
        if (!report.HasErrors && stylesheets.Stylesheets.Count > 0)
        {
            files.AddRange(
                StylesheetRewriter.Rewrite(stylesheets, results.SelectMany(each => each.Placements), project, report)
            );
        }

        return new Commit(project, inputs, report).Run(files, cache);

        BundleResult Build(Bundle bundle, Memo memo)
        {
            var problems = new Report();
            var groups = new List<PackedGroup>();
            foreach (var group in bundle.Groups)
            {
                // An IDE keeps the names of broken images, and hears of them from the real build.
                var loader = new SpriteLoader(group, inputs, memo, project.NamesOnly ? new Report() : problems);
                var sprites = loader.Load(keepsBroken: project.NamesOnly);
                var packed = problems.Try(group.Origin, () =>
                    new SheetMaker(group, sprites, project, memo, problems).Make()
                );
                if (packed is not null)
                    groups.Add(packed);
            }

            Garbage.CollectAfter(groups.Sum(group => group.Placed.Count));
            var rendered = problems.HasErrors ? [] : new Renderer(bundle, project, inputs, problems).Render(groups);
            return new BundleResult(rendered, [.. groups.SelectMany(group => group.Placements())], problems.All);
        }
    }

    private static bool MayHaveRasters(BuildRequest request) =>
        request.OfType("SpriteStylesheet").Any()
        || request.OfType("SpriteImage").Any(item => !item.Spec.EndsWith(".svg", StringComparison.OrdinalIgnoreCase));
}
