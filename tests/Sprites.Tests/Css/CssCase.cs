namespace Sprites.Tests.Css;

/// <summary>A stylesheet and a page that must look the same after the build.</summary>
internal sealed record CssCase(string Name, string Css)
{
    public string Html { get; init; } = "<div class='icon x'></div>";

    /// <summary>Plain CSS with the intended look, where the input is not plain CSS.</summary>
    public string Like { get; init; }

    public bool IsScaled { get; init; }

    /// <summary>Words of the warning, if it is to be left alone.</summary>
    public string Declined { get; init; }
}
