namespace Sprites.Tests.Css;

/// <summary>A stylesheet and a page that must look the same after the build.</summary>
internal sealed record CssCase(string Name, string Css)
{
    public string Html { get; init; } = "<div class='icon x'></div>";

    /// <summary>Plain CSS with the intended look, where the input is not plain CSS.</summary>
    public string Like { get; init; }

    /// <summary>A second stylesheet, which the page links first.</summary>
    public string Also { get; init; } = "";

    /// <summary>False if the author would be wrong to vouch for the box.</summary>
    public bool IsVouchable { get; init; } = true;

    public bool IsScaled { get; init; }

    /// <summary>Whether its box ends just where the image changes colour.</summary>
    public bool IsCut { get; init; }

    /// <summary>Words of the warning, if it is to be left alone.</summary>
    public string Declined { get; init; }
}
