using Sprites.Engine.Css.Syntax;

namespace Sprites.Engine.Stylesheets.Geometry;

/// <summary>The value that a declaration gives one longhand property; null if only a browser could tell.</summary>
internal sealed record Longhand(string Property, object? Value, Declaration Declaration);

/// <summary>
/// What one block says of its element's box and layers. Of two values, the important or the later wins.
/// </summary>
internal sealed class BlockStyle
{
    private readonly Dictionary<string, Longhand> winners = [];

    public BlockStyle(IEnumerable<Longhand> longhands)
    {
        foreach (var longhand in longhands)
        {
            if (longhand.Declaration.Important || this[longhand.Property]?.Declaration.Important != true)
                winners[longhand.Property] = longhand;
        }
    }

    public IEnumerable<Longhand> Longhands => winners.Values;

    public Longhand? this[string property] => winners.GetValueOrDefault(property);

    /// <summary>Gives a copy in which these values replace its own, even where those are important.</summary>
    public BlockStyle With(IEnumerable<Longhand> others)
    {
        var style = new BlockStyle(Longhands);
        foreach (var longhand in others)
            style.winners[longhand.Property] = longhand;
        return style;
    }
}
