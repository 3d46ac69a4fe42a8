using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Sprites.Engine.Raster.Deflate;

/// <summary>Chooses the literals and matches that cost the fewest bits, as the shortest path through a chunk.</summary>
internal sealed class CheapestPath(int longestChunk)
{
    // Costs are counted in sixteenths of a bit.
    private const int PerBit = 16;

    private readonly int[] symbolCosts = new int[Symbols.Count];
    private readonly int[] lengthCosts = new int[Symbols.LongestMatch + 1];

    // The cheapest known way to reach each position. The high 32 bits are its cost, the next 16 the inverted length of
    // its last step, and the low 16 that step's distance, or zero for a literal. So the lower number is the better way.
    private readonly long[] arrivals = new long[longestChunk + 1];
    private readonly Step[] steps = new Step[longestChunk];

    /// <summary>Sets the cost of each symbol from how often it has occurred.</summary>
    public void Price(int[] counts)
    {
        PriceAlphabet(counts, 0, Symbols.FirstDistance);
        PriceAlphabet(counts, Symbols.FirstDistance, Symbols.Count);
        for (var length = Symbols.ShortestMatch; length <= Symbols.LongestMatch; length++)
            lengthCosts[length] = symbolCosts[Symbols.OfLength(length)];
    }

    /// <summary>Gives the cheapest steps through the chunk. The next call overwrites them.</summary>
    public ReadOnlySpan<Step> Choose(ReadOnlySpan<byte> chunk, int start, List<Match> matches)
    {
        arrivals.AsSpan(1, chunk.Length).Fill(long.MaxValue);
        var (cursor, covered) = (0, 0);
        foreach (var match in CollectionsMarshal.AsSpan(matches))
        {
            var at = match.Position - start;
            if (at != cursor)
            {
                TryLiterals(chunk, cursor, at);
                (cursor, covered) = (at, 0);
            }

            var from = at;
            for (var earlier = at - 1; earlier >= at - match.Back; earlier--)
                from = arrivals[earlier] >> 32 < arrivals[from] >> 32 ? earlier : from;

            // The earlier matches at this position are nearer, and so cheaper for the lengths that they cover. This one
            // is tried only for greater lengths, unless it starts sooner.
            var shortest = Math.Max(Symbols.ShortestMatch, from < at ? at - from + 1 : covered + 1);
            TryCopies(from, shortest, at - from + match.Length, match.Distance);
            covered = match.Length;
        }

        TryLiterals(chunk, cursor, chunk.Length);
        return WalkBack(chunk);
    }

    // The logarithm in sixteenths, with a parabola between powers of two. It uses only integers, so that every
    // processor makes the same choices.
    private static int Log2(long value)
    {
        var whole = (int)long.Log2(value);
        var fraction = (int)(((value << 8) >> whole) & 255);
        return (whole * PerBit) + ((fraction + (fraction * (256 - fraction) * 89 >> 16) + 8) >> 4);
    }

    // Each count is raised by a half, so that a symbol that has not occurred yet still has a finite cost.
    private void PriceAlphabet(int[] counts, int first, int end)
    {
        var total = 2L * (end - first);
        for (var symbol = first; symbol < end; symbol++)
            total += 4L * counts[symbol];
        for (var symbol = first; symbol < end; symbol++)
        {
            var cost = Math.Clamp(Log2(total) - Log2((4L * counts[symbol]) + 2), PerBit, 14 * PerBit);
            symbolCosts[symbol] = cost + (Symbols.ExtraBits(symbol) * PerBit);
        }
    }

    /// <summary>The cost of a match that is too long for deflate, and so is written as several.</summary>
    private int LongCost(int length, int distanceCost)
    {
        var (whole, rest) = Math.DivRem(length, Symbols.LongestMatch);
        var last = rest == 0 ? 0 : lengthCosts[Math.Max(rest, Symbols.ShortestMatch)] + distanceCost;
        return (whole * (lengthCosts[Symbols.LongestMatch] + distanceCost)) + last;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void TryCopies(int from, int shortest, int longest, int distance)
    {
        var (before, distanceCost) = (arrivals[from] >> 32, symbolCosts[Symbols.OfDistance(distance)]);
        var ends = arrivals.AsSpan(from, longest + 1);
        for (var length = shortest; length < ends.Length; length++)
        {
            var cost =
                length < lengthCosts.Length ? lengthCosts[length] + distanceCost : LongCost(length, distanceCost);
            ends[length] = Math.Min(
                ends[length],
                ((before + cost) << 32) | ((long)(ushort)~length << 16) | (uint)distance
            );
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void TryLiterals(ReadOnlySpan<byte> chunk, int from, int to)
    {
        for (var at = from; at < to; at++)
            arrivals[at + 1] = Math.Min(arrivals[at + 1], ((arrivals[at] >> 32) + symbolCosts[chunk[at]]) << 32);
    }

    private ReadOnlySpan<Step> WalkBack(ReadOnlySpan<byte> chunk)
    {
        var first = steps.Length;
        for (var at = chunk.Length; at > 0;)
        {
            var distance = (ushort)arrivals[at];
            if (distance == 0)
            {
                steps[--first] = new Step(chunk[--at], 0);
                continue;
            }

            int length = (ushort)~(arrivals[at] >> 16);
            for (at -= length; length > 0; length -= steps[first].LengthOrByte)
            {
                var piece =
                    length <= Symbols.LongestMatch
                        ? length
                        : Math.Min(Symbols.LongestMatch, length - Symbols.ShortestMatch);
                steps[--first] = new Step((ushort)piece, distance);
            }
        }

        return steps.AsSpan(first);
    }
}
