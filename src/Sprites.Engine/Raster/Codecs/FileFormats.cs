using System.Text;
using Sprites.Engine.Diagnostics;

namespace Sprites.Engine.Raster.Codecs;

internal enum FileFormat
{
    Png,
    Jpeg,
    Gif,
    WebP,
    Bmp,
    Ico,
    Svg,
    Psd,
}

/// <summary>Tells a file's format by its content, whatever its name says.</summary>
internal static class FileFormats
{
    private const string Supported = "PNG, JPEG, GIF, WebP, BMP, ICO, SVG or PSD";

    public static FileFormat Detect(string path, ReadOnlySpan<byte> content) =>
        content switch
        {
            [0x89, 0x50, 0x4E, 0x47, ..] when !IsApplePng(content) => FileFormat.Png,
            [0xFF, 0xD8, 0xFF, ..] => FileFormat.Jpeg,
            [0, 0, 1 or 2, 0, ..] => FileFormat.Ico,
            _ when content.StartsWith("GIF8"u8) => FileFormat.Gif,
            _ when content.StartsWith("RIFF"u8) && Has(content, 8, "WEBP"u8) => FileFormat.WebP,
            _ when content.StartsWith("BM"u8) => FileFormat.Bmp,
            _ when content.StartsWith("8BPS"u8) => FileFormat.Psd,
            _ when IsMarkup(content) => FileFormat.Svg,
            _ => throw Problems.NotAnImage(path, Describe(content)).Exception(),
        };

    public static string MediaType(FileFormat format) =>
        format switch
        {
            FileFormat.Svg => "image/svg+xml",
            FileFormat.Ico => "image/x-icon",
            _ => "image/" + format.ToString().ToLowerInvariant(),
        };

    private static bool Has(ReadOnlySpan<byte> content, int offset, ReadOnlySpan<byte> mark) =>
        content.Length > offset && content[offset..].StartsWith(mark);

    private static bool IsApplePng(ReadOnlySpan<byte> content) => Has(content, 12, "CgBI"u8);

    // Before the first tag may stand a byte-order mark, white space, and the zero bytes of UTF-16.
    private static bool IsMarkup(ReadOnlySpan<byte> content) =>
        content.TrimStart<byte>([0xEF, 0xBB, 0xBF, 0xFF, 0xFE, 0, 9, 10, 13, 32]) is [(byte)'<', ..];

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
