using System.IO.Compression;

namespace Sprites.Engine.Storage;

/// <summary>
/// Holds the chunks of a text until it is written. All but its start is kept deflated: what we generate repeats
/// itself, and the outputs of a large group would otherwise take more memory than the group.
/// </summary>
internal sealed class ChunkStore
{
    private const int PlainBytes = 1 << 20;
    private const int BatchBytes = 64 << 10;

    private readonly List<byte[]> plain = [];
    private readonly List<byte[]> deflated = [];
    private long length;

    public void Add(ReadOnlySpan<byte> chunk)
    {
        if ((length += chunk.Length) <= PlainBytes)
        {
            plain.Add(chunk.ToArray());
            return;
        }

        using var output = new MemoryStream();
        using (var stream = new DeflateStream(output, CompressionLevel.Fastest, leaveOpen: true))
            stream.Write(chunk);
        deflated.Add(output.ToArray());
    }

    public void Read(ChunkReader reader)
    {
        plain.ForEach(chunk => reader(chunk));
        var buffer = deflated.Count > 0 ? new byte[BatchBytes] : [];
        foreach (var chunk in deflated)
        {
            using var stream = new DeflateStream(new MemoryStream(chunk), CompressionMode.Decompress);
            for (int count; (count = stream.Read(buffer)) > 0;)
                reader(buffer.AsSpan(0, count));
        }
    }
}
