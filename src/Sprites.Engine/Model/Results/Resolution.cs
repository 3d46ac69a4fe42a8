namespace Sprites.Engine.Model.Results;

/// <summary>
/// What tells the sheets of one set apart: being the vector sheet, or a raster sheet's density and size.
/// </summary>
internal sealed record Resolution(double Density, SizeStep? Size = null)
{
    public static readonly Resolution Vector = new(0);

    public bool IsVector => Density == 0;

    /// <summary>Pixels of the file per CSS pixel of the layout.</summary>
    public double Scale => IsVector ? 1 : Density * (Size?.Factor ?? 1);
}
