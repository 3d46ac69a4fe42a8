using System.Runtime.CompilerServices;

namespace Sprites.Engine.Raster.Png;

/// <summary>A palette of up to 256 colours, with a hash table that finds the number of each.</summary>
internal sealed class ColourIndex
{
    private const int SlotBits = 11;
    private const int Slots = 1 << SlotBits;

    // A prime near 2^32 divided by the golden ratio, which spreads similar colours over the whole table.
    private const uint HashFactor = 0x9E3779B1;

    private readonly uint[] keys = new uint[Slots];

    // Each number is stored plus one, so that zero marks a free slot.
    private readonly int[] numbers = new int[Slots];

    private ColourIndex() { }

    /// <summary>
    /// Sorted by alpha, so that the tRNS chunk can leave out the opaque ones at the end. Then by brightness, so that
    /// similar colours get similar numbers, which compress better.
    /// </summary>
    public uint[] Colours { get; private set; } = [];

    /// <summary>Returns null if the images have more than 256 colours.</summary>
    public static ColourIndex? Of(List<Pixels> images)
    {
        var index = new ColourIndex();
        var order = new ulong[256];
        var (count, last) = (0, ~images[0].Values[0]);
        foreach (var image in images)
        {
            foreach (var colour in image.Values)
            {
                if (colour == last)
                    continue;

                last = colour;
                var slot = index.SlotOf(colour);
                if (index.numbers[slot] != 0)
                    continue;
                if (count == order.Length)
                    return null;

                (index.keys[slot], index.numbers[slot]) = (colour, 1);
                var brightness = (2 * (colour & 255)) + (5 * ((colour >> 8) & 255)) + ((colour >> 16) & 255);
                order[count++] = ((ulong)((colour >> 24 << 12) | brightness) << 32) | colour;
            }
        }

        Array.Sort(order, 0, count);
        index.Colours = new uint[count];
        for (var i = 0; i < count; i++)
        {
            index.Colours[i] = (uint)order[i];
            index.numbers[index.SlotOf(index.Colours[i])] = i + 1;
        }

        return index;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int NumberOf(uint colour) => numbers[SlotOf(colour)] - 1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int SlotOf(uint colour)
    {
        var slot = (int)((colour * HashFactor) >> (32 - SlotBits));
        while (keys[slot] != colour && numbers[slot] != 0)
            slot = (slot + 1) % Slots;
        return slot;
    }
}
