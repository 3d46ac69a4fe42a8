using System.Text.RegularExpressions;
using Sprites.Engine.Fonts;
using Sprites.Tests.Fonts;

namespace Sprites.Tests.IconFonts;

/// <summary>Sites under SpriteOptimize whose icon font is made in code: ic-n0 shows U+E000, ic-n1 U+E001, and so on.</summary>
internal static class FontSite
{
    public const int IconCount = 400;
    public const string Stylesheet = "lib/ic/ic.css";
    public const string Font = "wwwroot/lib/ic/ic.ttf";
    public const string Face = "@font-face{font-family:ic;src:url(ic.ttf?v=1)}";
    public const string Link = "<link rel=stylesheet href=~/lib/ic/ic.css>\n";

    public static readonly int[] Characters = TestFonts.Icons(IconCount);

    public static readonly string Rules =
        ".ic{font-family:ic}"
        + string.Concat(Characters.Select((character, i) => $".ic-n{i}::before{{content:'\\{character:x}'}}"));

    private static readonly byte[] Whole = TestFonts.TrueType(Characters);

    public static Site Optimized() =>
        new()
        {
            Properties =
            {
                ["IsWeb"] = "true",
                ["IsRelease"] = "true",
                ["IsOptimized"] = "true",
                ["FindsStylesheets"] = "true",
            },
        };

    public static Site With(string view, string face = Face)
    {
        var site = Optimized();
        site.Write(Font, Whole);
        site.Write("wwwroot/" + Stylesheet, face + Rules);
        site.Write("Views/Index.cshtml", Link + view);
        return site;
    }

    public static string[] SmallFonts(this Site site) =>
        Array.FindAll(site.Files("obj/sprites/wwwroot"), file => Regex.IsMatch(file, @"\.[0-9a-f]{10}\.woff2$"));

    /// <summary>The numbers of the icons in the one small font.</summary>
    public static int[] Kept(this Site site)
    {
        var font = FontFile.Read(site.Bytes("obj/sprites/wwwroot/" + site.SmallFonts().Single()));
        return [.. font.Characters.Where(Characters.Contains).Select(character => character - Characters[0])];
    }

    public static string Savings(this Site site) => site.Text("obj/sprites/report/savings.md");
}
