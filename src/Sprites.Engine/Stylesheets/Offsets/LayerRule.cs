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

    /// <summary>Whether it sets all of the layers at once, so that nothing of a weaker rule stays.</summary>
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
                .Where(use => use.Left is null),
        ];

    /// <summary>Equal for rules that place their images alike. An important position is like no other.</summary>
    public string Placing =>
        field ??=
            Unknown is not null || (IsImportant && Image?.Important != true)
                ? $"{Reader.Stylesheet.Path} {Block.Declarations[0].Start}"
                : string.Join(
                    ',',
                    Layers.Select(layer =>
                        $"{layer.X.ToCss(6)} {layer.Y.ToCss(6)} {layer.Size.ToCss()} {layer.Origin} {layer.Attachment} "
                        + (layer.Repeats == Repeats.Default ? Repeats.Once : layer.Repeats).Text
                    )
                );

    /// <summary>Equal for a rule and its copy in a minified stylesheet, as long as either resets the other.</summary>
    public string Identity =>
        field ??=
            IsReset && Uses.Count == Layers.Length
                ? Placing + string.Concat(Uses.SelectMany(use => use.Image.Sprites).Select(each => each.File.Path))
                : $"{Reader.Stylesheet.Path} {Block.Declarations[0].Start}";

    public string Place => Reader.Stylesheet.PlaceOf(Block);
}
