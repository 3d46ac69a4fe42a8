using Sprites.Engine.Css.Syntax;
using Sprites.Engine.Css.Values;
using Sprites.Engine.Model.Configuration;
using Sprites.Engine.Model.Images;
using Sprites.Engine.Model.Results;
using Sprites.Engine.Text;

namespace Sprites.Engine.Outputs.Classes;

/// <summary>
/// The keyframes of an animation and the rules that play them. Each keyframe states the position of its frame, so the
/// frames may lie anywhere in the sheet.
/// </summary>
internal static class AnimationRules
{
    /// <summary>The name from which the class of a sequence is made, such as walk or walk-jump.</summary>
    public static string NameOf(Sprite animated, Sequence sequence) =>
        sequence.Name is null ? animated.Name! : $"{animated.Name}-{sequence.Name}";

    public static IEnumerable<StyleRule> For(PlacedSprite placed, GroupStyles styles, SizeStep? size, string[] atRules)
    {
        var animation = placed.Sprite.Animation!;
        var frames = styles.Packed.FramesOf(placed).ConvertAll(frame => styles.StyleOf(frame, size));
        foreach (var sequence in animation.Sequences)
        {
            var name = NameOf(placed.Sprite, sequence);
            var keyframes = CssText.Identifier($"{styles.Group.Name}-{name}{size?.Suffix}");
            var total = sequence.Keyframes.Sum(keyframe => keyframe.Milliseconds);
            var runs = animation.Runs is { } count ? $"{count}" : "infinite";
            var play =
                $"{keyframes} {Numbers.Format(total)}ms step-end {runs} {ValueKinds.Spelling(animation.Direction)} "
                    + "both";
            var selector = styles.SelectorOf(name, placed.Sprite.State, size);
            yield return new StyleRule([], "@keyframes " + keyframes, [])
            {
                Rules = [.. KeyframeRules(sequence, total, frames, styles.Units)],
            };
            yield return new StyleRule(atRules, selector, [new("animation", play)]);
            yield return new StyleRule(
                [.. atRules, "@media (prefers-reduced-motion: reduce)"],
                selector,
                [new("animation", "none")]
            );
        }
    }

    private static IEnumerable<StyleRule> KeyframeRules(
        Sequence sequence,
        double total,
        List<SpriteStyle> frames,
        Units units
    )
    {
        var moves = sequence.Keyframes.Any(keyframe => keyframe.X != 0 || keyframe.Y != 0);
        var (time, x, y) = (0.0, 0.0, 0.0);
        foreach (var (i, keyframe) in sequence.Keyframes.Index())
        {
            (x, y) = (x + keyframe.X, y + keyframe.Y);

            // The percentage is rounded down to five decimals. If it were rounded up, the previous frame would still
            // show at the moment when this one is due.
            var start = Numbers.Format(Math.Floor(time / total * 1e7) / 1e5) + "%";
            Property[] move = moves ? [new("translate", $"{units.Write(x)} {units.Write(y)}")] : [];
            yield return new StyleRule(
                [],
                i == sequence.Keyframes.Count - 1 ? start + ", 100%" : start,
                [new("background-position", frames[keyframe.Frame].Position), .. move]
            );
            time += keyframe.Milliseconds;
        }
    }
}
