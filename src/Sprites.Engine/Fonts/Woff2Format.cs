namespace Sprites.Engine.Fonts;

/// <summary>What reading and writing WOFF2 share: https://www.w3.org/TR/WOFF2/.</summary>
internal static class Woff2Format
{
    public const long Signature = 0x774F4632;
    public const int HeaderBytes = 48;

    /// <summary>In place of an index into <see cref="KnownTags"/>, this says that the tag follows.</summary>
    public const int OtherTag = 63;

    public static readonly string[] KnownTags = (
        "cmap,head,hhea,hmtx,maxp,name,OS/2,post,cvt ,fpgm,glyf,loca,prep,CFF ,VORG,EBDT,EBLC,gasp,hdmx,kern,LTSH,"
        + "PCLT,VDMX,vhea,vmtx,BASE,GDEF,GPOS,GSUB,EBSC,JSTF,MATH,CBDT,CBLC,COLR,CPAL,SVG ,sbix,acnt,avar,bdat,bloc,"
        + "bsln,cvar,fdsc,feat,fmtx,fvar,gvar,hsty,just,lcar,mort,morx,opbd,prop,trak,Zapf,Silf,Glat,Gloc,Feat,Sill"
    ).Split(',');

    /// <summary>The number of the transform that leaves a table as it is.</summary>
    public static int NoTransform(string tag) => tag is "glyf" or "loca" ? 3 : 0;

    /// <summary>The length of the bitmap that says which glyphs have their bounds written out.</summary>
    public static int BoundsBitmapBytes(int glyphCount) => (glyphCount + 31) / 32 * 4;

    public static int OverlapBitmapBytes(int glyphCount) => (glyphCount + 7) / 8;

    public static bool HasBit(ReadOnlySpan<byte> bitmap, int glyph) => (bitmap[glyph / 8] & (0x80 >> (glyph % 8))) != 0;

    public static void SetBit(Span<byte> bitmap, int glyph) => bitmap[glyph / 8] |= (byte)(0x80 >> (glyph % 8));
}
