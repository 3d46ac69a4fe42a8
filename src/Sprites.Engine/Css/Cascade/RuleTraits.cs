using Sprites.Engine.Css.Backgrounds;
using Sprites.Engine.Css.Values;

namespace Sprites.Engine.Css.Cascade;

/// <summary>What a rule says, as far as that hints at which other rules it is meant to go with.</summary>
internal static class RuleTraits
{
    public static bool SetsImage(RuleEntry entry) => entry.Sets("background-image") || entry.Sets("mask-image");

    public static bool ShowsImage(RuleEntry entry) => Images(entry).Any(image => image != LayerImage.None);

    public static bool HasMark(RuleEntry entry) => Images(entry).Any(image => image.Candidates.Count > 0);

    public static bool SaysNoRepeat(RuleEntry entry) =>
        LayerValues(entry).Any(value => value is Repeats { X: Repeat.None, Y: Repeat.None });

    public static bool Covers(RuleEntry entry) =>
        LayerValues(entry).Any(value => value is LayerSize { Keyword: "cover" });

    /// <summary>As a banner or an alert does, and no icon of a set.</summary>
    public static bool PlacesLikeContainer(RuleEntry entry) =>
        Covers(entry) || LayerValues(entry).Any(value => value is Length { Amount: not 0 });

    public static bool SetsWidthAndHeight(RuleEntry entry) => entry.Sets("width") && entry.Sets("height");

    public static bool DescribesBox(RuleEntry entry) => entry.Properties.Any(IsOfBox);

    /// <summary>By lengths, as the form of an icon does and a list or a wrapper seldom.</summary>
    public static bool FixesBox(RuleEntry entry) =>
        DescribesBox(entry)
        && entry.Longhands.All(longhand => !IsOfBox(longhand.Property) || longhand.Value is Length { Percent: 0 });

    private static bool IsOfBox(string property) =>
        property is "width" or "height" or "min-width" or "min-height" or "aspect-ratio"
        || property.StartsWith("padding-", StringComparison.Ordinal);

    private static IEnumerable<object> LayerValues(RuleEntry entry) =>
        entry.Longhands.SelectMany(longhand => longhand.Value as object[] ?? []);

    private static IEnumerable<LayerImage> Images(RuleEntry entry) =>
        entry.Declarations.SelectMany(each => each.Images ?? []).Cast<LayerImage>();
}
