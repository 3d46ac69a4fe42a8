namespace Sprites.Engine.Raster.Png;

internal enum Compression
{
    Balanced,
    Best,
}
