using System.Text.RegularExpressions;
using Sprites.Engine.Css.Syntax;
using Sprites.Engine.Usage;
using Sprites.Protocol.Sources;

namespace Sprites.Engine.Stylesheets.Offsets;

/// <summary>
/// A class or an id that the markup gives an element besides those in its sprite's selector. The rules for it may
/// change the element's box.
/// </summary>
/// <param name="Name">As in a selector. It ends in a star if code completes it.</param>
/// <param name="Element">An element that has it.</param>
internal sealed partial record ExtraName(string Name, Found Element)
{
    /// <summary>Whether it probably sets a size, judged by its name alone, since its rule may not be known.</summary>
    public bool LooksSizing => Name == TagScan.SizingStyle || SizingUtility().IsMatch(Name);

    public static List<ExtraName> Of(Selector selector, Pages pages)
    {
        var own = selector.Names.FindAll(name => name[0] is '.' or '#');
        return
        [
            .. own.SelectMany(name => pages.ElementsWith([name, .. selector.Classes.Select(each => "." + each)]))
                .SelectMany(element => element.Detail.Split(' '), (element, name) => new ExtraName(name, element))
                .Where(extra => !own.Contains(extra.Name))
                .DistinctBy(extra => extra.Name),
        ];
    }

    // Pages often load Tailwind or Bootstrap from another host. These are the classes of theirs that change a box.
    [GeneratedRegex(
        @"^\.(?:[\w-]+:)*!?(?:(?:min-|m|v)?[wh]-|size-|p[trblxyse]?-|flex-(?:1|fill|grow|auto)|grow|col(?:-|$))"
    )]
    private static partial Regex SizingUtility();
}
