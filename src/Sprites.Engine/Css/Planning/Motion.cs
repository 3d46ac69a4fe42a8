using Sprites.Engine.Css.Backgrounds;
using Sprites.Engine.Css.Syntax;

namespace Sprites.Engine.Css.Planning;

/// <summary>Finds transitions and animations under which a sheet would slide through the box.</summary>
internal sealed class Motion(Stylesheet stylesheet)
{
    private readonly HashSet<string> movingKeyframes =
    [
        .. Rule.Flatten(stylesheet.MayName("keyframes") ? stylesheet.Nodes : [])
            .OfType<Rule>()
            .Where(rule => rule.IsKeyframes && Rule.Flatten([rule]).OfType<Declaration>().Any(ChangesGeometry))
            .Select(rule => rule.Prelude.Trim('"', '\'')),
    ];

    /// <param name="situations">Those that one element can pass through.</param>
    public bool Slides(List<Situation> situations)
    {
        var swaps = situations.Exists(situation => !situation.Images.SequenceEqual(situations[0].Images));
        return situations.Exists(situation =>
            (swaps && situation.Style["transition"]?.Value is true)
            || (situation.Style["animation"]?.Value is string[] names && names.Any(movingKeyframes.Contains))
        );
    }

    private static bool ChangesGeometry(Declaration declaration) =>
        LayerProperties.Unprefixed(declaration.Name).Split('-') is ["background" or "mask", .. var rest]
        && rest is [] or ["image" or "position" or "size", ..];
}
