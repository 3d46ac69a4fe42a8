using System.Buffers.Binary;

namespace Sprites.Engine.Fonts;

/// <summary>A TTF, OTF, WOFF or WOFF2 font, unpacked and checked. It never changes, so threads may share it.</summary>
internal sealed class FontFile
{
    /// <inheritdoc cref="FontTables.MaxBytes"/>
    public const int MaxUnpackedBytes = FontTables.MaxBytes;

    private const long HeadMagicNumber = 0x5F0F3CF5;

    private FontFile(FontTables tables)
    {
        Validate(tables);
        Tables = tables;
        Map = new CharacterMap(tables);
        ForbidsSubsetting = tables.Has("OS/2") && Forbids(tables.Read("OS/2"));
        HasLigatures = Ligatures.AreIn(tables, Map);
    }

    /// <summary>The code points that have a glyph, in ascending order. None if the font has no Unicode map.</summary>
    public IReadOnlyList<int> Characters => Map.Characters;

    /// <summary>Whether its embedding rights (fsType) forbid subsetting, outlines, or any change at all.</summary>
    public bool ForbidsSubsetting { get; }

    public bool IsVariable => Tables.Has("fvar");

    public bool IsColour => Tables.Has("COLR") || Tables.Has("SVG ") || Tables.Has("sbix") || Tables.Has("CBDT");

    /// <summary>Whether features that browsers apply by default turn several characters into another glyph.</summary>
    public bool HasLigatures { get; }

    public FontTables Tables { get; }

    public CharacterMap Map { get; }

    /// <exception cref="FontException">The bytes are no font that we read, or it is damaged or too large.</exception>
    public static FontFile Read(byte[] bytes) =>
        new(
            (bytes.Length < 4 ? 0 : new FontCursor(bytes, "header").UInt32()) switch
            {
                FontTables.TrueType or FontTables.AppleTrueType or FontTables.PostScript when !IsEot(bytes) =>
                    Sfnt.Read(bytes),
                WoffReader.Signature => WoffReader.Read(bytes),
                Woff2Format.Signature => Woff2Reader.Read(bytes),
                FontTables.Collection => throw FontException.Collection(),
                _ when IsEot(bytes) => throw new FontException("it is an EOT font, which only Internet Explorer reads"),
                _ => throw new FontException("it is not a TTF, OTF, WOFF or WOFF2 font"),
            }
        );

    /// <summary>An EOT file begins with its own length, which may look like the signature of another format.</summary>
    private static bool IsEot(byte[] bytes)
    {
        const int signatureOffset = 34;
        return bytes.Length > signatureOffset + 2
            && bytes.AsSpan(signatureOffset).StartsWith("LP"u8)
            && bytes.Length == BinaryPrimitives.ReadInt32LittleEndian(bytes);
    }

    private static void Validate(FontTables tables)
    {
        // This throws if the tables together are too large.
        _ = Sfnt.Length(tables);
        var head = tables.Read("head").Take(FontTables.HeadBytes);
        var magicNumber = head.At(12).UInt32();
        var unitsPerEm = head.At(18).UInt16();
        var locaFormat = head.At(FontTables.LocaFormatOffset).UInt16();
        if (magicNumber != HeadMagicNumber || unitsPerEm is < 16 or > 16384 || locaFormat > 1)
            throw head.Damaged();
        if (tables.GlyphCount == 0)
            throw new FontException("it has no glyphs");
        if (tables.AdvanceCount == 0 || tables.AdvanceCount > tables.GlyphCount)
            throw tables.Read("hhea").Damaged();

        // This throws unless there are two bytes for each advance, and two for each glyph's side bearing.
        tables.Read("hmtx").Skip(2 * (tables.AdvanceCount + tables.GlyphCount));

        if (tables.Has("glyf"))
            new GlyphTable(tables).Validate();
        else if (!tables.Has("CFF ") && !tables.Has("CFF2") && !tables.Has("CBDT") && !tables.Has("sbix"))
            throw new FontException("it has no table of outlines");
    }

    /// <summary>
    /// By the OpenType specification, a restricted font "must not be modified", while "preview and print" and
    /// "editable" speak only of the documents that embed it. Before version 3 of the table, several of the three may be
    /// set, and the mildest holds. Before version 2, the bits for subsetting and bitmaps mean nothing.
    /// </summary>
    private static bool Forbids(FontCursor os2)
    {
        const int restricted = 0x2, previewOrEditable = 0xC, noSubsetting = 0x100, bitmapsOnly = 0x200;
        var version = os2.UInt16();
        var rights = os2.At(8).UInt16();
        return ((rights & restricted) != 0 && (version >= 3 || (rights & previewOrEditable) == 0))
            || (version >= 2 && (rights & (noSubsetting | bitmapsOnly)) != 0);
    }
}
