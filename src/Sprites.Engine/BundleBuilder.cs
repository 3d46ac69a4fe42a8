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

/// <summary>load → pack → render, for what the cache does not have.</summary>
internal sealed class BundleBuilder(Project project, InputFiles inputs, Action<string> announce)
{
    public BundleResult Build(Bundle bundle)
    {
        var (problems, encodings) = (new Report(), new Encodings("bundle " + bundle.Name, project, announce));
        var loaded = bundle.Groups.ToDictionary(
            group => group.Name,
            group => SpriteLoader.Load(group, project, inputs, problems)
        );
        var packed = bundle.Groups.Select(group => Pack(group, isSmallest: false)).OfType<PackedGroup>().ToList();
        var result = Render(packed);
        if (!problems.HasErrors && packed.Exists(MayBeSmaller))
        {
            var smaller = Cores.Map(packed, isParallel: true, each =>
                MayBeSmaller(each) ? Pack(each.Group, isSmallest: true) ?? each : each
            );
            var hasTemplates = bundle.Groups.Any(group => group.Settings.HasTemplates);
            result = SmallerCopies.Join(result, Render(smaller), hasTemplates, project);
        }

        return result with
        {
            Files = [.. result.Files, .. encodings.Files],
        };

        PackedGroup? Pack(Group group, bool isSmallest) =>
            problems.Try(
                group.Origin,
                new SheetMaker(group, loaded[group.Name], project, encodings, problems) { IsSmallest = isSmallest }.Make
            );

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
        var result = HashedCopies.AddTo(maker.Make(), project);
        if (maker.HasRasters && FileNames.MayServeSmaller(views.Group, project))
        {
            var smaller = new ViewFileMaker(views, project, inputs, encodings) { IsSmallest = true }.Make();
            if (smaller.Files[0].Content!.Length < result.Files[0].Content!.Length)
                result = SmallerCopies.Join(result, HashedCopies.AddTo(smaller, project), hasTemplates: false, project);
        }

        return result with
        {
            Files = [.. result.Files, .. encodings.Files],
        };
    }

    private bool MayBeSmaller(PackedGroup packed) =>
        packed.Sheets.Any(sheet => !sheet.Resolution.IsVector) && FileNames.MayServeSmaller(packed.Group, project);
}
