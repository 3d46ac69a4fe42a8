using Sprites.Engine.Css.Syntax;
using Sprites.Engine.Stylesheets.Reading;

namespace Sprites.Engine.Stylesheets.IconFonts;

/// <summary>A block that shows characters beyond ASCII, as <c>.bi-bell::before { content: "\f18a" }</c> does.</summary>
internal sealed record IconRule(StyleBlock Block, int[] Characters);

/// <summary>The icon rules of one stylesheet.</summary>
internal sealed class IconRules
{
    public IconRules(Stylesheet stylesheet)
    {
        Stylesheet = stylesheet;
        var mayHaveAny = stylesheet.Text.Contains('\\') || !System.Text.Ascii.IsValid(stylesheet.Text);
        All =
        [
            .. from block in mayHaveAny ? stylesheet.Blocks : []
            let characters = block.Declarations.SelectMany(CharactersOf).ToArray()
            where characters.Length > 0
            select new IconRule(block, characters),
        ];
        Characters = [.. All.SelectMany(rule => rule.Characters)];
    }

    public Stylesheet Stylesheet { get; }

    public List<IconRule> All { get; }

    public HashSet<int> Characters { get; }

    // Font Awesome names the character in a custom property, and a list may have one as its marker.
    private static IEnumerable<int> CharactersOf(Declaration declaration) =>
        !declaration.MayHoldUrl
        || !(declaration.IsCustom || declaration.Name is "content" or "list-style" or "list-style-type")
            ? []
            : from value in CssValue.Flatten(declaration.Values)
              where value.Kind == TokenKind.String
              from letter in value.Text.EnumerateRunes()
              where !letter.IsAscii
              select letter.Value;
}
