namespace Sprites.Engine.Fonts;

/// <summary>Collects big-endian numbers. It never grows past the size of the largest font that we read.</summary>
internal sealed class FontBuffer(int capacity = 256)
{
    private byte[] data = new byte[capacity];

    public int Length { get; private set; }

    public Span<byte> Written => data.AsSpan(0, Length);

    public void Byte(int value)
    {
        if (Length == data.Length)
            Grow(1);
        data[Length++] = (byte)value;
    }

    public void Int16(int value)
    {
        Byte(value >> 8);
        Byte(value);
    }

    public void Int32(long value)
    {
        Int16((int)(value >> 16));
        Int16((int)value);
    }

    public void Bytes(ReadOnlySpan<byte> bytes)
    {
        if (bytes.Length > data.Length - Length)
            Grow(bytes.Length);
        bytes.CopyTo(data.AsSpan(Length));
        Length += bytes.Length;
    }

    public void Tag(string tag)
    {
        foreach (var letter in tag)
            Byte(letter);
    }

    /// <summary>The number that WOFF2 calls 255UInt16.</summary>
    public void ShortNumber(int value)
    {
        if (value < 253)
        {
            Byte(value);
        }
        else if (value < 762)
        {
            Byte(value < 506 ? 255 : 254);
            Byte(value < 506 ? value - 253 : value - 506);
        }
        else
        {
            Byte(253);
            Int16(value);
        }
    }

    /// <summary>The number that WOFF2 calls UIntBase128.</summary>
    public void Base128(int value)
    {
        for (var shift = 28; shift > 0; shift -= 7)
        {
            if (value >> shift != 0)
                Byte(0x80 | (value >> shift));
        }

        Byte(value & 0x7F);
    }

    public void PadToFour()
    {
        while (Length % 4 != 0)
            Byte(0);
    }

    public byte[] ToArray() => Written.ToArray();

    private void Grow(int count)
    {
        if (count > FontTables.MaxBytes - Length)
            throw FontException.TooLarge();
        Array.Resize(ref data, Math.Min(Math.Max(Length * 2, Length + count), FontTables.MaxBytes));
    }
}
