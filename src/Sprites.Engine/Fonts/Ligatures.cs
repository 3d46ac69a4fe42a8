namespace Sprites.Engine.Fonts;

/// <summary>
/// Finds out whether a font draws several characters as one glyph, without CSS turning on any feature. Such a font is
/// not cut, because a browser cannot form a ligature from two files. Where only shaping text could tell, we assume so.
/// </summary>
internal sealed class Ligatures
{
    private const int LigatureLookup = 4;
    private const int ContextLookup = 5;
    private const int ChainLookup = 6;
    private const int ExtensionLookup = 7;

    // These are the places in the header of 'GSUB' that hold the offsets of its lists.
    private const int ScriptList = 4;
    private const int FeatureList = 6;
    private const int LookupList = 8;
    private const int FeatureVariations = 10;

    // A feature's record is a tag of four bytes and an offset of two. The records follow their count.
    private const int FeatureRecordBytes = 6;

    // Many offsets can lead to the same list, so the size of the table does not limit the work of reading it.
    private const int MostSteps = 20_000_000;

    // These apply to all text, to vertical text, and to the scripts whose letters join.
    private static readonly string[] DefaultFeatures = (
        "rvrn ltra ltrm rtla rtlm ccmp locl rlig rclt calt clig liga rand vert "
        + "isol fina fin2 fin3 medi med2 init mset stch ljmo vjmo tjmo "
        + "nukt akhn rphf rkrf pref blwf abvf half pstf vatu cjct cfar pres abvs blws psts haln"
    ).Split(' ');

    // For each glyph, whether text can lead to it: through the character map, or through a lookup read so far.
    private readonly bool[] canOccur = new bool[ushort.MaxValue + 1];
    private int steps;

    public static bool AreIn(FontTables tables, CharacterMap map) =>
        tables.Has("mort")
        || (tables.Has("morx") && AreInAppleTable(tables.Read("morx")))
        || (tables.Has("GSUB") && new Ligatures().AreInSubstitutions(tables.Read("GSUB"), map));

    private static bool AreInAppleTable(FontCursor morx)
    {
        const int singleSubstitution = 4;
        morx.Skip(4);
        for (var chains = morx.UInt32(); chains > 0; chains--)
        {
            var defaultFlags = morx.UInt32();
            var chain = morx.Take(morx.UInt32() - 8);
            var features = chain.UInt32();
            var subtables = chain.UInt32();
            chain.Skip(features * 12);
            for (; subtables > 0; subtables--)
            {
                var subtable = chain.Take(chain.UInt32() - 4);
                var kind = subtable.UInt32() & 0xFF;
                if (kind != singleSubstitution && (subtable.UInt32() & defaultFlags) != 0)
                    return true;
            }
        }

        return false;
    }

    private bool AreInSubstitutions(FontCursor gsub, CharacterMap map)
    {
        var lookups = List(gsub, LookupList);
        var isApplied = AppliedLookups(gsub, Count(ref lookups));
        foreach (var glyph in map.Glyphs)
            canOccur[glyph] = true;

        // Lookups run in the order of their list, so each sees only the glyphs that earlier ones have put in.
        foreach (var applies in isApplied)
        {
            var lookup = lookups.At(lookups.UInt16());
            if (!applies)
                continue;
            var kind = lookup.UInt16();
            lookup.Skip(2);
            for (var count = Count(ref lookup); count > 0; count--)
            {
                if (JoinsGlyphs(kind, lookup.At(lookup.UInt16())))
                    return true;
            }
        }

        return false;
    }

    /// <summary>Follows an offset in the header. An offset of zero gives an empty list.</summary>
    private static FontCursor List(FontCursor gsub, int place) =>
        gsub.At(place).UInt16() is > 0 and var offset ? gsub.At(offset) : new("\0\0"u8, FontTables.Part("GSUB"));

