using Sprites.Engine.Css.Backgrounds;
using Sprites.Engine.Css.Cascade;

namespace Sprites.Engine.Css.Planning;

/// <summary>Gives each owner that needs one a patch, or declines the images that stand in the way.</summary>
internal sealed class Patcher(
    ILookup<(RuleEntry Owner, string Kind), Match> owned,
    PatchMaker maker,
    Func<LayerImage, bool> isSprite,
    Action<IEnumerable<LayerImage>, Declined> decline
)
{
    private readonly Dictionary<(RuleEntry, string), Patch> spritePatches = [];

    public List<Patch> Patches()
    {
        foreach (var own in owned.Where(own => own.Any(ShowsSprite)))
        {
            Try(own.SelectMany(match => match.Images), () =>
                spritePatches[own.Key] = maker.SpritePatch([.. own.Select(match => match.ToSituation())])
            );
        }

        var all = WithSizes([.. spritePatches.Values, .. RestoringPatches()]);

        // A rule for one selector cannot be added within a nested rule.
        var nested = all.Where(patch => patch.Entry.Block.RuleEnd is null);
        foreach (var block in nested.GroupBy(patch => (patch.Entry.Block, patch.Kind)))
        {
            if (!Patch.AreUniform([.. block]))
                decline(Culprits(block.SelectMany(MatchesOf)), Declined.NestedList());
        }

        return all;
    }

    private List<Patch> RestoringPatches()
    {
        var patches = new List<Patch>();
        foreach (var own in owned.Where(own => !own.Any(ShowsSprite)))
        {
            var leaking = own.Where(match => Beneath(match).Any())
                .Where(match => match.ToSituation() is { IsBlank: false, IsReset: false })
                .ToList();
            if (leaking.Count == 0)
                continue;

            var situations = leaking.ConvertAll(match => match.ToSituation());
            Try(Culprits(leaking), () => patches.Add(maker.RestoringPatch(situations)));
        }

        return patches;
    }

    // Whoever may override a patch with a size needs one too.
    private List<Patch> WithSizes(List<Patch> patches)
    {
        var sized = patches.Where(patch => patch.WritesSize).SelectMany(patch => patch.Entry.Names).ToHashSet();
        return patches.ConvertAll(patch =>
            !patch.WritesSize && MayOverrideSize(patch) ? patch with { WritesSize = true } : patch
        );

        bool MayOverrideSize(Patch patch) =>
            patch.Entry.Names.Any(sized.Contains)
            || MatchesOf(patch).SelectMany(Beneath).Any(other => other.WritesSize);
    }

    private IEnumerable<Match> MatchesOf(Patch patch) => owned[(patch.Entry, patch.Kind)];

    private IEnumerable<LayerImage> Culprits(IEnumerable<Match> matches) =>
        matches.SelectMany(Beneath).SelectMany(patch => patch.Layers).Select(layer => layer.Layer.Image);

    private IEnumerable<Patch> Beneath(Match match) =>
        match.Entries.Select(entry => spritePatches.GetValueOrDefault((entry, match.Kind))).OfType<Patch>();

    private bool ShowsSprite(Match match) => match.Images.Any(isSprite);

    private void Try(IEnumerable<LayerImage> images, Action plan)
    {
        try
        {
            plan();
        }
        catch (Declined reason)
        {
            decline(images, reason);
        }
    }
}
