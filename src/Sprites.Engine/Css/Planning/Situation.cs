using Sprites.Engine.Css.Backgrounds;
using Sprites.Engine.Css.Cascade;
using Sprites.Engine.Css.Syntax;

namespace Sprites.Engine.Css.Planning;

/// <summary>The background or mask of an element that matches a certain set of rules.</summary>
internal sealed class Situation
{
    public Situation(ComputedStyle style, string kind)
    {
        Style = style;
        Kind = kind;
        (Layers, Unknown) = LayerProperties.Resolve(style, kind);
        Owner = LayerProperties
            .Geometry.Select(part => style[$"{kind}-{part}"])
            .OfType<Winner>()
            .Aggregate((best, rival) => rival.Beats(best) ? rival : best);
    }

    public ComputedStyle Style { get; }

    public string Kind { get; }

    public Layer[] Layers { get; }

    public Declaration? Unknown { get; }

    /// <summary>The strongest of the winning declarations. What is added beside it wins over them all.</summary>
    public Winner Owner { get; }

    public Winner? Image => Style[Kind + "-image"];

    public IEnumerable<LayerImage> Images => Layers.Select(layer => layer.Image);

    public bool IsBlank => Unknown is null && Images.All(image => image == LayerImage.None);

    /// <summary>Whether the owner's own shorthand undoes whatever weaker rules are given.</summary>
    public bool IsReset =>
        Image is { } image
        && image.Entry == Owner.Entry
        && image.Important == Owner.Important
        && LayerProperties.Unprefixed(image.Longhand.Declaration.Name) == Kind;
}
