using System.Runtime.InteropServices;

namespace Sprites.Engine.Fonts;

/// <summary>The functions of HarfBuzz that we call, under their own names. Its managed wrapper cannot subset.</summary>
internal static unsafe class HarfBuzz
{
    private const string Library = "libHarfBuzzSharp";

    /// <summary>Makes a face with its own copy of the font. Release it with <see cref="hb_face_destroy"/>.</summary>
    public static nint OpenFace(FontTables tables)
    {
        const int duplicate = 0;
        var file = Sfnt.Write(tables);
        fixed (byte* start = file)
        {
            var blob = hb_blob_create(start, file.Length, duplicate, 0, 0);
            var face = hb_face_create(blob, 0);
            hb_blob_destroy(blob);
            return face;
        }
    }

    public static FontTables TablesOf(nint face)
    {
        var blob = hb_face_reference_blob(face);
        try
        {
            var length = 0;
            var start = hb_blob_get_data(blob, &length);
            return length > 0 ? Sfnt.Read(new ReadOnlySpan<byte>(start, length)) : throw CannotCut();
        }
        finally
        {
            hb_blob_destroy(blob);
        }
    }

    public static FontException CannotCut() => new("HarfBuzz cannot cut it, most likely because a table is damaged");

    [DllImport(Library)]
    private static extern nint hb_blob_create(byte* data, int length, int mode, nint user, nint destroy);

    [DllImport(Library)]
    private static extern byte* hb_blob_get_data(nint blob, int* length);

    [DllImport(Library)]
    private static extern void hb_blob_destroy(nint blob);

    [DllImport(Library)]
    private static extern nint hb_face_create(nint blob, int index);

    [DllImport(Library)]
    private static extern nint hb_face_reference_blob(nint face);

    [DllImport(Library)]
    public static extern void hb_face_collect_variation_selectors(nint face, nint set);

    [DllImport(Library)]
    public static extern void hb_face_destroy(nint face);

    [DllImport(Library)]
    public static extern void hb_set_add(nint set, int value);

    [DllImport(Library)]
    public static extern void hb_set_clear(nint set);

    [DllImport(Library)]
    public static extern void hb_set_invert(nint set);

    [DllImport(Library)]
    public static extern int hb_map_next(nint map, int* position, int* key, int* value);

    [DllImport(Library)]
    public static extern nint hb_subset_input_create_or_fail();

    [DllImport(Library)]
    public static extern nint hb_subset_input_set(nint input, int kind);

    [DllImport(Library)]
    public static extern void hb_subset_input_set_flags(nint input, int flags);

    [DllImport(Library)]
    public static extern void hb_subset_input_destroy(nint input);

    [DllImport(Library)]
    public static extern nint hb_subset_plan_create_or_fail(nint face, nint input);

    [DllImport(Library)]
    public static extern nint hb_subset_plan_execute_or_fail(nint plan);

    [DllImport(Library)]
    public static extern nint hb_subset_plan_old_to_new_glyph_mapping(nint plan);

    [DllImport(Library)]
    public static extern void hb_subset_plan_destroy(nint plan);

    [DllImport(Library)]
    public static extern nint hb_font_create(nint face);

    [DllImport(Library)]
    public static extern int hb_font_get_glyph_h_advance(nint font, int glyph);

    [DllImport(Library)]
    public static extern int hb_font_draw_glyph_or_fail(nint font, int glyph, nint pen, void* data);

    [DllImport(Library)]
    public static extern void hb_font_destroy(nint font);

    [DllImport(Library)]
    public static extern nint hb_draw_funcs_create();

    [DllImport(Library)]
    public static extern void hb_draw_funcs_set_move_to_func(nint pen, void* callback, nint user, nint destroy);

    [DllImport(Library)]
    public static extern void hb_draw_funcs_set_line_to_func(nint pen, void* callback, nint user, nint destroy);

    [DllImport(Library)]
    public static extern void hb_draw_funcs_set_cubic_to_func(nint pen, void* callback, nint user, nint destroy);

    [DllImport(Library)]
    public static extern void hb_draw_funcs_destroy(nint pen);
}
