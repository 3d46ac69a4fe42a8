using Sprites.Engine.Css.Backgrounds;
using Sprites.Engine.Css.Cascade;
using Sprites.Engine.Css.Marks;
using Sprites.Engine.Css.Syntax;
using Sprites.Engine.Diagnostics;
using Sprites.Engine.Groups;

namespace Sprites.Engine.Css.Planning;

/// <summary>
/// Decides which images of a stylesheet can be sprited. It runs the cascade for each rule with a sprite, alone and
/// with its related rules. Each such situation has one owner, and all situations of an owner must be served by
/// one <see cref="Patch"/>. Where they cannot, their images are left alone.
/// </summary>
internal sealed class Planner(
    Stylesheet stylesheet,
    Directives directives,
    MarkReader marks,
    GroupTable table,
    Report report
)
{
    private readonly HashSet<LayerImage> declined = [];

    public StylesheetPlan Plan()
    {
        var entries = Entries();
        marks.ReportStrays();
        if (marks.Images.Count == 0)
            return new StylesheetPlan(stylesheet, directives, []);

        // An image that is left alone changes what the others need, so this repeats until nothing more is.
        var (index, motion) = (new RuleIndex(entries), new Motion(stylesheet));
        while (true)
        {
            var before = declined.Count;
            var patches = Patches(entries, index, motion);
            if (declined.Count == before)
                return new StylesheetPlan(stylesheet, directives, patches);
            Garbage.CollectAfter(patches.Count);
        }
    }

    private List<Patch> Patches(List<RuleEntry> entries, RuleIndex index, Motion motion)
    {
        var related = new RelatedRules(index, entry => LayerProperties.Kinds.Any(kind => SpritesOf(entry, kind).Any()));
        var owned = Explore(entries, related, motion).ToLookup(match => (match.Owner, match.Kind));
        var shown = owned.SelectMany(own => own).SelectMany(match => match.Images).ToHashSet();
        Decline(marks.Images.Where(image => !shown.Contains(image)), Declined.Overridden());

        var maker = new PatchMaker(stylesheet, directives, related, table, IsSprite);
        return new Patcher(owned, maker, IsSprite, Decline).Patches();
    }

    private IEnumerable<LayerImage> SpritesOf(RuleEntry entry, string kind) =>
        LayerProperties.ImagesOf(entry, kind).Where(IsSprite);

    /// <summary>A rule that swaps a sprite for a plain image must undo the sprite's position.</summary>
    private bool MeetsSprite(RuleEntry entry, string kind, RelatedRules related) =>
        SpritesOf(entry, kind).Any()
        || (
            LayerProperties.ImagesOf(entry, kind).Any(image => image != LayerImage.None)
            && SpritesBeneath(entry, kind, related).Any()
        );

    private IEnumerable<LayerImage> SpritesBeneath(RuleEntry entry, string kind, RelatedRules related) =>
        related.Beneath(entry).SelectMany(each => SpritesOf(each, kind));

    private bool IsSprite(LayerImage image) => image.Candidates.Count > 0 && !declined.Contains(image);

    private List<RuleEntry> Entries()
    {
        var layers = new LayerProperties(marks.Read, new ColourVariables(stylesheet).IsColour);

        // A group's rule keeps its colour, but the rest of its shorthand is not meant to undo its members.
        var ignored = directives.GroupRules.Select(rule => rule.Background?.Start ?? -1).ToHashSet();
        var (entries, interner) = (new List<RuleEntry>(), new Interner());
        foreach (var block in stylesheet.Blocks)
        {
            var declarations = block.Declarations.Select(Expand).OfType<ExpandedDeclaration>().ToArray();
            if (declarations.Length == 0)
                continue;

            var expanded = new ExpandedBlock(block, declarations);
            entries.AddRange(block.Selectors.Distinct().Select((text, i) => new RuleEntry(expanded, i, Parse(text))));
        }

        return entries;

        ExpandedDeclaration? Expand(Declaration declaration) =>
            !ignored.Contains(declaration.Start)
            && layers.Expand(declaration).Concat(BoxProperties.Expand(declaration)).ToList() is { Count: > 0 } longhands
                ? new ExpandedDeclaration(declaration, longhands, interner)
                : null;

        Selector Parse(string text)
        {
            var (specificity, pseudoElement, facts) = Selector.Parse(text);
            return new Selector(specificity, interner.Of(pseudoElement), Array.ConvertAll(facts, interner.Of));
        }
    }

    private IEnumerable<Match> Explore(List<RuleEntry> entries, RelatedRules related, Motion motion)
    {
        var spare = Limits.StylesheetCombinations;
        foreach (var entry in entries)
        {
            foreach (var kind in LayerProperties.Kinds.Where(kind => MeetsSprite(entry, kind, related)))
            {
                spare += Limits.StylesheetCombinationsPerRule;
                var own = SpritesOf(entry, kind).ToList();
                var most = Math.Min(spare, Limits.RelatedRuleCombinations);
                if (related.Situations(entry, directives.PresumedFor(own), most) is not { } styles)
                {
                    Decline(own.Count > 0 ? own : SpritesBeneath(entry, kind, related), Declined.TooManyRules());
                    continue;
                }

                spare -= styles.Count;
                var found = styles.ConvertAll(style => new Situation(style, kind));
                if (motion.Slides(found))
                    Decline(found.SelectMany(situation => situation.Images), Declined.Slides());
                foreach (var situation in found)
                    yield return new Match(situation);
            }
        }
    }

    private void Decline(IEnumerable<LayerImage> images, Declined reason)
    {
        foreach (var image in images.Where(IsSprite).Distinct().ToList())
        {
            declined.Add(image);
            foreach (var sprite in image.Sprites.Where(sprite => sprite.IsMarked))
                report.Add(Problems.LeftAlone(sprite.Url, reason.Message), stylesheet.At(image.Start + sprite.Offset));
        }
    }
}
