namespace Sprites.Engine.Raster.Deflate;

internal static class HuffmanCode
{
    /// <summary>Sets the length of each symbol's code, none above the limit. At least two symbols get one.</summary>
    public static void Lengths(ReadOnlySpan<int> counts, int limit, Span<byte> lengths)
    {
        // A leaf has its count above its symbol, so that sorting orders the leaves by count.
        Span<long> leaves = stackalloc long[counts.Length];
        var used = 0;
        var padding = 2 - (counts.Length - counts.Count(0));
        for (var symbol = 0; symbol < counts.Length; symbol++)
        {
            if (counts[symbol] > 0 || padding-- > 0)
                leaves[used++] = ((long)counts[symbol] << 16) | (long)symbol;
        }

        leaves = leaves[..used];
        leaves.Sort();
        Span<int> perLength = stackalloc int[limit + 1];
        CountDepths(leaves, perLength);

        // Leaves that were too deep have been counted at the limit, which overfills the tree. Each round makes room for
        // one of them, by moving a shallower leaf one level down and putting it beside that.
        var excess = -(1 << limit);
        for (var length = 1; length <= limit; length++)
            excess += perLength[length] << (limit - length);
        for (; excess > 0; excess--)
        {
            var shallower = perLength[..limit].LastIndexOfAnyExcept(0);
            perLength[shallower]--;
            perLength[shallower + 1] += 2;
            perLength[limit]--;
        }

        lengths.Clear();
        for (int length = limit, next = 0; length > 0; length--)
        {
            for (var i = 0; i < perLength[length]; i++)
                lengths[(ushort)leaves[next++]] = (byte)length;
        }
    }

    /// <summary>The canonical codes, with their bits in the order that they are written.</summary>
    public static void Codes(ReadOnlySpan<byte> lengths, Span<ushort> codes)
    {
        for (int length = 1, code = 0; length <= 15; length++, code <<= 1)
        {
            for (var symbol = 0; symbol < lengths.Length; symbol++)
            {
                if (lengths[symbol] != length)
                    continue;
                var reversed = 0;
                for (var bit = 0; bit < length; bit++)
                    reversed |= ((code >> bit) & 1) << (length - 1 - bit);
                codes[symbol] = (ushort)reversed;
                code++;
            }
        }
    }

    // Builds the Huffman tree and counts its leaves at each depth. The leaves are sorted and the inner nodes arise in
    // order of weight, so the lightest node is always at the front of one of the two, and no heap is needed.
    private static void CountDepths(Span<long> leaves, Span<int> perLength)
    {
        var count = leaves.Length;
        Span<long> weights = stackalloc long[2 * count];
        Span<int> parents = stackalloc int[2 * count];
        for (var i = 0; i < count; i++)
            weights[i] = leaves[i] >> 16;
        for (int node = count, leaf = 0, inner = count; node < (2 * count) - 1; node++)
        {
            for (var child = 0; child < 2; child++)
            {
                var lightest = leaf < count && (inner == node || weights[leaf] <= weights[inner]) ? leaf++ : inner++;
                weights[node] += weights[lightest];
                parents[lightest] = node;
            }
        }

        var depths = parents;
        for (var node = (2 * count) - 3; node >= 0; node--)
            depths[node] = depths[parents[node]] + 1;
        foreach (var depth in depths[..count])
            perLength[Math.Min(depth, perLength.Length - 1)]++;
    }
}
