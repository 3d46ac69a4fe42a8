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
/// Encodes the images of one bundle or view file. An encoding that takes seconds is announced in the log and saved
/// under obj, so that it is not repeated until the pixels change.
/// </summary>
/// <param name="owner">Keeps its files apart from those of other bundles, which may have the same pixels.</param>
/// <param name="project">Has the folder for them.</param>
/// <param name="announce">Writes a line into the build's log at once.</param>
internal sealed class Encodings(string owner, Project project, Action<string> announce)
{
    private const int FewestPixelsAnnounced = 500_000;
    private const int HashLength = 32;

    private readonly Dictionary<string, OutputFile> kept = [];
    private readonly PngCache? pngs = project.IsRelease ? new() : null;

    /// <summary>
    /// The saved encodings. They are committed like outputs, so those that are no longer used get deleted.
    /// </summary>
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

    // A saved file starts with the hash of the rest, by which damage is noticed.
    private static EncodedImage? Read(string path)
    {
        if (Disk.ReadOrNull(path) is not { Length: > HashLength } file)
            return null;

        var bytes = file[HashLength..];
        if (Encoding.ASCII.GetString(file, 0, HashLength) != ContentHash.Of(bytes))
            return null;

        return new EncodedImage(bytes, bytes.AsSpan().StartsWith("RIFF"u8) ? "webp" : "png");
    }
}
