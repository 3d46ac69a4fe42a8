using System.IO.Hashing;
using System.Text;

namespace Sprites.Engine.Storage;

internal static class ContentHash
{
    public static string Of(ReadOnlySpan<byte> content) => Convert.ToHexStringLower(XxHash128.Hash(content));

    public static string Of(string text) => Of(Encoding.UTF8.GetBytes(text));

    /// <summary>For checksums that other tools verify. The system's library for it is slow to load.</summary>
    public static string Sha256(byte[] content) =>
        Convert.ToHexStringLower(System.Security.Cryptography.SHA256.HashData(content));

    /// <summary>Leaves out carriage returns, which git adds to committed text on Windows.</summary>
    public static string OfAnyLineEnds(ReadOnlySpan<byte> content)
    {
        var hash = new XxHash128();
        foreach (var part in content.Split((byte)'\r'))
            hash.Append(content[part]);
        return Convert.ToHexStringLower(hash.GetCurrentHash());
    }
}
