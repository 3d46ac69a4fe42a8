using System.Text;

namespace Sprites.Engine.Storage;

internal delegate void ChunkReader(ReadOnlySpan<byte> chunk);

/// <summary>The bytes of a file. They come in chunks, so that no long text is ever copied whole.</summary>
internal sealed class Content
{
    private readonly Action<ChunkReader> replay;
    private Traits? traits;

    private Content(Action<ChunkReader> replay) => this.replay = replay;

    public long Length => Survey().Length;

    public string Hash => field ??= ComputeHash();

    /// <summary>
    /// Leaves the carriage returns out of text, since git adds them on Windows. Like git, it tells text by its zero
    /// bytes.
    /// </summary>
    public string HashOfAnyLineEnds =>
        Survey() is { HasReturn: true, HasZero: false } ? new Content(ReadWithoutReturns).Hash : Hash;

    public static Content Of(byte[] bytes) => new(reader => reader(bytes));

    public static Content Of(List<byte[]> chunks) => new(reader => chunks.ForEach(chunk => reader(chunk)));

    public static Content Of(string text) => Of([text]);

    /// <summary>Encodes the pieces now, in UTF-8 unless told otherwise.</summary>
    public static Content Of(IEnumerable<string> pieces, Encoding? encoding = null, byte[]? mark = null)
    {
        var store = new ChunkStore();
        var writer = new ContentWriter(store.Add, encoding ?? Encoding.UTF8).Write(mark);
        foreach (var piece in pieces)
            writer.Write(piece);
        writer.Close();
        return new Content(store.Read);
    }

    /// <summary>Keeps no bytes, but writes them again each time. For what is made of things in memory anyway.</summary>
    public static Content Replayed(Action<ContentWriter> write) =>
        new(reader =>
        {
            var writer = new ContentWriter(reader, Encoding.UTF8);
            write(writer);
            writer.Close();
        });

    public void Read(ChunkReader reader) => replay(reader);

    public byte[] ToArray()
    {
        using var bytes = new MemoryStream();
        Read(bytes.Write);
        return bytes.ToArray();
    }

    private Traits Survey()
    {
        if (traits is not null)
            return traits;

        var found = new Traits(0, false, false);
        Read(chunk =>
            found = new Traits(
                found.Length + chunk.Length,
                found.HasReturn || chunk.IndexOf((byte)'\r') >= 0,
                found.HasZero || chunk.IndexOf((byte)0) >= 0
            )
        );
        return traits = found;
    }

    private string ComputeHash()
    {
        var hash = new ContentHash(Length);
        Read(hash.Append);
        return hash.Finish();
    }

    private void ReadWithoutReturns(ChunkReader reader) =>
        Read(chunk =>
        {
            for (int at; (at = chunk.IndexOf((byte)'\r')) >= 0; chunk = chunk[(at + 1)..])
                reader(chunk[..at]);
            reader(chunk);
        });

    private sealed record Traits(long Length, bool HasReturn, bool HasZero);
}
