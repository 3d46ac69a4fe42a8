using System.Text;

namespace Sprites.Engine.Storage;

/// <summary>Gathers short pieces of text into chunks of bytes.</summary>
internal sealed class ContentWriter(ChunkReader reader, Encoding encoding)
{
    private const int RoomForAnyLetter = 32;

    private readonly Encoder encoder = encoding.GetEncoder();
    private readonly byte[] buffer = GC.AllocateUninitializedArray<byte>(32 << 10);
    private int filled;

    public ContentWriter Write(ReadOnlySpan<char> text)
    {
        while (!text.IsEmpty)
            text = text[Encode(text, isLast: false)..];
        return this;
    }

    /// <param name="bytes">Already in the writer's encoding.</param>
    public ContentWriter Write(ReadOnlySpan<byte> bytes)
    {
        if (bytes.TryCopyTo(buffer.AsSpan(filled)))
        {
            filled += bytes.Length;
            return this;
        }

        Flush();
        reader(bytes);
        return this;
    }

    public void Close()
    {
        Encode([], isLast: true);
        Flush();
    }

    private int Encode(ReadOnlySpan<char> text, bool isLast)
    {
        if (buffer.Length - filled < RoomForAnyLetter)
            Flush();
        encoder.Convert(text, buffer.AsSpan(filled), isLast, out var taken, out var written, out _);
        filled += written;
        return taken;
    }

    private void Flush()
    {
        reader(buffer.AsSpan(0, filled));
        filled = 0;
    }
}
