using Sprites.Engine.Diagnostics;
using Sprites.Engine.Raster.Png;

namespace Sprites.Engine.Raster.Codecs;

internal static class WarmUp
{
    private const string OnePixelPng =
        "89504E470D0A1A0A0000000D49484452000000010000000108060000001F15C489"
        + "0000000B49444154789C6360000200000500017A5EAB3F0000000049454E44AE426082";

    /// <summary>
    /// Loads and compiles what decoding and then encoding need, which takes as long as decoding 500 icons. If Skia
    /// cannot be loaded, the first real image reports that.
    /// </summary>
    public static void Run() => new Report().Try(new Origin(""), () =>
        {
            var png = Convert.FromHexString(OnePixelPng);
            using var decoder = SkiaDecoder.Open("", png);
            return PngWriter.Write(TiledImage.Of(decoder.Decode(null, _ => { })[0].Pixels), Compression.Balanced);
        });
}
