using Sprites.Engine.Css.Backgrounds;
using Sprites.Engine.Css.Cascade;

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
            .GeometryOf(kind)
            .Select(property => style[property])
            .OfType<Winner>()
            .Aggregate((best, rival) => rival.Beats(best) ? rival : best);
    }

    public ComputedStyle Style { get; }

    public string Kind { get; }

    public Layer[] Layers { get; }

    public ExpandedDeclaration? Unknown { get; }

    /// <summary>The strongest of the winning declarations. What is added beside it wins over them all.</summary>
    public Winner Owner { get; }

    public Winner? Image => Style[LayerProperties.ImageOf(Kind)];

    public IEnumerable<LayerImage> Images => Layers.Select(layer => layer.Image);

    public bool IsBlank => Unknown is null && Images.All(image => image == LayerImage.None);

    /// <summary>Whether the owner's own shorthand undoes whatever weaker rules are given.</summary>
    public bool IsReset =>
        Image is { } image
        && image.Entry == Owner.Entry
        && image.Important == Owner.Important
        && LayerProperties.Unprefixed(image.Declaration.Name) == Kind;
}

/// <summary>The rules of a situation. Only these are kept, since the rest takes twenty times the memory.</summary>
internal sealed class Match(Situation situation)
{
    private readonly object? images = situation.Image?.Value;

    public RuleEntry[] Entries { get; } = situation.Style.Entries;

    public RuleEntry Owner { get; } = situation.Owner.Entry;

    public string Kind { get; } = situation.Kind;

    public IEnumerable<LayerImage> Images => ((object[]?)images ?? []).Cast<LayerImage>();

    public Situation ToSituation() => new(new ComputedStyle(Entries), Kind);
}
