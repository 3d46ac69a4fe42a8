using Sprites.Engine.Css.Syntax;
using Sprites.Engine.Stylesheets.Geometry;
using Sprites.Engine.Stylesheets.Reading;

namespace Sprites.Engine.Stylesheets.Offsets;

/// <summary>What one block says of its background or of its mask.</summary>
internal sealed class LayerRule
{
    public LayerRule(StyleReader reader, StyleBlock block, BlockStyle style, string kind)
    {
        (Reader, Block, Style, Kind) = (reader, block, style, kind);
        (Layers, Unknown) = LayerProperties.Resolve(style, kind);
        Longhands = [.. LayerProperties.NamesOf(kind).Select(name => style[name]).OfType<Longhand>()];
    }

    public StyleReader Reader { get; }

    public StyleBlock Block { get; }

    public BlockStyle Style { get; }

    /// <summary>"background" or "mask".</summary>
    public string Kind { get; }

    public Layer[] Layers { get; }

    /// <summary>A declaration that only a browser can work out.</summary>
    public Declaration? Unknown { get; }

    public List<Longhand> Longhands { get; }

    public Declaration? Image => Style[Kind + "-image"]?.Declaration;

    public bool IsImportant => Longhands.Exists(each => each.Declaration.Important);

    /// <summary>
    /// Whether it sets every longhand, as the shorthand does, so that nothing of a weaker rule remains.
    /// </summary>
    public bool IsReset =>
        Longhands.Count == LayerProperties.NamesOf(Kind).Length
        && Longhands.TrueForAll(each => each.Declaration.Important == IsImportant);

    /// <summary>Whether it moves, scales or tiles whatever image another rule gives.</summary>
    public bool PlacesOthers =>
        Image is null
        && Longhands.Exists(each =>
            each.Value is not object[] values
            || !values.All(value => value is Repeats { X: Repeat.None, Y: Repeat.None })
        );

    /// <summary>The selected images among its layers that are not left alone.</summary>
    public List<ImageUse> Uses =>
        field ??= [
            .. Layers
                .Where(layer => layer.Image.Candidates.Count > 0)
                .Select(layer => Reader.UseAt(layer.Image.Start)!)
                .Where(use => use.WhyLeft is null),
        ];

    /// <summary>
    /// A key that is equal for rules which place their images alike. A rule whose position is unknown, or is !important
    /// while its image is not, gets a key of its own.
    /// </summary>
    public string Placing =>
        field ??=
            Unknown is not null || (IsImportant && Image?.Important != true)
                ? UniqueKey
                : string.Join(
                    ',',
                    Layers.Select(layer =>
                        $"{layer.PositionCss} {layer.Size.ToCss()} {layer.Origin} {layer.Attachment} "
                        + (layer.Repeats == Repeats.Default ? Repeats.Once : layer.Repeats).Text
                    )
                );

    /// <summary>
    /// A key that is equal for a rule and its copy in another stylesheet, such as the minified one, so that the two do
    /// not count as rivals. That is safe only if each sets every longhand.
    /// </summary>
    public string Identity =>
        field ??=
            IsReset && Uses.Count == Layers.Length
                ? Placing + string.Concat(Uses.SelectMany(use => use.Image.Sprites).Select(each => each.File.Path))
                : UniqueKey;

    public string Place => Reader.Stylesheet.PlaceOf(Block);

    private string UniqueKey => $"{Reader.Stylesheet.Path} {Block.Declarations[0].Start}";
}
