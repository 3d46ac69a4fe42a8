using System.Text.Json;
using Sprites.Engine.Fonts;

namespace Sprites.Tests.Fonts;

internal static class FontComparison
{
    /// <summary>Has another implementation convert fonts to "sfnt" or "woff2".</summary>
    public static byte[][] ConvertElsewhere(IReadOnlyList<byte[]> fonts, string format)
    {
        var folder = new Folder();
        foreach (var (i, font) in fonts.Index())
            folder.Write($"{i}.in", font);
        folder.Write("fonts.json", JsonSerializer.Serialize(fonts.Select((_, i) => $"{i}.in")));
        Npm.Node(folder.Root, "../Sprites.Tests/Fonts/convert-fonts.js", format);
        return [.. fonts.Select((_, i) => folder.Bytes($"{i}.out"))];
    }

    /// <summary>Compares byte for byte, but for the file's checksum and the flag that says it was repacked.</summary>
    public static void AssertSame(FontTables actual, FontTables expected, string name = "")
    {
        Assert.That(actual.Flavour, Is.EqualTo(expected.Flavour), name);
        Assert.That(actual.Tags, Is.EqualTo(expected.Tags), name);
        Assert.That(actual.Tags.Where(tag => !Table(actual, tag).SequenceEqual(Table(expected, tag))), Is.Empty, name);
    }

    private static ReadOnlySpan<byte> Table(FontTables tables, string tag)
    {
        var table = tables[tag];
        return tag == "head" ? (byte[])[.. table[..8], .. table[12..16], .. table[17..]] : table;
    }
}
