using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Sprites.Engine.Raster.Deflate;

/// <summary>
/// Does what <see cref="Zlib"/> does, in fewer bytes and far more time: it weighs what each match costs,
/// where zlib takes the longest.
/// </summary>
internal sealed class Deflater(byte[] data, int rowLength, int pixelBytes)
{
    /// <summary>The data must be followed by this many bytes, since it is read and written in words.</summary>
    public const int SpareBytes = 16;

    private const int ChunkLength = 64_000;

    // Each pass prices the symbols by what the one before chose. The first chunk has no earlier prices to start from.
    private const int Passes = 2;
    private const int PassesOfFirstChunk = 5;

    private readonly BitWriter output = new();
    private readonly List<Step> block = [];
    private int[] blockCounts = new int[Symbols.Count];
    private BlockCode? blockCode;
    private int blockStart;

    /// <param name="start">Where this part begins. The bytes before it are the end of the part before.</param>
    /// <param name="end">At least <see cref="SpareBytes"/> before the end of the array.</param>
    /// <param name="isLast">Whether this part ends the stream.</param>
    public byte[] Compress(int start, int end, bool isLast)
    {
        var finder = new MatchFinder(data, rowLength, pixelBytes);
        var path = new CheapestPath(ChunkLength);
        var recent = new int[Symbols.Count];
        blockStart = start;

        // This only shows the finder the bytes that went before, so that matches can reach back into them.
        finder.Find(0, start);
        for (var at = start; at < end; at += ChunkLength)
        {
            var chunk = data.AsSpan(at, Math.Min(ChunkLength, end - at));
            var matches = finder.Find(at, at + chunk.Length);
            var counts = new int[Symbols.Count];
            ReadOnlySpan<Step> steps = [];
            for (var pass = 0; pass < (at == start ? PassesOfFirstChunk : Passes); pass++)
            {
                path.Price(Sum(recent, counts));
                steps = path.Choose(chunk, at, matches);
                counts = Count(steps);
            }

            for (var symbol = 0; symbol < recent.Length; symbol++)
                recent[symbol] = (recent[symbol] / 2) + counts[symbol];
            Add(steps, counts, at);
        }

        Flush(end, isLast);

        // An empty stored block brings the stream to a whole byte, where the next part begins.
        if (!isLast)
            Store([], isLast: false);
        return output.ToArray();
    }

    private static int[] Sum(int[] first, int[] second)
    {
        var sum = new int[Symbols.Count];
        for (var symbol = 0; symbol < sum.Length; symbol++)
            sum[symbol] = first[symbol] + second[symbol];
        return sum;
    }

    private static int[] Count(ReadOnlySpan<Step> steps)
    {
        var counts = new int[Symbols.Count];
        counts[Symbols.EndOfBlock] = 1;
        foreach (var (value, distance) in steps)
        {
            counts[distance == 0 ? value : Symbols.OfLength(value)]++;
            if (distance != 0)
                counts[Symbols.OfDistance(distance)]++;
        }

        return counts;
    }

    /// <summary>
    /// Adds a chunk to the open block, or starts a new block if codes of its own save more than their header costs.
    /// </summary>
    private void Add(ReadOnlySpan<Step> steps, int[] counts, int start)
    {
        var (alone, joinedCounts) = (new BlockCode(counts), Sum(blockCounts, counts));
        var joined = blockCode is null ? alone : new BlockCode(joinedCounts);
        if (blockCode is not null && joined.Bits > blockCode.Bits + alone.Bits)
        {
            Flush(start, isLast: false);
            (joined, joinedCounts) = (alone, counts);
        }

        (blockCode, blockCounts) = (joined, joinedCounts);
        block.AddRange(steps);
    }

    private void Flush(int end, bool isLast)
    {
        // Bytes that do not compress are stored as they are, after a header of five bytes.
        if (blockCode!.Bits > 8L * (end - blockStart + 5))
        {
            for (var at = blockStart; at < end; at += ushort.MaxValue)
                Store(data.AsSpan(at, Math.Min(ushort.MaxValue, end - at)), isLast && at + ushort.MaxValue >= end);
        }
        else
        {
            output.Write(isLast ? 1u : 0u, 1);
            blockCode.WriteHeader(output);
            Encode(CollectionsMarshal.AsSpan(block), blockCode.Lengths);
        }

        block.Clear();
        blockStart = end;
    }

    private void Store(ReadOnlySpan<byte> bytes, bool isLast)
    {
        output.Write(isLast ? 1u : 0u, 3);
        output.FillByte();
        output.Write((uint)(bytes.Length | (~bytes.Length << 16)), 32);
        foreach (var value in bytes)
            output.Write(value, 8);
    }

    private void Encode(ReadOnlySpan<Step> steps, byte[] lengths)
    {
        var codes = new ushort[Symbols.Count];
        HuffmanCode.Codes(lengths.AsSpan(0, Symbols.FirstDistance), codes);
        HuffmanCode.Codes(lengths.AsSpan(Symbols.FirstDistance), codes.AsSpan(Symbols.FirstDistance));
        foreach (var (value, distance) in steps)
        {
            if (distance == 0)
            {
                output.Write(codes[value], lengths[value]);
                continue;
            }

            Write(Symbols.OfLength(value), value - Symbols.ShortestMatch);
            Write(Symbols.OfDistance(distance), distance - 1);
        }

        output.Write(codes[Symbols.EndOfBlock], lengths[Symbols.EndOfBlock]);

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        void Write(int symbol, int offset)
        {
            var extra = Symbols.ExtraBits(symbol);
            output.Write(
                codes[symbol] | ((ulong)(offset & ((1 << extra) - 1)) << lengths[symbol]),
                lengths[symbol] + extra
            );
        }
    }
}
