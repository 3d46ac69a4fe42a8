using System.Runtime.CompilerServices;

namespace Sprites.Engine.Raster.Png;

/// <summary>Up to 256 colours, and the number of each.</summary>
internal sealed class ColourIndex
{
    private const int Slots = 2048;

    private readonly uint[] keys = new uint[Slots];
    private readonly int[] numbers = new int[Slots];

    private ColourIndex() { }

    /// <summary>By alpha and then brightness: tRNS ends early, and near colours get near numbers.</summary>
    public uint[] Colours { get; private set; } = [];

    /// <summary>Null if the image has more.</summary>
    public static ColourIndex? Of(List<Pixels> images)
    {
        var index = new ColourIndex();
        var order = new ulong[256];
        var (count, last) = (0, ~images[0].Values[0]);
        foreach (var image in images)
        {
            foreach (var colour in image.Values)
            {
                if (colour == last || index.numbers[index.SlotOf(last = colour)] != 0)
                    continue;
                if (count == order.Length)
                    return null;

                var slot = index.SlotOf(colour);
                (index.keys[slot], index.numbers[slot]) = (colour, 1);
                var brightness = (2 * (colour & 255)) + (5 * ((colour >> 8) & 255)) + ((colour >> 16) & 255);
                order[count++] = ((ulong)((colour >> 24 << 12) | brightness) << 32) | colour;
            }
        }

        Array.Sort(order, 0, count);
        index.Colours = new uint[count];
        for (var i = 0; i < count; i++)
            index.numbers[index.SlotOf(index.Colours[i] = (uint)order[i])] = i + 1;
        return index;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int NumberOf(uint colour) => numbers[SlotOf(colour)] - 1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int SlotOf(uint colour)
    {
        var slot = (int)((colour * 0x9E3779B1) >> 21);
        while (keys[slot] != colour && numbers[slot] != 0)
            slot = (slot + 1) % Slots;
        return slot;
    }
}
