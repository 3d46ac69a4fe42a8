namespace Sprites.Engine.Fonts;

/// <summary>The unpacked tables of one font, whichever kind of file they came from.</summary>
internal sealed class FontTables
{
    /// <summary>
    /// The largest font of the common kits takes 1.3 MB. This leaves room for variable ones many times that size, and
    /// still keeps a small, highly packed file from taking more than a few times this much memory.
    /// </summary>
    public const int MaxBytes = 32 * 1024 * 1024;

    // A plain font file starts with one of these. The last three spell "true", "OTTO" and "ttcf".
    public const long TrueType = 0x00010000;
    public const long AppleTrueType = 0x74727565;
    public const long PostScript = 0x4F54544F;
    public const long Collection = 0x74746366;

    public const int HeadBytes = 54;

    public const int LocaFormatOffset = 50;

    private readonly Dictionary<string, byte[]> tables = [];

    public FontTables(long flavour)
    {
        Flavour = flavour switch
        {
            TrueType or AppleTrueType or PostScript => flavour,
            Collection => throw FontException.Collection(),
            _ => throw FontException.Damaged("header"),
        };
    }

    /// <summary>The first four bytes of the font as a plain file.</summary>
    public long Flavour { get; }

    /// <summary>In the order that a table directory needs.</summary>
    public string[] Tags => [.. tables.Keys.Order(StringComparer.Ordinal)];

    public int GlyphCount => Read("maxp").At(4).UInt16();

    /// <summary>How many glyphs have an advance of their own in 'hmtx'. The rest repeat the last.</summary>
    public int AdvanceCount => Read("hhea").At(34).UInt16();

    public bool HasLongOffsets
    {
        get => Read("head").At(LocaFormatOffset).UInt16() != 0;
        set
        {
            if (value == HasLongOffsets)
                return;
            var head = this["head"].AsSpan().ToArray();
            head[LocaFormatOffset] = 0;
            head[LocaFormatOffset + 1] = (byte)(value ? 1 : 0);
            this["head"] = head;
        }
    }

    public byte[] this[string tag]
    {
        get => tables.GetValueOrDefault(tag) ?? throw new FontException($"it has no table '{tag}'");
        set => tables[tag] = value;
    }

    public static string Part(string tag) => $"table '{tag}'";

    /// <summary>An empty table counts as missing, as it does in browsers.</summary>
    public bool Has(string tag) => tables.TryGetValue(tag, out var table) && table.Length > 0;

    public FontCursor Read(string tag) => new(this[tag], Part(tag));

    public void Add(string tag, byte[] table)
    {
        if (!tables.TryAdd(tag, table))
            throw new FontException($"it has the table '{tag}' twice");
    }

    public FontTables Copy()
    {
        var copy = new FontTables(Flavour);
        foreach (var (tag, table) in tables)
            copy.Add(tag, table);
        return copy;
    }
}