    private bool[] AppliedLookups(FontCursor gsub, int lookupCount)
    {
        var features = List(gsub, FeatureList);
        var isDefault = new bool[Count(ref features)];
        for (var i = 0; i < isDefault.Length; i++)
            isDefault[i] = Array.IndexOf(DefaultFeatures, features.At(2 + FeatureRecordBytes * i).Tag()) >= 0;

        var isOn = new bool[isDefault.Length];
        var scripts = List(gsub, ScriptList);
        for (var count = Count(ref scripts); count > 0; count--)
        {
            scripts.Skip(4);
            var script = scripts.At(scripts.UInt16());
            if (script.UInt16() is > 0 and var defaultLanguage)
                TurnOnFeatures(script.At(defaultLanguage), isDefault, isOn);
            for (var languages = Count(ref script); languages > 0; languages--)
            {
                script.Skip(4);
                TurnOnFeatures(script.At(script.UInt16()), isDefault, isOn);
            }
        }

        // A variable font can give a feature other lookups at some of its settings.
        var isApplied = new bool[lookupCount];
        var minorVersion = gsub.At(2).UInt16();
        if (minorVersion > 0 && gsub.At(FeatureVariations).UInt32() != 0)
            Array.Fill(isApplied, true);

        for (var i = 0; i < isOn.Length; i++)
        {
            if (!isOn[i])
                continue;
            var feature = features.At(features.At(2 + FeatureRecordBytes * i + 4).UInt16()).At(2);
            for (var count = Count(ref feature); count > 0; count--)
                isApplied[Index(ref feature, lookupCount)] = true;
        }

        return isApplied;
    }

    private void TurnOnFeatures(FontCursor language, bool[] isDefault, bool[] isOn)
    {
        language.Skip(2);
        if (language.UInt16() is var required && required < isOn.Length)
            isOn[required] = true;
        for (var count = Count(ref language); count > 0; count--)
        {
            var feature = Index(ref language, isOn.Length);
            isOn[feature] |= isDefault[feature];
        }
    }

    private bool JoinsGlyphs(int kind, FontCursor subtable)
    {
        if (kind == ExtensionLookup)
        {
            kind = subtable.At(2).UInt16();
            subtable = subtable.At(subtable.At(4).UInt32());
        }

        // The coverage lists the glyphs at which the subtable starts to match. Only format 3 keeps it elsewhere.
        var coveragePlace = (subtable.UInt16() == 3 ? kind : 0) switch
        {
            ContextLookup => 6,
            ChainLookup => 6 + 2 * subtable.At(2).UInt16(),
            _ => 2,
        };
        var covered = Covered(subtable.At(subtable.At(coveragePlace).UInt16()));
        if (!covered.Exists(glyph => canOccur[glyph]))
            return false;
        if (kind > LigatureLookup)
            return true;
        if (kind == LigatureLookup)
            return HasLigature(subtable, covered);

        // One glyph is replaced by others, which later lookups may then join, so from now on any glyph may occur. No
        // font has the last number, so that entry tells whether the array has been filled already.
        if (!canOccur[ushort.MaxValue])
            Array.Fill(canOccur, true);
        return false;
    }

    private bool HasLigature(FontCursor subtable, List<int> firstGlyphs)
    {
        subtable.Skip(2);
        var setCount = Math.Min(Count(ref subtable), firstGlyphs.Count);
        for (var i = 0; i < setCount; i++)
        {
            var set = subtable.At(subtable.UInt16());
            for (var count = canOccur[firstGlyphs[i]] ? Count(ref set) : 0; count > 0; count--)
            {
                var ligature = set.At(set.UInt16());
                var result = ligature.UInt16();
                var length = Count(ref ligature);
                var matched = 1;
                while (matched < length && canOccur[ligature.UInt16()])
                    matched++;
                if (length == 1)
                    canOccur[result] = true;
                else if (matched == length)
                    return true;
            }
        }

        return false;
    }

    private List<int> Covered(FontCursor coverage)
    {
        var glyphs = new List<int>();
        var format = coverage.UInt16();
        if (format is not (1 or 2))
            throw coverage.Damaged();
        for (var count = Count(ref coverage); count > 0; count--)
        {
            var first = coverage.UInt16();
            var last = format == 1 ? first : coverage.Take(4).UInt16();
            if (last < first || glyphs.Count > ushort.MaxValue)
                throw coverage.Damaged();
            Spend(last - first);
            for (var glyph = first; glyph <= last; glyph++)
                glyphs.Add(glyph);
        }

        return glyphs;
    }

    private static int Index(ref FontCursor data, int count) =>
        data.UInt16() is var index && index < count ? index : throw data.Damaged();

    private int Count(ref FontCursor list) => Spend(list.UInt16());

    private int Spend(int count)
    {
        steps += count;
        return steps <= MostSteps ? count : throw new FontException("its table 'GSUB' has too many rules");
    }
}
