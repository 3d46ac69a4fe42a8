using System.Buffers.Binary;
using System.Runtime.CompilerServices;

namespace Sprites.Engine.Raster.Deflate;

/// <summary>Writes bits, the lowest first.</summary>
internal sealed class BitWriter
{
    private byte[] bytes = new byte[1 << 16];
    private int length;
    private ulong pending;
    private int pendingBits;

    /// <summary>Writes up to 56 bits, since seven may still be pending.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Write(ulong value, int bits)
    {
        if (length + 8 > bytes.Length)
            Array.Resize(ref bytes, 2 * bytes.Length);
        pending |= value << pendingBits;
        pendingBits += bits;
        BinaryPrimitives.WriteUInt64LittleEndian(bytes.AsSpan(length), pending);
        length += pendingBits >> 3;
        pending >>= pendingBits & ~7;
        pendingBits &= 7;
    }

    /// <summary>Pads with zeros up to the next whole byte.</summary>
    public void FillByte() => Write(0, -pendingBits & 7);

    public byte[] ToArray()
    {
        FillByte();
        return bytes[..length];
    }
}
