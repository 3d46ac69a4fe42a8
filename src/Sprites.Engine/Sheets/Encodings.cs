using System.Text;
using Sprites.Engine.Diagnostics;
using Sprites.Engine.Files;
using Sprites.Engine.Model.Requests;
using Sprites.Engine.Model.Results;
using Sprites.Engine.Raster;
using Sprites.Engine.Raster.Codecs;
using Sprites.Protocol;

namespace Sprites.Engine.Sheets;

/// <summary>
/// Encodes the images of one bundle or view file. What takes seconds is announced, and kept by its pixels, so that a
/// change of anything else does not cost that time again.
/// </summary>
/// <param name="owner">Keeps its files apart from those of other bundles, which may have the same pixels.</param>
/// <param name="project">Has the folder for them.</param>
/// <param name="announce">Writes a line into the build's log at once.</param>
internal sealed class Encodings(string owner, Project project, Action<string> announce)
{
    private const int FewestPixelsAnnounced = 500_000;

    private readonly Dictionary<string, OutputFile> kept = [];
    private readonly PngCache? pngs = project.IsRelease ? new() : null;

    /// <summary>To be written with the outputs, and deleted with them.</summary>
    public IEnumerable<OutputFile> Files => kept.Values;

    public EncodedImage Encode(string name, TiledImage image, SheetFormat format, EncoderOptions options)
    {
        if (project.NamesOnly || !SheetEncoder.IsSlow(format, options))
            return SheetEncoder.Encode(image, format, options, pngs);

        var key = $"{project["Engine"]} {owner} {format} {options} {image.Signature}";
        var path = project.StatePath(StateLayout.Encoded, ContentHash.Of(key) + ".bin");
        var encoded = Read(path);
        if (encoded is null && (long)image.Width * image.Height >= FewestPixelsAnnounced)
            announce($"compressing {name} ({image.Width}x{image.Height}), which takes seconds. The result is kept.");

        encoded ??= SheetEncoder.Encode(image, format, options, pngs);
        var content = new Content([.. Encoding.ASCII.GetBytes(ContentHash.Of(encoded.Bytes)), .. encoded.Bytes]);
        lock (kept)
            kept[path] = new OutputFile(path, OutputRole.Source, content, new Origin(project.File));
        return encoded;
    }

    // The file starts with the hash of the rest.
    private static EncodedImage? Read(string path) =>
        Disk.ReadOrNull(path) is { Length: > 32 } file
        && file[32..] is var bytes
        && Encoding.ASCII.GetString(file, 0, 32) == ContentHash.Of(bytes)
            ? new EncodedImage(bytes, bytes[0] == 'R' ? "webp" : "png")
            : null;
}
