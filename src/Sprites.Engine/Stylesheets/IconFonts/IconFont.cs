using System.Globalization;
using Sprites.Engine.Files;
using Sprites.Engine.Fonts;
using Sprites.Engine.Model.Requests;

namespace Sprites.Engine.Stylesheets.IconFonts;

/// <summary>A font file that stylesheets load, and what we can do with it.</summary>
internal sealed class IconFont(WebAsset file, Content content, FontFile font)
{
    // Icon fonts have a few letters beyond ASCII, such as µ. A font for text has those of a whole alphabet.
    private const int LettersOfATextFont = 30;

    // Text that stands beside an icon is made of the characters below this. Few icon fonts have many of them.
    private const int EndOfAlphabets = 0x2000;

    public WebAsset File => file;

    public Content Content => content;

    public FontFile Font => font;

    /// <summary>Its characters beyond ASCII.</summary>
    public HashSet<int> Icons { get; } = [.. font.Characters.Where(character => character > 0x7F)];

    /// <summary>Why it must stay whole whatever the app uses of it, or null.</summary>
    public string? Obstacle =>
        font.HasLigatures ? "it draws icons as ligatures of letters, which cannot fall back on the whole font"
        : font.ForbidsSubsetting ? "its fsType forbids subsetting"
        : font.IsVariable ? "it is a variable font"
        : font.IsColour ? "it is a colour font"
        : null;

    /// <param name="named">The characters that rules of the stylesheets show.</param>
    public bool IsForIcons(HashSet<int> named)
    {
        var categories = Icons.Select(CharUnicodeInfo.GetUnicodeCategory).ToList();
        var isMostlyPrivate = 2 * categories.Count(each => each == UnicodeCategory.PrivateUse) > Icons.Count;
        var letters = categories.Count(each => each <= UnicodeCategory.OtherLetter);
        return (isMostlyPrivate && letters < LettersOfATextFont) || 2 * Icons.Count(named.Contains) > Icons.Count;
    }

    /// <summary>The space sets the font's metrics, and some fonts have letters, so ASCII always stays.</summary>
    public List<int> CharactersFor(HashSet<int> shown)
    {
        var hasFewForText = Icons.Count(character => character < EndOfAlphabets) < LettersOfATextFont;
        var endOfKept = hasFewForText ? EndOfAlphabets : '\u00A0' + 1;
        return [.. font.Characters.Where(character => character < endOfKept || shown.Contains(character))];
    }
}
