using System.Runtime.CompilerServices;
using Sprites.Engine.Css.Syntax;

namespace Sprites.Engine.Css.Values;

/// <summary>A colour in sRGB, so that its different spellings compare equal.</summary>
internal sealed record Colour(byte Red, byte Green, byte Blue, byte Alpha = 255)
{
    private static readonly string[] Functions =
        ["rgb", "rgba", "hsl", "hsla", "hwb", "lab", "lch", "oklab", "oklch", "color"];

    public static readonly Colour White = new(255, 255, 255);

    public string Hex => $"#{Red:x2}{Green:x2}{Blue:x2}";

    /// <summary>Returns null if the text is not a colour, or depends on the page as currentColor does.</summary>
    public static Colour? Parse(string text) =>
        CssSource.ValuesOf(text) switch
        {
            [{ Kind: TokenKind.Hash } hash] => FromHex(hash.Text),
            [{ Keyword: { } name }] => Named(name),
            [{ Function: "rgb" or "rgba" } call] => FromChannels(call.Children, 255),
            [{ Function: "color", Children: [{ Keyword: "srgb" }, .. var channels] }] => FromChannels(channels, 1),
            [{ Function: "color", Children: [{ Keyword: "display-p3" }, .. var channels] }] => FromP3(channels),
            [{ Kind: TokenKind.Function } call] when IsFunction(call) && call.Children.All(IsConstant) =>
                FromFunction(text),
            _ => null,
        };

    /// <summary>Whether a browser takes this for a colour, even if we cannot tell which colour.</summary>
    public static bool Is(CssValue value) =>
        (value.Kind == TokenKind.Hash && FromHex(value.Text) is not null)
        || IsFunction(value)
        || value.Function is "color-mix" or "light-dark" or "contrast-color"
        || value.Keyword is "currentcolor" or "canvas" or "canvastext" or "field" or "accentcolor" or "linktext"
        || (value.Keyword is { } name && (Named(name) is not null || System.Drawing.Color.FromName(name).IsKnownColor));

    /// <summary>Whether every current browser takes this function for a colour.</summary>
    public static bool IsWellFormed(CssValue call)
    {
        var parts =
            call is { Function: "color", Children: [{ Keyword: "srgb" or "display-p3" }, .. var rest] } ? rest
            : call.Function == "color" ? []
            : call.Children;

        // The arguments in outline, with n for a number: rgb(1 2 3 / 50%) gives nnn/n.
        var shape = string.Concat(
            parts.Select(part =>
                part switch
                {
                    { Kind: TokenKind.Number, Text: "" or "%" } => "n",
                    _ => part.Kind is TokenKind.Comma or TokenKind.Delim ? part.Text : "?",
                }
            )
        );
        var allowsCommas = call.Function is "rgb" or "rgba"
            ? parts is [var red, _, var green, _, var blue, ..] && red.Text == green.Text && green.Text == blue.Text
            : call.Function is "hsl" or "hsla" && parts is [{ Text: "" }, _, { Text: "%" }, _, { Text: "%" }, ..];
        return IsFunction(call) && (shape is "nnn" or "nnn/n" || (allowsCommas && shape is "n,n,n" or "n,n,n,n"));
    }

    // Display P3 and sRGB have the same transfer curve and white point, so one matrix converts between them. What lies
    // outside sRGB is clipped, as browsers do.
    private static Colour? FromP3(CssValue[] channels)
    {
        if (FromChannels(channels, 1) is not { } plain)
            return null;

        var linear = channels
            .Where(value => value.Kind == TokenKind.Number)
            .Select(value => value.Number / (value.Text == "%" ? 100 : 1))
            .Select(ToLinear)
            .ToArray();
        return new Colour(Mix(1.2249, -0.2249, 0), Mix(-0.0421, 1.0421, 0), Mix(-0.0196, -0.0786, 1.0983), plain.Alpha);

        byte Mix(double red, double green, double blue)
        {
            var light = Math.Clamp((red * linear[0]) + (green * linear[1]) + (blue * linear[2]), 0, 1);
            return (byte)((255 * FromLinear(light)) + 0.5);
        }
    }

    // These two are the transfer function of sRGB and its inverse, as CSS Color 4 gives them.
    private static double ToLinear(double share) =>
        share <= 0.04045 ? share / 12.92 : Math.Pow((share + 0.055) / 1.055, 2.4);

    private static double FromLinear(double light) =>
        light <= 0.0031308 ? light * 12.92 : (1.055 * Math.Pow(light, 1 / 2.4)) - 0.055;

    private static bool IsFunction(CssValue value) => Array.IndexOf(Functions, value.Function) >= 0;

    private static bool IsConstant(CssValue value) => value.Kind != TokenKind.Function && value.Keyword != "from";

    private static Colour? FromHex(string digits)
    {
        if (digits.Length is not (3 or 4 or 6 or 8) || !digits.All(char.IsAsciiHexDigit))
            return null;
        var bytes = Convert.FromHexString(
            digits.Length > 4 ? digits : string.Concat(digits.Select(digit => $"{digit}{digit}"))
        );
        return new Colour(bytes[0], bytes[1], bytes[2], bytes.Length > 3 ? bytes[3] : byte.MaxValue);
    }

    // AngleSharp reads neither fractions in rgb() nor color().
    private static Colour? FromChannels(CssValue[] values, double full)
    {
        var numbers = Array.FindAll(values, value => value.Kind != TokenKind.Comma && !value.IsDelim('/'));
        if (
            numbers.Length is not (3 or 4)
            || !numbers.All(value => value is { Kind: TokenKind.Number, Text: "" or "%" })
        )
        {
            return null;
        }

        var bytes = numbers
            .Select((value, i) => value.Number / (value.Text == "%" ? 100 : FullOf(i)))
            .Select(share => (byte)((Math.Clamp(share, 0, 1) * 255) + 0.5))
            .ToArray();
        return new Colour(bytes[0], bytes[1], bytes[2], bytes.Length > 3 ? bytes[3] : byte.MaxValue);

        // The fourth number is alpha, which always runs to 1.
        double FullOf(int channel) => channel == 3 ? 1 : full;
    }

    private static Colour? Named(string name)
    {
        var known = System.Drawing.Color.FromName(name.Replace("grey", "gray"));
        return name == "transparent" ? new Colour(0, 0, 0, 0)
            : known is { IsKnownColor: true, IsSystemColor: false } ? new Colour(known.R, known.G, known.B)
            : null;
    }

    // This must not be inlined, so that AngleSharp is loaded only for a project that needs it.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Colour? FromFunction(string text)
    {
        var declaration = new AngleSharp.Css.Parser.CssParser().ParseDeclaration("color:" + text.ToLowerInvariant());
        return declaration?.GetProperty("color")?.RawValue is AngleSharp.Css.Values.CssColorValue colour
            ? new Colour(colour.R, colour.G, colour.B, colour.A)
            : null;
    }
}
