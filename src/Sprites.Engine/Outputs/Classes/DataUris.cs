using System.Globalization;
using System.Text;
using Sprites.Engine.Sheets;

namespace Sprites.Engine.Outputs.Classes;

/// <summary>Icons within a stylesheet. Percent escapes are smaller than base64, and compress better.</summary>
internal static class DataUris
{
    public static Property[] Properties(Sprite sprite, bool asMask)
    {
        var image = $"url(\"{Of(sprite)}\")";
        return asMask
            ? [new("--sprite", image), new("background-color", "currentColor"), Mask("-webkit-mask"), Mask("mask")]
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
        var uri = new StringBuilder("data:image/svg+xml,");
        foreach (var value in Encoding.UTF8.GetBytes(svg.Contains('\'') ? svg : svg.Replace('"', '\'')))
        {
            if (value is < 32 or > 126 || "%#<>\"{}\\".Contains((char)value))
                uri.Append(CultureInfo.InvariantCulture, $"%{value:X2}");
            else
                uri.Append((char)value);
        }

        return uri.ToString();
    }

    private static Property Mask(string name) => new(name, "var(--sprite) 0 0 / 100% 100% no-repeat");
}
