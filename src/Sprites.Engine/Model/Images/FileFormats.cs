using System.Text;
using Sprites.Engine.Diagnostics;
using Sprites.Engine.Photoshop;
using Sprites.Engine.Raster.Codecs;

namespace Sprites.Engine.Model.Images;

/// <summary>The list of input formats. A file's format is told by its content, whatever its name says.</summary>
internal static class FileFormats
{
    public static readonly FileFormat Png = new("PNG", "image/png", IsPng, SkiaDecoder.Open);

    public static readonly FileFormat Jpeg = new(
        "JPEG",
        "image/jpeg",
        file => file is [0xFF, 0xD8, 0xFF, ..],
        SkiaDecoder.Open
    )
    {
        MayBeLossy = true,
    };

    public static readonly FileFormat Svg = new("SVG", "image/svg+xml", file => IsMarkup(file), open: null);

    public static readonly FileFormat[] All =
    [
        Png,
        Jpeg,
        new("GIF", "image/gif", file => Has(file, 0, "GIF8"u8), SkiaDecoder.Open),
        new("WebP", "image/webp", IsWebp, SkiaDecoder.Open) { MayBeLossy = true },
        new("BMP", "image/bmp", file => Has(file, 0, "BM"u8), SkiaDecoder.Open),
        new("ICO", "image/x-icon", file => file is [0, 0, 1 or 2, 0, ..], SkiaDecoder.Open) { VariesByBrowser = true },
        Svg,
        new("PSD", "image/psd", file => Has(file, 0, "8BPS"u8), PsdDecoder.Open) { IsShownByBrowsers = false },
    ];

    private static string Supported => $"{string.Join(", ", All[..^1].Select(each => each.Name))} or {All[^1].Name}";

    public static FileFormat Detect(string path, byte[] content) =>
        Array.Find(All, format => format.Matches(content))
        ?? throw Problems.NotAnImage(path, Describe(content)).Exception();

    private static bool IsPng(byte[] content) => content is [0x89, 0x50, 0x4E, 0x47, ..] && !IsApplePng(content);

    private static bool IsWebp(byte[] content) => Has(content, 0, "RIFF"u8) && Has(content, 8, "WEBP"u8);

    private static bool Has(ReadOnlySpan<byte> content, int offset, ReadOnlySpan<byte> mark) =>
        content.Length > offset && content[offset..].StartsWith(mark);

    private static bool IsApplePng(ReadOnlySpan<byte> content) => Has(content, 12, "CgBI"u8);

    // Before the first tag may stand a byte-order mark, white space, and the zero bytes of UTF-16.
    private static bool IsMarkup(ReadOnlySpan<byte> content) =>
        content.TrimStart<byte>([0xEF, 0xBB, 0xBF, 0xFF, 0xFE, 0, .. "\t\n\r "u8]) is [(byte)'<', ..];

    /// <summary>Says what a file of no known format is, and what to do about it.</summary>
    private static string Describe(ReadOnlySpan<byte> content)
    {
        if (content.IsEmpty)
            return "empty. Export it again";
        if (content.StartsWith("version https://git-lfs"u8))
            return "a Git LFS pointer, not the image. Run 'git lfs pull'";
        if (IsApplePng(content))
            return "in Apple's own PNG variant (CgBI), which only Safari shows. Save it as a standard PNG";
        if (content is [0x1F, 0x8B, ..])
            return "compressed with gzip. Save an SVGZ file as plain SVG";

        // AVIF and HEIF files start with a box "ftyp", which lists the formats ("brands") that they conform to.
        var brands = Has(content, 4, "ftyp"u8) ? Encoding.ASCII.GetString(content[..Math.Min(40, content.Length)]) : "";
        var format =
            brands.Contains("avif") || brands.Contains("avis") ? "an AVIF"
            : brands.Contains("hei") ? "a HEIF"
            : content.StartsWith("II*\0"u8) || content.StartsWith("MM\0*"u8) ? "a TIFF"
            : content is [0xFF, 0x0A, ..] || Has(content, 4, "JXL "u8) ? "a JPEG XL"
            : null;
        return format is null
            ? $"not a {Supported} image. Leave it out, or save it as one"
            : $"{format} image, which Sprites cannot read. Save it as {Supported}";
    }
}
