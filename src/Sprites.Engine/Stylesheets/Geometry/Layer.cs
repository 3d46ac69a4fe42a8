using Sprites.Engine.Css.Values;
using Sprites.Engine.Stylesheets.Reading;

namespace Sprites.Engine.Stylesheets.Geometry;

internal enum Repeat
{
    /// <summary>Nothing was said, so the image repeats if the box lets it.</summary>
    Default,
    None,
    Tile,

    /// <summary>space or round.</summary>
    Adjust,
}

internal sealed record Repeats(Repeat X, Repeat Y, string Text)
{
    public static readonly Repeats Default = new(Repeat.Default, Repeat.Default, "repeat");
    public static readonly Repeats Once = new(Repeat.None, Repeat.None, "no-repeat");
}

/// <summary>A background-size: the keyword contain or cover, or two lengths, where null stands for auto.</summary>
internal sealed record LayerSize(string? Keyword, Length? Width, Length? Height)
{
    public static readonly LayerSize Auto = new(null, null, null);

    public string ToCss() => Keyword ?? (this == Auto ? "auto" : $"{CssOf(Width)} {CssOf(Height)}");

    private static string CssOf(Length? length) => length?.ToCss(Layer.Decimals) ?? "auto";
}

/// <summary>One layer of a background or mask, after the cascade.</summary>
internal sealed record Layer(
    LayerImage Image,
    Length X,
    Length Y,
    LayerSize Size,
    Repeats Repeats,
    string Origin,
    string Attachment
)
{
    /// <summary>How many decimals are kept when the author's own lengths are written back.</summary>
    public const int Decimals = 6;

    public string PositionCss => $"{X.ToCss(Decimals)} {Y.ToCss(Decimals)}";
}
