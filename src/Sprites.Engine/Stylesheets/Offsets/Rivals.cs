using Sprites.Engine.Css.Values;
using Sprites.Engine.Stylesheets.Geometry;

namespace Sprites.Engine.Stylesheets.Offsets;

/// <summary>
/// A summary of the rules that offer one of the <see cref="OverlapKeys"/>. Thousands of rules may share a key, so it
/// keeps only a few that stand for them all.
/// </summary>
internal sealed class Rivals
{
    private const int MostExamples = 8;

    private readonly Dictionary<string, List<(Longhand Longhand, LayerRule Rule)>> boxValues = [];
    private readonly Dictionary<(bool, bool IsReset, bool, string), LayerRule> placings = [];

    /// <summary>
    /// Up to two different rules that set an image or a position. One may be the sprite's own rule, so two are enough
    /// to tell whether there is another.
    /// </summary>
    public List<LayerRule> Placers { get; } = [];

    /// <summary>
    /// One rule for each way of setting an image or a position, up to a limit. Once the limit is reached, the rules
    /// here already disagree with each other, so leaving out more changes no decision.
    /// </summary>
    public IEnumerable<LayerRule> Placings => placings.Values;

    /// <summary>For each property of the box, the largest value in each unit, and each keyword.</summary>
    public IEnumerable<(Longhand Longhand, LayerRule Rule)> BoxValues => boxValues.Values.SelectMany(each => each);

    public void Add(LayerRule rule, bool mayGetOffset)
    {
        foreach (var longhand in rule.Style.Longhands.Where(each => BoxProperties.Has(each.Property)))
            AddBoxValue(longhand, rule);
        if (rule.Image is null && !rule.PlacesOthers)
            return;

        if (Placers.Count < 2 && !Placers.Exists(other => other.Identity == rule.Identity))
            Placers.Add(rule);
        var (hasImage, isReset) = (rule.Image is not null, rule.IsReset);
        if (placings.Keys.Count(kind => kind.IsReset == isReset) < MostExamples)
            placings.TryAdd((hasImage, isReset, mayGetOffset, rule.Placing), rule);
    }

    private void AddBoxValue(Longhand longhand, LayerRule rule)
    {
        if (!boxValues.TryGetValue(longhand.Property, out var known))
            boxValues[longhand.Property] = known = [];

        var length = longhand.Value as Length;
        var like = known.FindIndex(other =>
            Equals(other.Longhand.Value, longhand.Value)
            || (
                length is { Percent: 0 }
                && other.Longhand.Value is Length { Percent: 0 } rival
                && rival.Unit == length.Unit
            )
        );
        if (like >= 0 && length?.Amount > (known[like].Longhand.Value as Length)?.Amount)
            known[like] = (longhand, rule);
        else if (like < 0 && known.Count < MostExamples)
            known.Add((longhand, rule));
    }
}
