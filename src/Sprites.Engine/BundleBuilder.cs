using Sprites.Engine.Diagnostics;
using Sprites.Engine.Files;
using Sprites.Engine.Loading;
using Sprites.Engine.Model.Groups;
using Sprites.Engine.Model.Requests;
using Sprites.Engine.Model.Results;
using Sprites.Engine.Outputs;
using Sprites.Engine.Sheets;
using Sprites.Engine.Threads;

namespace Sprites.Engine;

/// <summary>Loads, packs and renders a bundle or a view file that the cache does not have.</summary>
internal sealed class BundleBuilder(Project project, InputFiles inputs, Action<string> announce)
{
    public BundleResult Build(Bundle bundle)
    {
        var problems = new Report();
        var encodings = new Encodings("bundle " + bundle.Name, project, announce);
        var loaded = bundle.Groups.ToDictionary(
            group => group.Name,
            group => SpriteLoader.Load(group, project, inputs, problems)
        );
        var makers = bundle.Groups.ToDictionary(
            group => group.Name,
            group => new SheetMaker(group, loaded[group.Name], project, encodings, problems)
        );
        var packed = bundle
            .Groups.Select(group => problems.Try(group.Origin, makers[group.Name].Make))
            .OfType<PackedGroup>()
            .ToList();
        var result = Render(packed);

        // Some sheets may be smaller in another format. The outputs are rendered again for those, and the app serves
        // that second set while the plain files stay as they are.
        if (!problems.HasErrors && makers.Values.Any(maker => maker.MayBeSmaller))
        {
            var smaller = Cores.Map(packed, isParallel: true, Smallest);
            var hasTemplates = bundle.Groups.Any(group => group.Settings.HasTemplates);
            result = SmallerCopies.Join(result, Render(smaller), hasTemplates, project);
        }

        return result with
        {
            Files = [.. result.Files, .. encodings.Files],
        };

        PackedGroup Smallest(PackedGroup plain) =>
            problems.Try(plain.Group.Origin, () => makers[plain.Group.Name].WithSmallestSheets(plain)) ?? plain;

        BundleResult Render(List<PackedGroup> groups)
        {
            var files = problems.HasErrors ? [] : new Renderer(bundle, project, inputs, problems).Render(groups);
            return HashedCopies.AddTo(
                new(files, [.. groups.SelectMany(each => each.Placements())], problems.All),
                project
            );
        }
    }

    public BundleResult Build(ViewFileRequest views)
    {
        var encodings = new Encodings("views " + views.Name, project, announce);
        var maker = new ViewFileMaker(views, project, inputs, encodings);
        var result = HashedCopies.AddTo(maker.Make(isSmallest: false), project);
        if (maker.MayBeSmaller)
        {
            var smaller = maker.Make(isSmallest: true);
            if (smaller.Files[0].Content!.Length < result.Files[0].Content!.Length)
                result = SmallerCopies.Join(result, HashedCopies.AddTo(smaller, project), hasTemplates: false, project);
        }

        return result with
        {
            Files = [.. result.Files, .. encodings.Files],
        };
    }
}
