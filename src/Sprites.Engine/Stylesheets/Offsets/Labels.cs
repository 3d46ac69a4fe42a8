using Sprites.Engine.Css.Syntax;

namespace Sprites.Engine.Stylesheets.Offsets;

/// <summary>
/// Labels that two selectors share if they might pick one element: a rule offers some, and a sprite's rule asks for
/// some. A shared label is only ever a reason for caution, so a match in vain costs nothing but the offset.
/// </summary>
internal static class Labels
{
    public static IEnumerable<string> Offered(Selector selector, LayerRule rule)
    {
        var isIcon = rule.Image is not null && rule.Style["width"] is not null && rule.Style["height"] is not null;
        foreach (var name in selector.Names)
        {
            yield return name;
            foreach (var start in Starts(name))
                yield return "longer than " + start;

            // .icon-lg may go with .icon-home, but .icon-user, which has a box and an image of its own, does not.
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

    /// <param name="selector">Of the rule.</param>
    /// <param name="rule">One with a sprite.</param>
    /// <param name="isVouchedFor">The author answers for rules that have no name in common with it.</param>
    /// <param name="classParts">All that any selector tests a class for.</param>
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
            foreach (var label in Starts(name).Concat([name, "longer than " + name, "like " + stem]))
                yield return label;
            if (!isVouchedFor)
                yield return "sprite like " + stem;
            foreach (var part in classParts.Where(part => name[0] == '.' && $"{name}-".Contains(part)))
                yield return "part " + part;
        }

        foreach (var label in selector.OuterNames.Select(name => "within " + name).Concat([selector.Tag ?? "*", "*"]))
            yield return label;
        if (selector.Names.Count == 0)
            yield return "named " + selector.Tag;
        if (!isVouchedFor)
            yield return "placed in " + rule.Reader.Stylesheet.Path;
        if (!isVouchedFor && rule.Style[rule.Kind + "-position-x"] is null)
            yield return "base in " + rule.Reader.Stylesheet.Path;
    }

    /// <summary>The labels of the rules for a further class that the markup gives a sprite's element.</summary>
    public static IEnumerable<string> Asked(Companion companion, IEnumerable<string> classParts) =>
        classParts
            .Where(part => companion.Name[0] == '.' && companion.Name.Contains(part))
            .Select(part => "part " + part)
            .Append(companion.Name[^1] == '*' ? "longer than " + companion.Name.TrimEnd('*', '-', '_') : companion.Name);

    /// <summary>.icon and .icon-arrow for .icon-arrow-left or .iconArrowLeft.</summary>
    private static IEnumerable<string> Starts(string name)
    {
        for (var i = 2; i < Math.Min(name.Length, 100) && name[0] != '['; i++)
        {
            if (name[i] is '-' or '_' || (char.IsUpper(name[i]) && char.IsLower(name[i - 1])))
                yield return name[..i];
        }
    }
}
