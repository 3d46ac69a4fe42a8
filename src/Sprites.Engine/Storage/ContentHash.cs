using System.Runtime.InteropServices;
using System.Text;

namespace Sprites.Engine.Storage;

/// <summary>
/// A 128-bit hash for telling contents apart, not for security. XxHash128 cannot be precompiled, and compiling it
/// took longer than all hashing in a small build. The list of written files stores it, so it must never change.
/// </summary>
/// <param name="length">Of all that will be appended. Where that is not known, each part must tell its own.</param>
internal sealed class ContentHash(long length = 0)
{
    private const int Block = 32;

    private readonly byte[] tail = new byte[Block];
    private int tailLength;
    private ulong first = 0x243F6A8885A308D3 + (ulong)length;
    private ulong second = 0x13198A2E03707344;

    public static string Of(string text) => Of(Encoding.UTF8.GetBytes(text));

    public static string Of(ReadOnlySpan<byte> content)
    {
        var hash = new ContentHash(content.Length);
        hash.Append(content);
        return hash.Finish();
    }

    /// <summary>For checksums that other tools verify. The system's library for it is slow to load.</summary>
    public static string Sha256(byte[] content) =>
        Convert.ToHexStringLower(System.Security.Cryptography.SHA256.HashData(content));

    public void Append(ReadOnlySpan<byte> bytes)
    {
        if (tailLength > 0 && tailLength + bytes.Length >= Block)
        {
            bytes[..(Block - tailLength)].CopyTo(tail.AsSpan(tailLength));
            bytes = bytes[(Block - tailLength)..];
            tailLength = 0;
            Absorb(tail);
        }

        var whole = bytes.Length / Block * Block;
        Absorb(bytes[..whole]);
        bytes[whole..].CopyTo(tail.AsSpan(tailLength));
        tailLength += bytes.Length - whole;
    }

    /// <summary>Appends a text and its length, so that no two lists of texts give the same bytes.</summary>
    public void AppendField(string text)
    {
        Append(BitConverter.GetBytes(text.Length));
        Append(MemoryMarshal.AsBytes(text.AsSpan()));
    }

    public string Finish()
    {
        tail.AsSpan(tailLength).Clear();
        Absorb(tail);
        first = Mix(first ^ 0x452821E638D01377, second ^ 0xBE5466CF34E90C6D) + first;
        return first.ToString("x16", null) + (Mix(first, 0xC0AC29B7C97C50DD) + second).ToString("x16", null);
    }

    private static ulong Mix(ulong a, ulong b) => Math.BigMul(a, b, out var low) ^ low;

    private void Absorb(ReadOnlySpan<byte> blocks)
    {
        var (left, right) = (first, second);
        var words = MemoryMarshal.Cast<byte, ulong>(blocks);
        for (var i = 0; i < words.Length; i += 4)
        {
            var early = Mix(words[i] ^ left, words[i + 1] ^ 0xA4093822299F31D1);
            var late = Mix(words[i + 2] ^ right, words[i + 3] ^ 0x082EFA98EC4E6C89);
            (left, right) = (early + right, late + ((left << 29) | (left >> 35)));
        }

        (first, second) = (left, right);
    }
}
