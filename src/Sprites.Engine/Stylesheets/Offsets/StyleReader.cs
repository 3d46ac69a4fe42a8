using Sprites.Engine.Css.Syntax;
using Sprites.Engine.Stylesheets.Geometry;
using Sprites.Engine.Stylesheets.Reading;

namespace Sprites.Engine.Stylesheets.Offsets;

/// <summary>Reads the <see cref="BlockStyle"/> of the blocks of one stylesheet.</summary>
internal sealed class StyleReader
{
    private readonly Dictionary<int, ImageUse> uses;
    private readonly LayerProperties layers;
    private readonly HashSet<Declaration?> ignored;

    public StyleReader(Stylesheet stylesheet, List<ImageUse> uses, Directives directives)
    {
        (Stylesheet, Directives) = (stylesheet, directives);
        this.uses = uses.ToDictionary(use => use.Image.Start);
        layers = new LayerProperties(
            value => UseAt(value.Start)?.Image ?? new LayerImage(stylesheet.Text, value.Start, value.End, []),
            new ColourVariables(stylesheet).IsColour
        );

        // The background of a group's rule is not read. It stays in the CSS for its colour, but the author does not
        // mean it to reset the positions of the group's sprites.
        ignored = [.. directives.GroupRules.Select(rule => rule.Background)];
    }

    public Stylesheet Stylesheet { get; }

    public Directives Directives { get; }

    public IEnumerable<ImageUse> Uses => uses.Values;

    public ImageUse? UseAt(int offset) => uses.GetValueOrDefault(offset);

    public BlockStyle Of(StyleBlock block) =>
        new(
            block
                .Declarations.Where(each => !ignored.Contains(each))
                .SelectMany(each => layers.Expand(each).Concat(BoxProperties.Expand(each)))
        );
}
