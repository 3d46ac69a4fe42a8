using System.Runtime.InteropServices;
using static Sprites.Engine.Fonts.HarfBuzz;

namespace Sprites.Engine.Fonts;

/// <summary>Has HarfBuzz draw the glyphs of a font, to tell whether two look the same.</summary>
internal sealed unsafe class Outlines : IDisposable
{
    // Glyphs can be made of each other, so the size of a font does not limit the work of drawing it.
    private const int MostPoints = FontTables.MaxBytes / 2;

    private readonly nint font;
    private readonly nint pen = hb_draw_funcs_create();
    private long points;

    public Outlines(nint face)
    {
        font = hb_font_create(face);

        // HarfBuzz turns quadratic curves into cubic ones for a pen that draws only those.
        delegate* unmanaged<nint, Trace*, nint, float, float, nint, void> line = &Line;
        delegate* unmanaged<nint, Trace*, nint, float, float, float, float, float, float, nint, void> curve = &Curve;
        hb_draw_funcs_set_move_to_func(pen, line, 0, 0);
        hb_draw_funcs_set_line_to_func(pen, line, 0, 0);
        hb_draw_funcs_set_cubic_to_func(pen, curve, 0, 0);
    }

    /// <summary>A hash of the glyph's advance and of all its points.</summary>
    public long Fingerprint(int glyph)
    {
        var trace = new Trace { Hash = hb_font_get_glyph_h_advance(font, glyph) };
        if (hb_font_draw_glyph_or_fail(font, glyph, pen, &trace) == 0)
            throw new FontException($"the outline of its glyph {glyph} is missing or damaged");
        points += trace.Points;
        return points <= MostPoints ? trace.Hash : throw FontException.TooLarge();
    }

    public void Dispose()
    {
        hb_draw_funcs_destroy(pen);
        hb_font_destroy(font);
    }

#pragma warning disable IDE0060 // HarfBuzz sets the parameters of its callbacks.
    [UnmanagedCallersOnly]
    private static void Line(nint pen, Trace* trace, nint state, float x, float y, nint user) => trace->Add(x, y);

    [UnmanagedCallersOnly]
    private static void Curve(
        nint pen,
        Trace* trace,
        nint state,
        float x1,
        float y1,
        float x2,
        float y2,
        float x,
        float y,
        nint user
    )
    {
        trace->Add(x1, y1);
        trace->Add(x2, y2);
        trace->Add(x, y);
    }
#pragma warning restore IDE0060

    private struct Trace
    {
        public long Hash;
        public int Points;

        public void Add(float x, float y)
        {
            // This is the multiplier of the FNV hash.
            const long prime = 0x100000001B3;
            Hash = ((Hash * prime) + BitConverter.SingleToInt32Bits(x)) * prime + BitConverter.SingleToInt32Bits(y);
            Points++;
        }
    }
}
