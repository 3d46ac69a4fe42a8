using System.Text;
using Sprites.Engine.Model.Images;
using Sprites.Engine.Text;

namespace Sprites.Engine.Outputs.Classes;

/// <summary>Writes icons into a stylesheet as data URLs.</summary>
internal static class DataUris
{
    // In forced-colours mode, the background that the mask shapes would get the page's colour, and the icon would
    // vanish. The second value is the better one, but Firefox knows only the first.
    private static readonly Property[] NoForcedColours =
    [
        new("forced-color-adjust", "none"),
        new("forced-color-adjust", "preserve-parent-color"),
    ];

    public static Property[] Properties(Sprite sprite, bool asMask)
    {
        var image = $"url(\"{Of(sprite)}\")";
        return asMask
            ?
            [
                new("--sprite", image),
                new("background-color", "currentColor"),
                Mask("-webkit-mask"),
                Mask("mask"),
                .. NoForcedColours,
            ]
            :
            [
                new("background-image", image),
                new("background-size", "100% 100%"),
                new("background-repeat", "no-repeat"),
            ];
    }

    public static string Of(Sprite sprite)
    {
        var svg = sprite.Icon!.Document("_", sprite.Width, sprite.Height);
        var quoted = svg.Contains('\'') ? svg : svg.Replace('"', '\'');
        return DataUrls.Of(Encoding.UTF8.GetBytes(quoted), FileFormats.Svg.MediaType);
    }

    private static Property Mask(string name) => new(name, "var(--sprite) 0 0 / 100% 100% no-repeat");
}
