using Sprites.Engine.Css.Syntax;
using Sprites.Engine.Css.Values;
using Sprites.Engine.Stylesheets.Reading;

namespace Sprites.Engine.Stylesheets.Geometry;

/// <summary>Tells whether a value is a colour, following any var() that the stylesheet itself defines.</summary>
internal sealed class ColourVariables(Stylesheet stylesheet)
{
    // Variables may refer to each other in a circle, and one may be declared in thousands of rules.
    private const int MostDepth = 3;
    private const int MostDeclarations = 16;

    private ILookup<string, Declaration> Variables =>
        field ??= stylesheet
            .Declarations.Where(each => each.IsCustom)
            .ToLookup(each => each.Name);

    public bool IsColour(CssValue value) => IsColour(value, 0);

    private bool IsColour(CssValue value, int depth) =>
        value is { Function: "var", Children: [var name, ..] }
            ? depth < MostDepth
                && (
                    Variables[name.Text].Any()
                    || (value.Children is [_, _, var fallback] && IsColour(fallback, depth + 1))
                )
                && Variables[name.Text]
                    .Take(MostDeclarations)
                    .All(each => each.Values is [var one] && IsColour(one, depth + 1))
            : Colour.Is(value);
}
