using System.Text;

namespace Sprites.Engine.Files;

/// <summary>The bytes of an output.</summary>
internal sealed class Content(byte[] bytes)
{
    public byte[] Bytes => bytes;

    public int Length => bytes.Length;

    public string Hash => field ??= ContentHash.Of(bytes);

    /// <summary>
    /// Leaves the carriage returns out of text, since git adds them on Windows. Like git, it tells text by its zero
    /// bytes.
    /// </summary>
    public string HashOfAnyLineEnds =>
        !bytes.Contains((byte)0) && bytes.Contains((byte)'\r')
            ? ContentHash.Of(Array.FindAll(bytes, value => value != '\r'))
            : Hash;

    public static Content Of(string text) => new(Encoding.UTF8.GetBytes(text));

    /// <summary>Spares a copy of megabytes as text.</summary>
    public static Content Of(IEnumerable<string> pieces)
    {
        List<string> all = [.. pieces];
        var length = 0;
        all.ForEach(piece => length += Encoding.UTF8.GetByteCount(piece));
        var bytes = new byte[length];
        var filled = 0;
        all.ForEach(piece => filled += Encoding.UTF8.GetBytes(piece, 0, piece.Length, bytes, filled));
        return new(bytes);
    }
}
