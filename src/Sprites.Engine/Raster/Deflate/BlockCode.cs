namespace Sprites.Engine.Raster.Deflate;

/// <summary>The codes for one block: its own, or the fixed ones if that is shorter. RFC 1951, section 3.2.7.</summary>
internal sealed class BlockCode
{
    private static readonly byte[] LengthOrder = [16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15];

    private readonly List<int> header = [];
    private readonly byte[] headerLengths = new byte[19];
    private readonly int literalCount;
    private readonly int distanceCount;
    private readonly int orderCount;
    private readonly bool isFixed;

    public BlockCode(int[] counts)
    {
        HuffmanCode.Lengths(counts.AsSpan(0, 286), 15, Lengths.AsSpan(0, 286));
        HuffmanCode.Lengths(counts.AsSpan(Symbols.FirstDistance, 30), 15, Lengths.AsSpan(Symbols.FirstDistance, 30));
        literalCount = Lengths.AsSpan(0, Symbols.FirstDistance).LastIndexOfAnyExcept((byte)0) + 1;
        distanceCount = Lengths.AsSpan(Symbols.FirstDistance).LastIndexOfAnyExcept((byte)0) + 1;
        AddRuns([.. Lengths.AsSpan(0, literalCount), .. Lengths.AsSpan(Symbols.FirstDistance, distanceCount)]);

        var headerCounts = new int[19];
        header.ForEach(entry => headerCounts[entry & 31]++);
        HuffmanCode.Lengths(headerCounts, 7, headerLengths);
        for (orderCount = 19; orderCount > 4 && headerLengths[LengthOrder[orderCount - 1]] == 0;)
            orderCount--;

        var (own, preset) = (14L + (3 * orderCount), 0L);
        foreach (var entry in header)
            own += headerLengths[entry & 31] + RunBits(entry & 31);
        for (var symbol = 0; symbol < Symbols.Count; symbol++)
        {
            own += (long)counts[symbol] * (Lengths[symbol] + Symbols.ExtraBits(symbol));
            preset += (long)counts[symbol] * (FixedLength(symbol) + Symbols.ExtraBits(symbol));
        }

        (Bits, isFixed) = (3 + Math.Min(own, preset), preset < own);
        for (var symbol = 0; isFixed && symbol < Symbols.Count; symbol++)
            Lengths[symbol] = FixedLength(symbol);
    }

    public byte[] Lengths { get; } = new byte[Symbols.Count];

    /// <summary>The size of the whole block.</summary>
    public long Bits { get; }

    /// <summary>All that follows the bit for the last block.</summary>
    public void WriteHeader(BitWriter output)
    {
        output.Write(isFixed ? 1u : 2u, 2);
        if (isFixed)
            return;

        output.Write((uint)((literalCount - 257) | ((distanceCount - 1) << 5) | ((orderCount - 4) << 10)), 14);
        foreach (var symbol in LengthOrder.AsSpan(0, orderCount))
            output.Write(headerLengths[symbol], 3);

        Span<ushort> codes = stackalloc ushort[19];
        HuffmanCode.Codes(headerLengths, codes);
        foreach (var entry in header)
        {
            output.Write(codes[entry & 31], headerLengths[entry & 31]);
            output.Write((uint)entry >> 5, RunBits(entry & 31));
        }
    }

    private static byte FixedLength(int symbol) =>
        symbol switch
        {
            >= Symbols.FirstDistance => 5,
            < 144 or >= 280 => 8,
            < 256 => 9,
            _ => 7,
        };

    private static int RunBits(int symbol) =>
        symbol switch
        {
            16 => 2,
            17 => 3,
            18 => 7,
            _ => 0,
        };

    /// <summary>An entry is a symbol, with the value of its extra bits above the fifth bit.</summary>
    private void AddRuns(byte[] lengths)
    {
        for (var at = 0; at < lengths.Length;)
        {
            var (value, run) = (lengths[at], 1);
            while (at + run < lengths.Length && lengths[at + run] == value && run < (value == 0 ? 138 : 6))
                run++;

            var repeats = run >= 3 && (value == 0 || (at > 0 && lengths[at - 1] == value));
            header.Add(
                !repeats ? value
                : value > 0 ? 16 | ((run - 3) << 5)
                : run > 10 ? 18 | ((run - 11) << 5)
                : 17 | ((run - 3) << 5)
            );
            at += repeats ? run : 1;
        }
    }
}
