using Sprites.Engine.Css.Values;
using Sprites.Engine.Stylesheets.Geometry;

namespace Sprites.Engine.Stylesheets.Offsets;

/// <summary>What the rules with one of the <see cref="Labels"/> say, summed up so that its size has a bound.</summary>
internal sealed class Rivals
{
    private const int MostKinds = 8;

    private readonly Dictionary<string, List<(Longhand Longhand, LayerRule Rule)>> boxValues = [];
    private readonly Dictionary<(bool, bool IsReset, bool, string), LayerRule> kinds = [];

    /// <summary>Two different rules that give an image or a place, as far as there are any.</summary>
    public List<LayerRule> Placers { get; } = [];

    /// <summary>
    /// One rule for each way of giving an image or a place. If some are left out, these disagree too.
    /// </summary>
    public IEnumerable<LayerRule> Kinds => kinds.Values;

    /// <summary>Of each box property the largest value, or one for each unit and keyword.</summary>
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
        if (kinds.Keys.Count(kind => kind.IsReset == isReset) < MostKinds)
            kinds.TryAdd((hasImage, isReset, mayGetOffset, rule.Placing), rule);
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
        else if (like < 0 && known.Count < MostKinds)
            known.Add((longhand, rule));
    }
}
