using Sprites.Engine.Css.Syntax;
using Sprites.Engine.Stylesheets.Reading;

namespace Sprites.Engine.Stylesheets.Reach;

/// <summary>A declaration that uses a custom property through var().</summary>
internal sealed record Consumer(Stylesheet Stylesheet, StyleBlock Block, Declaration Declaration);

/// <summary>Follows custom properties to where they are used, also through other custom properties.</summary>
internal sealed class Variables(List<Stylesheet> stylesheets, IEnumerable<ImageUse> uses)
{
    private readonly Dictionary<string, List<Consumer>> found = [];

    private ILookup<string, Consumer> Direct => field ??= Read();

    public List<Consumer> ConsumersOf(string name)
    {
        if (found.TryGetValue(name, out var known))
            return known;

        var (consumers, seen, next) = (new List<Consumer>(), new HashSet<string> { name }, new Queue<string>([name]));
        while (next.TryDequeue(out var variable))
        {
            foreach (var consumer in Direct[variable])
            {
                if (!consumer.Declaration.IsCustom)
                    consumers.Add(consumer);
                else if (seen.Add(consumer.Declaration.Name))
                    next.Enqueue(consumer.Declaration.Name);
            }
        }

        return found[name] = consumers;
    }

    private ILookup<string, Consumer> Read()
    {
        var names = uses.Where(use => use.Declaration.IsCustom).Select(use => use.Declaration.Name).ToHashSet();
        var mentions =
            from stylesheet in stylesheets
            where stylesheet.IsRewritten || (stylesheet.Contains("var(") && names.Any(stylesheet.Contains))
            from block in stylesheet.Blocks
            from declaration in block.Declarations.Where(each => each.MayHoldUrl)
            from value in CssValue.Flatten(declaration.Values)
            where value is { Function: "var", Children: [_, ..] }
            select (Name: value.Children[0].Text, Consumer: new Consumer(stylesheet, block, declaration));
        return mentions.ToLookup(each => each.Name, each => each.Consumer);
    }
}
