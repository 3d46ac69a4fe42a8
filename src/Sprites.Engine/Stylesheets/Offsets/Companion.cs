using System.Text.RegularExpressions;
using Sprites.Engine.Css.Syntax;
using Sprites.Engine.Usage;
using Sprites.Protocol.Sources;

namespace Sprites.Engine.Stylesheets.Offsets;

/// <summary>A class or an id that the markup gives an element beside those of its sprite's rule.</summary>
/// <param name="Name">As in a selector. It ends in a star if code completes it.</param>
/// <param name="Element">An element that has it.</param>
internal sealed partial record Companion(string Name, Found Element)
{
    /// <summary>Whether it looks like something that sets a size, although no stylesheet that we know says so.</summary>
    public bool LooksSizing => Name == TagScan.SizingStyle || SizingUtility().IsMatch(Name);

    public static List<Companion> Of(Selector selector, Pages pages)
    {
        var own = selector.Names.FindAll(name => name[0] is '.' or '#');
        return
        [
            .. own.SelectMany(name => pages.ElementsWith([name, .. selector.Classes.Select(each => "." + each)]))
                .SelectMany(element => element.Detail.Split(' '), (element, name) => new Companion(name, element))
                .Where(companion => !own.Contains(companion.Name))
                .DistinctBy(companion => companion.Name),
        ];
    }

    // Pages often load Tailwind or Bootstrap from another host. These are the classes of theirs that change a box.
    [GeneratedRegex(@"^\.(?:[\w-]+:)*!?(?:(?:min-|m|v)?[wh]-|size-|p[trblxyse]?-|flex-(?:1|fill|grow|auto)|grow|col(?:-|$))")]
    private static partial Regex SizingUtility();
}
