using Sprites.Engine.Diagnostics;
using Sprites.Engine.Raster.Png;

namespace Sprites.Engine.Raster;

internal static class Codecs
{
    /// <summary>
    /// Loads and compiles what decoding and encoding need, which takes as long as decoding 500 icons. If Skia cannot
    /// be loaded, the first real image reports that.
    /// </summary>
    public static void WarmUp() => new Report().Try(new Origin(""), () =>
        {
            var png = PngWriter.Write(Mosaic.Of(new Pixels(1, 1)), Compression.Balanced);
            using var file = new RasterFile("", png.ToArray(), FileFormat.Png);
            return file.Decode();
        });
}
