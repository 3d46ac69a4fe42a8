using System.Runtime.CompilerServices;

namespace Sprites.Engine.Raster.Deflate;

/// <summary>
/// A repeat: the <c>Length</c> bytes from <c>Position</c> on equal those that lie <c>Distance</c> earlier. So do the
/// <c>Back</c> bytes just before <c>Position</c>, which means that a copy could start that much sooner.
/// </summary>
internal readonly record struct Match(int Position, int Length, int Distance, int Back);

/// <summary>
/// Finds the earlier bytes that each position in rows of pixels could be copied from. Of the matches for one position,
/// each is longer than the one before. The data must end with <see cref="Deflater.SpareBytes"/>.
/// </summary>
internal sealed class MatchFinder(byte[] data, int rowLength, int pixelBytes)
{
    private const int HashBits = 16;
    private const int ChainDepth = 32;
    private const int LongestCompared = 4 * Symbols.LongestMatch;

    // Within a long match, or a long run of one colour, searching from every byte would find little that is new. So the
    // search advances by a stride in the first, and jumps to a stride before the end of the second.
    private const int LongMatch = 128;
    private const int LongRun = 24;
    private const int Stride = 8;

    // 2^64 divided by the golden ratio, which spreads similar words over the whole table.
    private const ulong HashFactor = 0x9E3779B97F4A7C15;

    // These tables give the last position at which the same three, four or eight bytes were seen, by their hash. The
    // chain leads from there to still earlier positions of the eight bytes. Positions are stored plus one, so that zero
    // means none.
    private readonly int[] lastOfThree = new int[1 << HashBits];
    private readonly int[] lastOfFour = new int[1 << HashBits];
    private readonly int[] lastOfEight = new int[1 << HashBits];
    private readonly int[] chain = new int[Symbols.Window];
    private readonly List<Match> matches = [];
    private int chunkStart;
    private int bestLength;
    private int lastDistance;

    public List<Match> Find(int start, int end)
    {
        matches.Clear();
        chunkStart = start;
        for (var at = start; at + Symbols.ShortestMatch <= end;)
        {
            bestLength = Symbols.ShortestMatch - 1;

            // The pixel to the left finds a run of one colour.
            Try(at, at - pixelBytes, end - at);
            var (run, limit) = (bestLength, Math.Min(end - at, LongestCompared));

            var word = BitConverter.ToUInt64(data, at);
            Try(at, Exchange(lastOfThree, word << 40, at), limit);
            Try(at, Exchange(lastOfFour, word << 32, at), limit);
            var earlier = Exchange(lastOfEight, word, at);
            chain[at % Symbols.Window] = earlier + 1;
            for (
                var left = ChainDepth;
                left > 0 && earlier >= 0 && at - earlier < Symbols.Window && bestLength < limit;
                left--
            )
            {
                Try(at, earlier, limit);
                earlier = chain[earlier % Symbols.Window] - 1;
            }

            // The pixel above.
            Try(at, at - rowLength, limit);
            lastDistance = bestLength >= Symbols.ShortestMatch ? matches[^1].Distance : 0;
            at +=
                run >= LongRun ? run - Stride
                : bestLength >= LongMatch ? Stride
                : 1;
        }

        return matches;
    }

    /// <summary>Notes this position in the table, and returns the one that was there, or -1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Exchange(int[] table, ulong word, int at)
    {
        ref var slot = ref table[(word * HashFactor) >> (64 - HashBits)];
        var earlier = slot - 1;
        slot = at + 1;
        return earlier;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Try(int at, int earlier, int limit)
    {
        if (earlier < 0 || at - earlier >= Symbols.Window || data[earlier + bestLength] != data[at + bestLength])
            return;
        var length = data.AsSpan(at, limit).CommonPrefixLength(data.AsSpan(earlier, limit));
        if (length <= bestLength)
            return;

        // A match that starts within a run of one colour is hard to find, since the run fills the chain with equal
        // entries. It is found at once from the end of the run, and so each match is also extended backwards.
        var most =
            at - earlier == lastDistance ? 0 : Math.Min(Symbols.LongestMatch, Math.Min(earlier, at - chunkStart));
        var back = 0;
        while (back < most && data[at - back - 1] == data[earlier - back - 1])
            back++;
        bestLength = length;
        matches.Add(new Match(at, length, at - earlier, back));
    }
}
