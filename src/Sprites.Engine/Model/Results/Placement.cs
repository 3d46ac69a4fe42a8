using System.IO.Compression;
using Sprites.Engine.Files;
using Sprites.Engine.Text;

namespace Sprites.Engine.Model.Results;

/// <summary>Where a sprite that a stylesheet asked for lies, in CSS pixels of its sheet or as a fragment.</summary>
internal sealed record Placement(
    string Key,
    double X,
    double Y,
    double Width,
    double Height,
    double SheetWidth,
    double SheetHeight,
    Address Address,
    long Weight,
    string Fragment = ""
)
{
    /// <summary>A page that loads more than this of one group is warned of.</summary>
    public const long HeavyBytes = 250_000;

    /// <summary>Estimates the bytes that a server sends for a file, which compresses text.</summary>
    public static long WeightOf(Content content, bool isText)
    {
        if (!isText)
            return content.Length;

        using var compressed = new MemoryStream();
        using (var stream = new DeflateStream(compressed, CompressionLevel.Optimal, leaveOpen: true))
            stream.Write(content.Bytes);
        return compressed.Length;
    }

    public static Placement FromFields(string[] fields)
    {
        var numbers = Array.ConvertAll(fields[1..7], field => Numbers.Parse(field) ?? 0);
        var address = new Address(fields[7], fields[8], fields[9].Length > 0 ? fields[9] : null);
        return new Placement(
            fields[0],
            numbers[0],
            numbers[1],
            numbers[2],
            numbers[3],
            numbers[4],
            numbers[5],
            address,
            (long)Numbers.Parse(fields[10])!,
            fields[11]
        );
    }

    public string[] ToFields() =>
        [
            Key,
            $"{X}",
            $"{Y}",
            $"{Width}",
            $"{Height}",
            $"{SheetWidth}",
            $"{SheetHeight}",
            Address.Place,
            Address.Query,
            Address.PublicUrl ?? "",
            $"{Weight}",
            Fragment,
        ];
}
