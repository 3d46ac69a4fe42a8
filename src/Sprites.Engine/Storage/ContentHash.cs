using System.Text;

namespace Sprites.Engine.Storage;

/// <summary>
/// A 128-bit hash for telling contents apart, not for security. XxHash128 cannot be precompiled, and compiling it
/// took longer than all hashing in a small build. The list of written files stores it, so it must never change.
/// </summary>
internal static class ContentHash
{
    private const int Block = 32;

    public static string Of(string text) => Of(Encoding.UTF8.GetBytes(text));

    public static string Of(ReadOnlySpan<byte> content)
    {
        var (first, second) = (0x243F6A8885A308D3 + (ulong)content.Length, 0x13198A2E03707344UL);
        var tail = new byte[Block];
        content[(content.Length / Block * Block)..].CopyTo(tail);
        for (var at = 0; at <= content.Length; at += Block)
        {
            var block = at + Block <= content.Length ? content.Slice(at, Block) : tail;
            var (a, b) = (BitConverter.ToUInt64(block) ^ first, BitConverter.ToUInt64(block[8..]) ^ 0xA4093822299F31D1);
            var (c, d) = (
                BitConverter.ToUInt64(block[16..]) ^ second,
                BitConverter.ToUInt64(block[24..]) ^ 0x082EFA98EC4E6C89
            );
            (first, second) = (Mix(a, b) + second, Mix(c, d) + ulong.RotateLeft(first, 29));
        }

        first = Mix(first ^ 0x452821E638D01377, second ^ 0xBE5466CF34E90C6D) + first;
        return first.ToString("x16", null) + (Mix(first, 0xC0AC29B7C97C50DD) + second).ToString("x16", null);
    }

    /// <summary>For checksums that other tools verify. The system's library for it is slow to load.</summary>
    public static string Sha256(byte[] content) =>
        Convert.ToHexStringLower(System.Security.Cryptography.SHA256.HashData(content));

    /// <summary>
    /// Leaves the carriage returns out of text, since git adds them on Windows. Like git, it tells text by its zero
    /// bytes.
    /// </summary>
    public static string OfAnyLineEnds(byte[] content) =>
        Array.IndexOf(content, (byte)'\r') < 0 || Array.IndexOf(content, (byte)0) >= 0
            ? Of(content)
            : Of(Array.FindAll(content, value => value != '\r'));

    private static ulong Mix(ulong a, ulong b) => Math.BigMul(a, b, out var low) ^ low;
}
