using Sprites.Engine.Css.Backgrounds;
using Sprites.Engine.Css.Cascade;
using Sprites.Engine.Css.Marks;
using Sprites.Engine.Css.Syntax;
using Sprites.Engine.Css.Values;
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
    private readonly List<Situation> situations = [];

    public StylesheetPlan Plan()
    {
        var entries = Entries();
        marks.ReportStrays();
        if (marks.Images.Count == 0)
            return new StylesheetPlan(stylesheet, directives, []);

        var related = new RelatedRules(entries, entry =>
            LayerProperties.Kinds.Any(kind => SpritesOf(entry, kind).Any())
        );
        var motion = new Motion(stylesheet);
        foreach (var entry in entries)
        {
            foreach (var kind in LayerProperties.Kinds.Where(kind => SpritesOf(entry, kind).Any()))
                Explore(entry, kind, related, motion);
        }

        var shown = situations.SelectMany(situation => situation.Images).ToHashSet();
        Decline(marks.Images.Where(image => !shown.Contains(image)), Declined.Overridden());

        // An image that is left alone changes what the others need, so this repeats until nothing more is.
        var patcher = new Patcher(stylesheet, directives, related, table, IsSprite, Decline);
        while (true)
        {
            var before = declined.Count;
            var patches = patcher.Patches(situations);
            if (declined.Count == before)
                return new StylesheetPlan(stylesheet, directives, patches);
        }
    }

    private static IEnumerable<LayerImage> SpritesOf(RuleEntry entry, string kind) =>
        LayerProperties.ImagesOf(entry, kind).Where(image => image.Candidates.Count > 0);

    private bool IsSprite(LayerImage image) => image.Candidates.Count > 0 && !declined.Contains(image);

    private List<RuleEntry> Entries()
    {
        var variables = stylesheet
            .Declarations.Where(each => each.Name.StartsWith("--", StringComparison.Ordinal))
            .ToLookup(each => each.Name);
        var layers = new LayerProperties(marks.Read, value => IsColour(value, variables, 0));

        // A group's rule keeps its colour, but the rest of its shorthand is not meant to undo its members.
        var ignored = directives.GroupRules.Select(rule => rule.Background).ToHashSet();
        var entries = new List<RuleEntry>();
        foreach (var block in stylesheet.Blocks)
        {
            var longhands = block
                .Declarations.Where(each => !ignored.Contains(each))
                .SelectMany(each => layers.Expand(each).Concat(BoxProperties.Expand(each)))
                .ToList();
            if (longhands.Count > 0)
            {
                entries.AddRange(
                    block.Selectors.Distinct().Select(text => new RuleEntry(block, Selector.Parse(text), longhands))
                );
            }
        }

        return entries;
    }

    private static bool IsColour(CssValue value, ILookup<string, Declaration> variables, int depth) =>
        value is { Function: "var", Children: [var name, ..] }
            ? depth < 3
                && (
                    variables[name.Text].Any()
                    || (value.Children is [_, _, var fallback] && IsColour(fallback, variables, depth + 1))
                )
                && variables[name.Text]
                    .Take(16)
                    .All(each => each.Values is [var one] && IsColour(one, variables, depth + 1))
            : Colour.Is(value);

    private void Explore(RuleEntry entry, string kind, RelatedRules related, Motion motion)
    {
        var own = SpritesOf(entry, kind).ToList();
        if (related.Situations(entry, directives.PresumedFor(own)) is not { } styles)
        {
            Decline(own, Declined.TooManyRules());
            return;
        }

        var found = styles.ConvertAll(style => new Situation(style, kind));
        situations.AddRange(found);
        if (motion.Slides(found))
            Decline(found.SelectMany(situation => situation.Images), Declined.Slides());
    }

    private void Decline(IEnumerable<LayerImage> images, Declined reason)
    {
        foreach (var image in images.Where(IsSprite).Distinct().ToList())
        {
            declined.Add(image);
            foreach (var sprite in image.Sprites.Where(sprite => sprite.IsMarked))
                report.Add(Problems.LeftAlone(sprite.Url, reason.Message), sprite.Origin);
        }
    }
}
