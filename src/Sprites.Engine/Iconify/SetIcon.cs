using System.Text;
using System.Text.Json;
using Sprites.Engine.Diagnostics;

namespace Sprites.Engine.Iconify;

/// <summary>
/// The view box, rotation and flips that an icon, an alias or a whole set states. What is null is inherited.
/// </summary>
internal record struct IconProperties(double? Left, double? Top, double? Width, double? Height)
{
    public int QuarterTurns { get; set; }

    public bool FlipsAcross { get; set; }

    public bool FlipsDown { get; set; }

    public bool? IsHidden { get; set; }

    /// <summary>
    /// Combines these with the parent's. The view box replaces the parent's, but rotations and flips add up.
    /// </summary>
    public readonly IconProperties Over(IconProperties parent) =>
        new(Left ?? parent.Left, Top ?? parent.Top, Width ?? parent.Width, Height ?? parent.Height)
        {
            QuarterTurns = (QuarterTurns + parent.QuarterTurns) & 3,
            FlipsAcross = FlipsAcross ^ parent.FlipsAcross,
            FlipsDown = FlipsDown ^ parent.FlipsDown,
            IsHidden = IsHidden ?? parent.IsHidden,
        };
}

/// <summary>
/// An icon or alias of a set. Most are never used, so the body is kept as the undecoded JSON string from the file.
/// </summary>
internal sealed record SetIcon(string Name, Origin Origin, ReadOnlyMemory<byte> Body, IconProperties Properties)
{
    private const double DefaultSide = 16;

    /// <summary>The set's authors no longer offer it, but keep it for those who use it.</summary>
    public bool IsHidden => Properties.IsHidden == true;

    public double Width => (Properties.QuarterTurns % 2 == 0 ? Properties.Width : Properties.Height) ?? DefaultSide;

    public double Height => (Properties.QuarterTurns % 2 == 0 ? Properties.Height : Properties.Width) ?? DefaultSide;

    /// <summary>The icon as an SVG file.</summary>
    public byte[] Document()
    {
        var (left, top) = (Properties.Left ?? 0, Properties.Top ?? 0);
        var content = BodyText();
        if (Properties is not { QuarterTurns: 0, FlipsAcross: false, FlipsDown: false })
        {
            var (x, y) = (
                left + ((Properties.Width ?? DefaultSide) / 2),
                top + ((Properties.Height ?? DefaultSide) / 2)
            );
            var transform =
                $"translate({Width / 2} {Height / 2})rotate({Properties.QuarterTurns * 90})"
                + $"scale({(Properties.FlipsAcross ? -1 : 1)} {(Properties.FlipsDown ? -1 : 1)})translate({-x} {-y})";
            (left, top, content) = (0, 0, $"<g transform=\"{transform}\">{content}</g>");
        }

        return Encoding.UTF8.GetBytes(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" xmlns:xlink=\"http://www.w3.org/1999/xlink\" "
                + $"width=\"{Width}\" height=\"{Height}\" viewBox=\"{left} {top} {Width} {Height}\">{content}</svg>"
        );
    }

    private string BodyText()
    {
        var json = new Utf8JsonReader(Body.Span);
        json.Read();
        try
        {
            return json.GetString()!;
        }
        catch (InvalidOperationException)
        {
            throw Problems.DamagedSet($"the body of '{Name}' has half a character").Exception(Origin);
        }
    }
}
