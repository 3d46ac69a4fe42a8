using System.Runtime.InteropServices;
using System.Text;

namespace Sprites.Engine.Files;

/// <summary>
/// A 128-bit hash for telling contents apart, not for security. XxHash128 cannot be precompiled, and compiling it
/// took longer than all hashing in a small build. The list of written files stores it, so it must never change.
/// </summary>
internal static class ContentHash
{
    // The hash takes four 64-bit words at a time. Its other constants are arbitrary, and come from the digits of pi.
    private const int Block = 32;

    public static string Of(string text) => Of(Encoding.UTF8.GetBytes(text));

    public static string Of(ReadOnlySpan<byte> content)
    {
        var whole = content.Length / Block * Block;
        var tail = new byte[Block];
        content[whole..].CopyTo(tail);
        var (first, second) = Absorb(content[..whole], 0x243F6A8885A308D3 + (ulong)content.Length, 0x13198A2E03707344);
        (first, second) = Absorb(tail, first, second);
        first = Mix(first ^ 0x452821E638D01377, second ^ 0xBE5466CF34E90C6D) + first;
        return first.ToString("x16", null) + (Mix(first, 0xC0AC29B7C97C50DD) + second).ToString("x16", null);
    }

    /// <summary>
    /// Use it only for checksums that other tools verify, because the system's library for it is slow to load.
    /// </summary>
    public static string Sha256(byte[] content) =>
        Convert.ToHexStringLower(System.Security.Cryptography.SHA256.HashData(content));

    private static ulong Mix(ulong a, ulong b) => Math.BigMul(a, b, out var low) ^ low;

    private static (ulong, ulong) Absorb(ReadOnlySpan<byte> blocks, ulong left, ulong right)
    {
        var words = MemoryMarshal.Cast<byte, ulong>(blocks);
        for (var i = 0; i < words.Length; i += 4)
        {
            var early = Mix(words[i] ^ left, words[i + 1] ^ 0xA4093822299F31D1);
            var late = Mix(words[i + 2] ^ right, words[i + 3] ^ 0x082EFA98EC4E6C89);
            (left, right) = (early + right, late + ((left << 29) | (left >> 35)));
        }

        return (left, right);
    }
}
