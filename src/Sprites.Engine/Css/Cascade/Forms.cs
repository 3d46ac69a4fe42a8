using static Sprites.Engine.Css.Backgrounds.LayerProperties;
using static Sprites.Engine.Css.Cascade.RuleTraits;

namespace Sprites.Engine.Css.Cascade;

/// <summary>Finds the classes such as .icon-large, which change whatever icon they are given.</summary>
internal sealed class Forms(RuleIndex index, Implications implications)
{
    // More of one kind are a set of icons, of which an element is just one.
    private const int MostOfAKind = 12;

    private static readonly Sorted None = new([], [], []);

    private readonly Dictionary<string, Sorted> found = [];

    /// <summary>For an image that is given by the very class that the forms are named after.</summary>
    public IEnumerable<RuleEntry> OfOwnClass(string name)
    {
        var (boxes, places, _) = KindsOf(name);
        return IfFew(boxes).Concat(places);
    }

    /// <param name="label">A base class such as .icon, or a test such as [class^=icon-].</param>
    public IEnumerable<RuleEntry> OfBase(string label)
    {
        var (boxes, places, swaps) = KindsOf(label);
        return IfFew(boxes).Concat(IfFew(places)).Concat(IfFew(swaps));
    }

    private static List<RuleEntry> IfFew(List<RuleEntry> entries) => entries.Count <= MostOfAKind ? entries : [];

    private Sorted KindsOf(string label)
    {
        if (found.TryGetValue(label, out var known))
            return known;

        var names = NamesAfter(label).ToLookup(name => index.With(name).Any(SetsImage));
        if (names.Count == 0)
            return None;

        var imageless = names[false].SelectMany(index.With).ToList();
        var plain = names[true].Where(name => !index.With(name).Any(HasMark)).SelectMany(index.With);
        return found[label] = new Sorted(
            imageless.FindAll(entry => FixesBox(entry) && !PlacesImage(entry)),
            imageless.FindAll(PlacesImage),
            [.. plain.Where(entry => ShowsImage(entry) && !PlacesImage(entry))]
        );
    }

    private IEnumerable<string> NamesAfter(string label) =>
        Implications.IsClassTest(label)
            ? implications.NamesBehind(label)
            : index
                .FactsThatStartWith(label + "-")
                .Concat(index.FactsThatStartWith(label + "_"))
                .Where(name => BaseClasses.Prefixes(name).Contains(label));

    /// <summary>The rules that resize the box, move or scale the image, and swap it for a plain one.</summary>
    private sealed record Sorted(List<RuleEntry> Boxes, List<RuleEntry> Places, List<RuleEntry> Swaps);
}
