namespace Sprites.Engine.Fonts;

/// <summary>The records of the table 'name' that state copyright, trademark, licence and the licence's URL.</summary>
internal static class LegalNames
{
    public static readonly int[] Ids = [0, 7, 13, 14];

    /// <summary>Whether one of them exists only in an encoding other than Unicode, such as Mac Roman.</summary>
    public static bool NeedLegacyEncodings(FontTables tables) =>
        Present(tables, onlyUnicode: true) != Present(tables, onlyUnicode: false);

    /// <returns>A bit for each of <see cref="Ids"/> that has a text.</returns>
    public static int Present(FontTables tables, bool onlyUnicode)
    {
        if (!tables.Has("name"))
            return 0;

        var names = tables.Read("name");
        names.Skip(2);
        var count = names.UInt16();
        var texts = names.At(names.UInt16());
        var present = 0;
        for (; count > 0; count--)
        {
            var platform = names.UInt16();
            var encoding = names.UInt16();
            names.Skip(2);
            var id = names.UInt16();
            var length = names.UInt16();
            var offset = names.UInt16();

            // Platform 0 is Unicode. Platform 3 is Windows, whose encodings 0, 1 and 10 are all stored as UTF-16.
            var isUnicode = platform == 0 || (platform == 3 && encoding is 0 or 1 or 10);
            if (length == 0 || Array.IndexOf(Ids, id) < 0 || (onlyUnicode && !isUnicode))
                continue;
            texts.At(offset).Skip(length);
            present |= 1 << id;
        }

        return present;
    }
}
