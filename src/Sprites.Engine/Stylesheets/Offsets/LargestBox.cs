using Sprites.Engine.Css.Values;
using Sprites.Engine.Stylesheets.Geometry;

namespace Sprites.Engine.Stylesheets.Offsets;

/// <summary>
/// The largest box that rival rules could give an element. Clear space that is enough for that box is enough for every
/// smaller one.
/// </summary>
internal static class LargestBox
{
    /// <summary>
    /// The rivals' values that make the box larger than the rule's own, and a rule that has one of them.
    /// </summary>
    public static (List<Longhand> Values, LayerRule? Cause) Of(BlockStyle own, List<Rivals> rivals)
    {
        var (larger, cause) = (new Dictionary<string, Longhand>(), (LayerRule?)null);
        foreach (var (longhand, rule) in rivals.SelectMany(each => each.BoxValues))
        {
            var current = larger.GetValueOrDefault(longhand.Property) ?? own[longhand.Property];
            if (!Exceeds(longhand, current, rule))
                continue;

            cause ??= rule;
            var isComparable = current is null || Comparable(longhand.Value, current.Value) is not null;
            larger[longhand.Property] = isComparable
                ? longhand
                : longhand with { Value = MostRevealing(longhand.Property) };
        }

        return ([.. larger.Values], cause);
    }

    private static bool Exceeds(Longhand rival, Longhand? own, LayerRule rule) =>
        (own is null || !Equals(rival.Value, own.Value))
        && rival.Property.Split('-') switch
        {
            ["transition" or "animation" or "hint", ..] => false,
            ["box", "sizing"] => own is not null && rival.Value is not "border-box",
            ["max", _] => own is not null && !(Comparable(rival.Value, own.Value) <= 0),
            ["border", var side, _] when rule.Style[$"border-{side}-style"]?.Value is "none" or "hidden" => false,
            ["border", var side, _] when Length.Zero.Equals(rule.Style[$"border-{side}-width"]?.Value) => false,
            ["border", _, "color"] => rival.Value is not true && own?.Value is true,
            ["width" or "height"] when own is null => true,
            _ => !(Comparable(rival.Value, own is null ? Length.Zero : own.Value) <= 0),
        };

    /// <summary>By how much the first length is the larger, if that can be said.</summary>
    private static double? Comparable(object? first, object? second) =>
        first is Length { Percent: 0 } one && second is Length { Percent: 0 } other
            ? one.Plus(other.Times(-1))?.Amount
            : null;

    /// <summary>
    /// Stands in for values that cannot be compared. It is the one that shows the most background: a dashed or
    /// transparent border, or an unknown length.
    /// </summary>
    private static object? MostRevealing(string property) =>
        property.Split('-')[^1] switch
        {
            "style" => "dashed",
            "color" => false,
            _ => null,
        };
}
