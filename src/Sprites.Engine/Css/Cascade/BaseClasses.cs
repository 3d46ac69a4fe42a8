using Sprites.Engine.Css.Backgrounds;

namespace Sprites.Engine.Css.Cascade;

/// <summary>A class that an element may have because of another's name, as .icon with .icon-home.</summary>
/// <param name="Name">With its dot.</param>
/// <param name="IsPresumed">Whether the one rule makes no sense without the other.</param>
/// <param name="Entries">Those that the class alone brings in.</param>
internal sealed record BaseClass(string Name, bool IsPresumed, List<RuleEntry> Entries);

/// <summary>
/// Tells base classes from names that merely begin alike, as .nav and .nav-logo do, by what their rules leave unsaid.
/// </summary>
internal sealed class BaseClasses(RuleIndex index, FactIndex spriteless)
{
    private readonly Dictionary<string, List<RuleEntry>> forms = [];

    /// <param name="root">Its classes are looked at.</param>
    /// <param name="known">What is known of its element.</param>
    public List<BaseClass> Of(RuleEntry root, HashSet<string> known)
    {
        var names = root.Names.SelectMany(Prefixes).Where(name => !known.Contains(name) && index.With(name).Any());
        return [.. names.Distinct().Select(name => Judge(name, root, known)).OfType<BaseClass>()];
    }

    /// <summary>The rules for classes such as .icon-large, which resize or move whatever icon they are given.</summary>
    public List<RuleEntry> FormsOf(string name)
    {
        if (forms.TryGetValue(name, out var known))
            return known;

        var longer = index.FactsThatStartWith(name + "-").Concat(index.FactsThatStartWith(name + "_")).ToList();
        if (longer.Count == 0)
            return [];

        return forms[name] = longer
            .Where(other => Prefixes(other).Contains(name) && !index.With(other).Any(SetsImage))
            .SelectMany(index.With)
            .Where(entry => (entry.Sets("width") && entry.Sets("height")) || LayerProperties.PlacesImage(entry))
            .ToList();
    }

    // In BEM, .card__icon is an element within .card.
    private static IEnumerable<string> Prefixes(string name)
    {
        var element = name.LastIndexOf("__", StringComparison.Ordinal);
        for (var i = Math.Max(2, element + 3); i < name.Length && name[0] == '.'; i++)
        {
            if (name[i] is '-' or '_')
                yield return name[..i];
        }
    }

    private static bool SetsImage(RuleEntry entry) => entry.Sets("background-image") || entry.Sets("mask-image");

    private static bool ShowsImage(RuleEntry entry) =>
        entry.Declarations.Any(each => each.Images?.Any(image => image != LayerImage.None) == true);

    // No author gives an element two classes of which one always hides the image of the other.
    private static bool Replaces(RuleEntry entry, RuleEntry root) =>
        SetsImage(entry)
        && SetsImage(root)
        && entry.Block.Scope.Conditions.Length == 0
        && entry.Specificity >= root.Specificity
        && entry.Declarations[0].Start > root.Declarations[0].Start;

    private static bool DescribesBox(RuleEntry entry) =>
        entry.Properties.Any(property =>
            property is "width" or "height" or "min-width" or "min-height" or "aspect-ratio"
            || property.StartsWith("padding-", StringComparison.Ordinal)
        );

    private BaseClass? Judge(string name, RuleEntry root, HashSet<string> known)
    {
        var own = index.ImpliedBy(known, root.PseudoElement).Where(entry => entry.AppliesWith(known)).ToList();
        var brought = index
            .ImpliedBy([.. known, name], root.PseudoElement)
            .Where(entry => entry.SelectorFacts.Contains(name))
            .ToList();

        // A position without an image needs a class that has one, and an image without a box a class that has that.
        var isBare = !own.Exists(DescribesBox);
        var isNeeded = !brought.Exists(ShowsImage) || (isBare && !own.Exists(LayerProperties.PlacesImage));
        if (isNeeded && brought.Exists(LayerProperties.PlacesImage) && !brought.Exists(entry => Replaces(entry, root)))
            return new BaseClass(name, IsPresumed: true, brought);

        var others = brought.Concat(spriteless[name].Where(entry => entry.PseudoElement == root.PseudoElement));
        var mayGiveBox = isBare
            ? others.Any(DescribesBox)
            : !own.Exists(entry => entry.Sets("width"))
                && !brought.Exists(ShowsImage)
                && brought.Exists(entry => entry.Sets("width") && entry.Sets("height"));
        return mayGiveBox ? new BaseClass(name, IsPresumed: false, brought) : null;
    }
}
