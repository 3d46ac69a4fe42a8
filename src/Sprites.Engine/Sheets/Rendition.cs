namespace Sprites.Engine.Sheets;

/// <summary>
/// One of the files that show the same layout: the vector sheet, or a raster sheet for a size and density.
/// </summary>
internal sealed record Rendition(double Density, SizeStep? Size = null)
{
    public static readonly Rendition Vector = new(0);

    public bool IsVector => Density == 0;

    /// <summary>Pixels of the file per CSS pixel of the layout.</summary>
    public double Scale => IsVector ? 1 : Density * (Size?.Factor ?? 1);
}
