using Sprites.Engine.Css.Syntax;

namespace Sprites.Engine.Stylesheets.Offsets;

/// <summary>
/// Finds rules that may apply to the same element without comparing every pair of selectors. Every rule offers some
/// keys, a sprite's rule asks for some, and a key in common makes the two rivals. A false match is harmless: the image
/// only gets no offset.
/// The keys stand for a name in common, a name that extends the other ("longer than"), names with the same first word
/// ("like"), a test such as [class*=icon] ("part"), an ancestor in common ("within"), the tag, and rules of the same
/// stylesheet that set a position but no image ("placed in", "base in").
/// </summary>
internal static class OverlapKeys
{
    // This bounds the number of keys for a very long name.
    private const int LongestPrefix = 100;

    public static IEnumerable<string> Offered(Selector selector, LayerRule rule)
    {
        var isIcon = rule.Image is not null && rule.Style["width"] is not null && rule.Style["height"] is not null;
        foreach (var name in selector.Names)
        {
            yield return name;
            foreach (var start in Starts(name))
                yield return "longer than " + start;

            // An element with .icon-home may also have a modifier such as .icon-lg. It is unlikely to have .icon-user,
            // whose rule has a size and an image of its own, and so is another icon.
            if (!isIcon)
                yield return (rule.Uses.Count > 0 ? "sprite like " : "like ") + Starts(name).Append(name).First();
        }

        if (selector is { Names.Count: > 0, Tag: { } tag })
            yield return "named " + tag;
        foreach (var part in selector.ClassParts)
            yield return "part " + part;
        if (selector.Names.Count + selector.ClassParts.Count == 0)
        {
            foreach (var name in selector.OuterNames)
                yield return "within " + name;
            if (selector.Tag is not null || selector.OuterNames.Count == 0)
                yield return selector.Tag ?? "*";
            if (rule.PlacesOthers)
                yield return "placed in " + rule.Reader.Stylesheet.Path;
        }
        else if (rule.PlacesOthers && selector is { Names.Count: 1, OuterNames.Count: 0, IsInteractive: false })
        {
            yield return "base in " + rule.Reader.Stylesheet.Path;
        }
    }

    /// <param name="selector">One of the rule's selectors.</param>
    /// <param name="rule">A rule that may get an offset.</param>
    /// <param name="isVouchedFor">Whether the author vouches for the box. Less likely rivals are then ignored.</param>
    /// <param name="classParts">The texts that any selector looks for within a class, as [class*=icon] does.</param>
    public static IEnumerable<string> Asked(
        Selector selector,
        LayerRule rule,
        bool isVouchedFor,
        IEnumerable<string> classParts
    )
    {
        foreach (var name in selector.Names.Concat(selector.ClassParts.Select(part => "." + part.TrimEnd('-', '_'))))
        {
            var stem = Starts(name).Append(name).First();
            foreach (var key in Starts(name).Concat([name, "longer than " + name, "like " + stem]))
                yield return key;
            if (!isVouchedFor)
                yield return "sprite like " + stem;
            foreach (var part in classParts.Where(part => name[0] == '.' && $"{name}-".Contains(part)))
                yield return "part " + part;
        }

        foreach (var key in selector.OuterNames.Select(name => "within " + name).Concat([selector.Tag ?? "*", "*"]))
            yield return key;
        if (selector.Names.Count == 0)
            yield return "named " + selector.Tag;
        if (!isVouchedFor)
            yield return "placed in " + rule.Reader.Stylesheet.Path;
        if (!isVouchedFor && rule.Style[rule.Kind + "-position-x"] is null)
            yield return "base in " + rule.Reader.Stylesheet.Path;
    }

    /// <summary>The keys that find the rules for another class of a sprite's element.</summary>
    public static IEnumerable<string> Asked(ExtraName extra, IEnumerable<string> classParts) =>
        classParts
            .Where(part => extra.Name[0] == '.' && extra.Name.Contains(part))
            .Select(part => "part " + part)
            .Append(extra.Name[^1] == '*' ? "longer than " + extra.Name.TrimEnd('*', '-', '_') : extra.Name);

    /// <summary>The prefixes of a name: .icon and .icon-arrow for .icon-arrow-left. Camel case is split too.</summary>
    private static IEnumerable<string> Starts(string name)
    {
        for (var i = 2; i < Math.Min(name.Length, LongestPrefix) && name[0] != '['; i++)
        {
            if (name[i] is '-' or '_' || (char.IsUpper(name[i]) && char.IsLower(name[i - 1])))
                yield return name[..i];
        }
    }
}
