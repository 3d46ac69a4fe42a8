using System.Globalization;
using Sprites.Engine.Files;
using Sprites.Engine.Fonts;
using Sprites.Engine.Model.Requests;

namespace Sprites.Engine.Stylesheets.IconFonts;

/// <summary>A font file that stylesheets load, and what we can do with it.</summary>
internal sealed class IconFont(WebAsset file, Content content, FontFile font)
{
    // Icon fonts have a few letters beyond ASCII, such as µ. A font with this many has a whole alphabet, and is for
    // text.
    private const int LettersOfATextFont = 30;

    // The alphabets of most languages lie below this character, and symbols and icons above it.
    private const int EndOfAlphabets = 0x2000;

    private const int LastAscii = 0x7F;
    private const int NoBreakSpace = 0xA0;

    public WebAsset File => file;

    public Content Content => content;

    public FontFile Font => font;

    /// <summary>Its characters beyond ASCII.</summary>
    public HashSet<int> Icons { get; } = [.. font.Characters.Where(character => character > LastAscii)];

    /// <summary>Why it must stay whole whatever the app uses of it, or null.</summary>
    public string? Obstacle =>
        font.HasLigatures ? "it draws icons as ligatures of letters, which cannot fall back on the whole font"
        : font.ForbidsSubsetting ? "its fsType forbids subsetting"
        : font.IsVariable ? "it is a variable font"
        : font.IsColour ? "it is a colour font"
        : null;

    /// <summary>
    /// Whether it is an icon font: most of its characters are for private use, or are named by CSS rules.
    /// </summary>
    /// <param name="named">The characters that rules of the stylesheets show.</param>
    public bool IsForIcons(HashSet<int> named)
    {
        var categories = Icons.Select(CharUnicodeInfo.GetUnicodeCategory).ToList();
        var isMostlyPrivate = 2 * categories.Count(each => each == UnicodeCategory.PrivateUse) > Icons.Count;
        var letters = categories.Count(each => each <= UnicodeCategory.OtherLetter);
        return (isMostlyPrivate && letters < LettersOfATextFont) || 2 * Icons.Count(named.Contains) > Icons.Count;
    }

    /// <summary>
    /// The characters to keep. ASCII always stays, because the space sets the font's metrics and some icon fonts have
    /// letters. Other characters that text may have stay too, if the font has only a few of them.
    /// </summary>
    public List<int> CharactersFor(HashSet<int> shown)
    {
        var hasFewForText = Icons.Count(character => character < EndOfAlphabets) < LettersOfATextFont;
        var endOfKept = hasFewForText ? EndOfAlphabets : NoBreakSpace + 1;
        return [.. font.Characters.Where(character => character < endOfKept || shown.Contains(character))];
    }
}
