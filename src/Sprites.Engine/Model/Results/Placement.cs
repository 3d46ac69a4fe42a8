using System.IO.Compression;
using Sprites.Engine.Files;
using Sprites.Engine.Text;

namespace Sprites.Engine.Model.Results;

/// <summary>
/// Where an image of a stylesheet has ended up: at a position in a sheet, in CSS pixels, or as a fragment of a view
/// file. <c>Weight</c> is the number of bytes that a browser fetches for that whole file.
/// </summary>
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
    /// <summary>The build warns if a stylesheet makes a page fetch more bytes than this of one group.</summary>
    public const long HeavyBytes = 250_000;

    /// <summary>Estimates the bytes that a server sends for a file. Servers compress text, but not images.</summary>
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
        if (fields is not [var key, .. var geometry, var place, var query, var publicUrl, var weight, var fragment])
            throw new ArgumentException("These are too few fields for a placement.", nameof(fields));

        var address = new Address(place, query, publicUrl.Length > 0 ? publicUrl : null);
        return new Placement(
            key,
            X: Number(0),
            Y: Number(1),
            Width: Number(2),
            Height: Number(3),
            SheetWidth: Number(4),
            SheetHeight: Number(5),
            address,
            (long)Numbers.Parse(weight)!,
            fragment
        );

        double Number(int index) => Numbers.Parse(geometry[index]) ?? 0;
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
