using System.Buffers.Binary;

namespace Sprites.Engine.Fonts;

/// <summary>Reads big-endian numbers from a part of a font, and names that part when it ends too soon.</summary>
internal ref struct FontCursor(ReadOnlySpan<byte> data, string part)
{
    private readonly ReadOnlySpan<byte> data = data;

    public int Position { get; private set; }

    public readonly int Remaining => data.Length - Position;

    public readonly FontException Damaged() => FontException.Damaged(part);

    /// <summary>Follows an offset, which counts from where this cursor began.</summary>
    public readonly FontCursor At(long offset) =>
        offset >= 0 && offset <= data.Length ? new(data[(int)offset..], part) : throw FontException.CutOff(part);

    public FontCursor Take(long count) => new(Bytes(count), part);

    public ReadOnlySpan<byte> Bytes(long count)
    {
        if (count < 0 || count > Remaining)
            throw FontException.CutOff(part);
        Position += (int)count;
        return data.Slice(Position - (int)count, (int)count);
    }

    public void Skip(long count) => Bytes(count);

    public int Byte() => Position < data.Length ? data[Position++] : throw FontException.CutOff(part);

    public int UInt16() => BinaryPrimitives.ReadUInt16BigEndian(Bytes(2));

    public int Int16() => BinaryPrimitives.ReadInt16BigEndian(Bytes(2));

    public long UInt32() => BinaryPrimitives.ReadUInt32BigEndian(Bytes(4));

    /// <summary>Tags are printable ASCII, so they can stand in a message.</summary>
    public string Tag()
    {
        var tag = "";
        foreach (var letter in Bytes(4))
            tag += letter is >= 0x20 and < 0x7F ? (char)letter : throw Damaged();
        return tag;
    }

    /// <summary>The number that WOFF2 calls 255UInt16.</summary>
    public int ShortNumber() =>
        Byte() switch
        {
            253 => UInt16(),
            254 => Byte() + 506,
            255 => Byte() + 253,
            var number => number,
        };

    /// <summary>The number that WOFF2 calls UIntBase128.</summary>
    public long Base128()
    {
        long number = 0;
        for (var i = 0; i < 5; i++)
        {
            var digit = Byte();
            if (i == 0 && digit == 0x80)
                break;
            number = (number << 7) + (digit & 0x7F);
            if (digit < 0x80)
                return number;
        }

        throw Damaged();
    }
}
