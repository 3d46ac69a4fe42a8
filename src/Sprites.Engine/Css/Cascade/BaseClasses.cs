using static Sprites.Engine.Css.Backgrounds.LayerProperties;
using static Sprites.Engine.Css.Cascade.RuleTraits;

namespace Sprites.Engine.Css.Cascade;

/// <summary>A class that an element may have because of another's name, as .icon with .icon-home.</summary>
/// <param name="Name">With its dot.</param>
/// <param name="IsPresumed">
/// Whether the one rule makes no sense without the other. If not, the image must look right with and without it.
/// </param>
/// <param name="Entries">Those that the class alone brings in.</param>
internal sealed record BaseClass(string Name, bool IsPresumed, List<RuleEntry> Entries);

/// <summary>
/// Tells base classes from names that merely begin alike, as .nav and .nav-logo do, by what their rules leave unsaid.
/// </summary>
internal sealed class BaseClasses(RuleIndex index, Implications implications, FactIndex spriteless)
{
    /// <summary>The names that a class may be derived from. In BEM, .card__icon is an element within .card.</summary>
    public static IEnumerable<string> Prefixes(string name)
    {
        var element = name.LastIndexOf("__", StringComparison.Ordinal);
        for (var i = Math.Max(2, element + 3); i < name.Length && name[0] == '.'; i++)
        {
            if (name[i] is '-' or '_')
                yield return name[..i];
        }
    }

    /// <param name="root">Its classes are looked at.</param>
    /// <param name="known">What is known of its element.</param>
    public List<BaseClass> Of(RuleEntry root, HashSet<string> known)
    {
        var names = root
            .Names.SelectMany(Prefixes)
            .Where(name => !known.Contains(name) && (index.With(name).Any() || implications.IsChoice(name)));
        return [.. names.Distinct().Select(name => Judge(name, root, known)).OfType<BaseClass>()];
    }

    // No author gives an element two classes of which one always hides the image of the other.
    private static bool Replaces(RuleEntry entry, RuleEntry root) =>
        SetsImage(entry)
        && SetsImage(root)
        && entry.Block.Scope.Conditions.Length == 0
        && entry.Specificity >= root.Specificity
        && entry.Declarations[0].Start > root.Declarations[0].Start;

    private BaseClass? Judge(string name, RuleEntry root, HashSet<string> known)
    {
        var implied = index.ImpliedBy(known, root.PseudoElement).ToList();
        var own = implied.FindAll(entry => entry.AppliesWith(known));
        var brought = index
            .ImpliedBy(implications.AddTo([.. known, name]), root.PseudoElement)
            .Except(implied)
            .ToList();
        var (hasBox, isPlaced) = (own.Exists(DescribesBox), own.Exists(PlacesImage));
        var hasImage = brought.Exists(ShowsImage);
        var hasIcon = hasImage && brought.Exists(entry => HasMark(entry) || SaysNoRepeat(entry));

        // A position without an image needs a class that has one, and a mere image a class that has all else.
        if (brought.Exists(PlacesImage) && !brought.Exists(entry => Replaces(entry, root)))
        {
            if (!hasImage)
                return new BaseClass(name, !hasBox || !brought.Exists(PlacesLikeContainer), brought);
            if (hasIcon && !hasBox && !isPlaced)
                return new BaseClass(name, IsPresumed: !brought.Exists(Covers), brought);
        }

        return (hasIcon && !isPlaced) || MayGiveBox() ? new BaseClass(name, IsPresumed: false, brought) : null;

        // An image that is not placed would tile in a padded box, which nobody means.
        bool MayGiveBox()
        {
            var states = spriteless[name].Where(entry => entry.PseudoElement == root.PseudoElement);
            if (!hasBox)
                return brought.Concat(states).Any(isPlaced ? DescribesBox : SetsWidthAndHeight);

            // Only a stronger rule changes a size that the image has of its own.
            var rivals = own.Exists(entry => entry.Sets("width"))
                ? states.Where(entry => isPlaced && entry.Names.Count() > 1 && FixesBox(entry))
                : brought;
            return !hasImage && rivals.Any(SetsWidthAndHeight);
        }
    }
}
