using System.Runtime.CompilerServices;

namespace Sprites.Engine.Raster.Deflate;

/// <summary>Earlier bytes that equal those from <c>Position</c> on, and <c>Back</c> more before it.</summary>
internal readonly record struct Match(int Position, int Length, int Distance, int Back);

/// <summary>
/// Finds, for each place in rows of pixels, matches of growing length. The data must end with spare bytes.
/// </summary>
internal sealed class MatchFinder(byte[] data, int rowLength, int pixelBytes)
{
    private const int HashBits = 16;
    private const int ChainDepth = 32;
    private const int LongestCompared = 4 * Symbols.LongestMatch;
    private const int LongMatch = 128;
    private const int LongRun = 24;
    private const int Skip = 8;

    // The last place of each three, four and eight bytes, and for the eight the places before. All are one too high.
    private readonly int[] three = new int[1 << HashBits];
    private readonly int[] four = new int[1 << HashBits];
    private readonly int[] eight = new int[1 << HashBits];
    private readonly int[] chain = new int[Symbols.Window];
    private readonly List<Match> matches = [];
    private int chunkStart;
    private int best;
    private int lastDistance;

    public List<Match> Find(int start, int end)
    {
        matches.Clear();
        chunkStart = start;
        for (var at = start; at + Symbols.ShortestMatch <= end;)
        {
            best = Symbols.ShortestMatch - 1;
            Try(at, at - pixelBytes, end - at);
            var (run, limit) = (best, Math.Min(end - at, LongestCompared));

            var word = BitConverter.ToUInt64(data, at);
            Try(at, Exchange(three, word << 40, at), limit);
            Try(at, Exchange(four, word << 32, at), limit);
            var earlier = Exchange(eight, word, at);
            chain[at % Symbols.Window] = earlier + 1;
            for (
                var left = ChainDepth;
                left > 0 && earlier >= 0 && at - earlier < Symbols.Window && best < limit;
                left--
            )
            {
                Try(at, earlier, limit);
                earlier = chain[earlier % Symbols.Window] - 1;
            }

            Try(at, at - rowLength, limit);
            lastDistance = best >= Symbols.ShortestMatch ? matches[^1].Distance : 0;
            at +=
                run >= LongRun ? run - Skip
                : best >= LongMatch ? Skip
                : 1;
        }

        return matches;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Exchange(int[] table, ulong word, int at)
    {
        ref var slot = ref table[(word * 0x9E3779B97F4A7C15) >> (64 - HashBits)];
        var earlier = slot - 1;
        slot = at + 1;
        return earlier;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Try(int at, int earlier, int limit)
    {
        if (earlier < 0 || at - earlier >= Symbols.Window || data[earlier + best] != data[at + best])
            return;
        var length = data.AsSpan(at, limit).CommonPrefixLength(data.AsSpan(earlier, limit));
        if (length <= best)
            return;

        // What starts within a run of one colour lies deep in the chain. From the run's end it is found at once.
        var most =
            at - earlier == lastDistance ? 0 : Math.Min(Symbols.LongestMatch, Math.Min(earlier, at - chunkStart));
        var back = 0;
        while (back < most && data[at - back - 1] == data[earlier - back - 1])
            back++;
        matches.Add(new Match(at, best = length, at - earlier, back));
    }
}
