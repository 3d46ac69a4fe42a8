namespace Sprites.Engine.Raster.Deflate;

/// <summary>
/// The Huffman codes for one block: codes made for its symbols, or the fixed codes if the block is shorter with those.
/// See RFC 1951, section 3.2.7.
/// </summary>
internal sealed class BlockCode
{
    private const int LiteralSymbols = 286;
    private const int DistanceSymbols = 30;
    private const int LongestCode = 15;

    // The header lists the lengths of the codes in an alphabet of its own: 0 to 15 are lengths, and three symbols
    // stand for runs.
    private const int HeaderSymbols = 19;
    private const int LongestHeaderCode = 7;
    private const int RepeatPrevious = 16;
    private const int ShortZeroRun = 17;
    private const int LongZeroRun = 18;

    // An entry of the header has its symbol in the low bits, and the value of the symbol's extra bits above them.
    private const int SymbolBits = 5;
    private const int SymbolMask = (1 << SymbolBits) - 1;

    private static readonly byte[] LengthOrder = [16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15];

    private readonly List<int> header = [];
    private readonly byte[] headerLengths = new byte[HeaderSymbols];
    private readonly int literalCount;
    private readonly int distanceCount;
    private readonly int orderCount;
    private readonly bool isFixed;

    public BlockCode(int[] counts)
    {
        HuffmanCode.Lengths(counts.AsSpan(0, LiteralSymbols), LongestCode, Lengths.AsSpan(0, LiteralSymbols));
        HuffmanCode.Lengths(
            counts.AsSpan(Symbols.FirstDistance, DistanceSymbols),
            LongestCode,
            Lengths.AsSpan(Symbols.FirstDistance, DistanceSymbols)
        );
        literalCount = Lengths.AsSpan(0, Symbols.FirstDistance).LastIndexOfAnyExcept((byte)0) + 1;
        distanceCount = Lengths.AsSpan(Symbols.FirstDistance).LastIndexOfAnyExcept((byte)0) + 1;
        AddRuns([.. Lengths.AsSpan(0, literalCount), .. Lengths.AsSpan(Symbols.FirstDistance, distanceCount)]);

        var headerCounts = new int[HeaderSymbols];
        header.ForEach(entry => headerCounts[entry & SymbolMask]++);
        HuffmanCode.Lengths(headerCounts, LongestHeaderCode, headerLengths);
        orderCount = HeaderSymbols;
        while (orderCount > 4 && headerLengths[LengthOrder[orderCount - 1]] == 0)
            orderCount--;

        // The header starts with three counts in 14 bits, and three bits for each code of its own alphabet.
        var (ownBits, fixedBits) = (14L + (3 * orderCount), 0L);
        foreach (var entry in header)
            ownBits += headerLengths[entry & SymbolMask] + RunBits(entry & SymbolMask);
        for (var symbol = 0; symbol < Symbols.Count; symbol++)
        {
            ownBits += (long)counts[symbol] * (Lengths[symbol] + Symbols.ExtraBits(symbol));
            fixedBits += (long)counts[symbol] * (FixedLength(symbol) + Symbols.ExtraBits(symbol));
        }

        (Bits, isFixed) = (3 + Math.Min(ownBits, fixedBits), fixedBits < ownBits);
        for (var symbol = 0; isFixed && symbol < Symbols.Count; symbol++)
            Lengths[symbol] = FixedLength(symbol);
    }

    public byte[] Lengths { get; } = new byte[Symbols.Count];

    /// <summary>The size of the whole block.</summary>
    public long Bits { get; }

    /// <summary>Writes all of the header but its first bit, which says whether the block is the last.</summary>
    public void WriteHeader(BitWriter output)
    {
        output.Write(isFixed ? 1u : 2u, 2);
        if (isFixed)
            return;

        output.Write((uint)((literalCount - 257) | ((distanceCount - 1) << 5) | ((orderCount - 4) << 10)), 14);
        foreach (var symbol in LengthOrder.AsSpan(0, orderCount))
            output.Write(headerLengths[symbol], 3);

        Span<ushort> codes = stackalloc ushort[HeaderSymbols];
        HuffmanCode.Codes(headerLengths, codes);
        foreach (var entry in header)
        {
            output.Write(codes[entry & SymbolMask], headerLengths[entry & SymbolMask]);
            output.Write((uint)entry >> SymbolBits, RunBits(entry & SymbolMask));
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
            RepeatPrevious => 2,
            ShortZeroRun => 3,
            LongZeroRun => 7,
            _ => 0,
        };

    /// <summary>
    /// Adds the lengths to the header. One entry can stand for 3 to 138 zeros, or 3 to 6 repeats of another length.
    /// </summary>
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
                : value > 0 ? RepeatPrevious | ((run - 3) << SymbolBits)
                : run > 10 ? LongZeroRun | ((run - 11) << SymbolBits)
                : ShortZeroRun | ((run - 3) << SymbolBits)
            );
            at += repeats ? run : 1;
        }
    }
}
