using System.Text;

namespace Sprites.Engine.Files;

/// <summary>The bytes of an output.</summary>
internal sealed class Content(byte[] bytes)
{
    public byte[] Bytes => bytes;

    public int Length => bytes.Length;

    public string Hash => field ??= ContentHash.Of(bytes);

    /// <summary>
    /// A hash that ignores the carriage returns of a text file, because git adds those on Windows. Like git, it takes a
    /// file for binary if it has a zero byte.
    /// </summary>
    public string HashOfAnyLineEnds =>
        !bytes.Contains((byte)0) && bytes.Contains((byte)'\r')
            ? ContentHash.Of(Array.FindAll(bytes, value => value != '\r'))
            : Hash;

    public static Content Of(string text) => new(Encoding.UTF8.GetBytes(text));

    /// <summary>Encodes the pieces one by one, because joining them first would copy megabytes of text.</summary>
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
