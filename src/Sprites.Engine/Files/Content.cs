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

    public static Content Of(IEnumerable<string> pieces) => Of(string.Concat(pieces));
}
