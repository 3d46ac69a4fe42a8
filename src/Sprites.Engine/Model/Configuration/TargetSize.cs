using Sprites.Engine.Svg.Document;

namespace Sprites.Engine.Model.Configuration;

/// <summary>The Size setting, in CSS pixels. If only one length is given, it is that of the longer side.</summary>
internal sealed record TargetSize(double? Width, double? Height, bool IsLongerSide)
{
    public static readonly ValueKind<TargetSize?> Kind = new(
        "one length, or width and height of which one may be auto, in px, pt, pc, in, cm, mm or Q",
        Parse
    );

    public (double Width, double Height) Of(double width, double height)
    {
        var scale = IsLongerSide ? Width / Math.Max(width, height) : (Width / width) ?? (Height / height);
        return Width is { } wide && Height is { } high ? (wide, high) : (width * scale!.Value, height * scale.Value);
    }

    private static TargetSize? Parse(string text) =>
        text.ToLowerInvariant().Split([' ', ',', ';'], StringSplitOptions.RemoveEmptyEntries) switch
        {
            [var one] when Absolute(one) is { } side => new TargetSize(side, null, true),
            [var one]
                when one.Split('x') is [var width, var height]
                    && Absolute(width) is { } w
                    && Absolute(height) is { } h => new(w, h, false),
            ["auto", var height] when Absolute(height) is { } h => new TargetSize(null, h, false),
            [var width, "auto"] when Absolute(width) is { } w => new TargetSize(w, null, false),
            [var width, var height] when Absolute(width) is { } w && Absolute(height) is { } h => new(w, h, false),
            _ => null,
        };

    // Lengths in em, rem and ex depend on a font, and are refused.
    private static double? Absolute(string length) => length is [.., 'e', 'm' or 'x'] ? null : Viewport.Pixels(length);
}
