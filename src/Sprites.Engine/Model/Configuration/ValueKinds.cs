using System.Text;
using Sprites.Engine.Css.Syntax;
using Sprites.Engine.Css.Values;
using Sprites.Engine.Packing;
using Sprites.Engine.Text;

namespace Sprites.Engine.Model.Configuration;

/// <summary>The types of value that settings have.</summary>
internal static class ValueKinds
{
    public static readonly ValueKind<string?> AnyText = new("text", text => text);

    public static readonly ValueKind<bool> Flag = new("true or false", text =>
        bool.TryParse(text, out var value) ? value : null
    );

    public static readonly ValueKind<string[]> NamePatterns = new("true, false or a list of patterns", text =>
        !bool.TryParse(text, out var all) ? Split(text)
        : all ? ["*"]
        : Array.Empty<string>()
    );

    public static readonly ValueKind<string?> ElementSize = TextWhere("a length, such as 24 or 1.25em", text =>
        text.TrimStart("0123456789.".ToCharArray()) is var unit
        && Numbers.Parse(text.AsSpan(0, text.Length - unit.Length)) > 0
        && unit is "" or "px" or "em" or "rem" or "ex" or "ch" or "lh" or "cap" or "pt" or "%"
    );

    /// <summary>Text that cannot end the selector, query or declaration that it is put into.</summary>
    public static readonly ValueKind<string?> CssPiece = TextWhere(
        "CSS without braces, ';', '<', comments or open brackets",
        IsCssPiece
    );

    public static readonly ValueKind<Colour?> AnyColour = new("a CSS colour", Colour.Parse);

    public static readonly ValueKind<Margins> Sides = new("one to four whole numbers from 0 to 4096", text =>
        Each(text.Split([' ', ',', ';'], StringSplitOptions.RemoveEmptyEntries), WholeNumber(0, 4096)) switch
        {
            [var all] => new Margins(all, all, all, all),
            [var y, var x] => new Margins(y, x, y, x),
            [var top, var x, var bottom] => new Margins(top, x, bottom, x),
            [var top, var right, var bottom, var left] => new Margins(top, right, bottom, left),
            _ => null,
        }
    );

    public static readonly ValueKind<string?> GroupName = TextWhere(
        "a name of letters, digits, '-', '_' and inner '.'",
        SafeNames.IsGroupName
    );

    /// <summary>
    /// An attribute such as class=sheet. Event handlers and namespaced attributes such as xlink:href are refused.
    /// </summary>
    public static readonly ValueKind<(string Name, string Value)> RootAttribute = new(
        "an attribute's name, '=' and its value, and no event handler",
        text =>
            text.Split('=', 2, StringSplitOptions.TrimEntries) is [[>= 'A', ..] name, var value]
            && (
                name is "xmlns:xlink" or "xml:lang"
                || name.All(letter => char.IsAsciiLetterOrDigit(letter) || letter == '-')
            )
            && char.IsAsciiLetter(name[0])
            && name != "xmlns"
            && !name.StartsWith("on", StringComparison.OrdinalIgnoreCase)
                ? (name, Markup.Legal(value is ['"' or '\'', .. var quoted, '"' or '\''] ? quoted : value))
                : null
    );

    public static bool IsCssPiece(string text) =>
        CssSource.ValuesOf(text + " ;") is [_, .., { Kind: TokenKind.Semicolon }] values
        && !text.Contains("/*")
        && !text.Contains("</")
        && !text.EndsWith('\\')
        && !CssValue.Flatten(values[..^1])
            .Any(value =>
                value.Kind
                    is TokenKind.Semicolon
                        or TokenKind.OpenBrace
                        or TokenKind.CloseBrace
                        or TokenKind.Bad
            );

    public static ValueKind<string?> TextWhere(string allowed, Func<string, bool> test) =>
        new(allowed, text => test(text) ? text : null);

    public static ValueKind<int> WholeNumber(int least, int most) =>
        new($"a whole number from {least} to {most}", text =>
            Numbers.Parse(WithoutPixels(text)) is { } value && value >= least && value <= most && value % 1 == 0
                ? (int)value
                : null
        );

    public static ValueKind<double> Number(double least, double most) =>
        new($"a number from {least} to {most}", text =>
            Numbers.Parse(WithoutPixels(text)) is { } value && value >= least && value <= most ? value : null
        );

    /// <summary>The members of an enum in kebab case, and further names such as "jpg=jpeg".</summary>
    public static ValueKind<T> Choice<T>(params string[] aliases) =>
        new(
            () =>
                "one of " + string.Join(", ", Choices(typeof(T)).Concat(aliases.Select(alias => alias.Split('=')[0]))),
            text => Choose(typeof(T), aliases, text.ToLowerInvariant())
        );

    public static ValueKind<T[]> ListOf<T>(ValueKind<T> kind) =>
        new(() => $"a list with ';' between its values, each {kind.Allowed()}", text => Each(Split(text), kind));

    public static string[] Split(string text, char separator = ';') =>
        text.Split(separator, StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);

    /// <summary>Parses every part. Returns null if there is none, or if one is not allowed.</summary>
    public static T[]? Each<T>(string[] parts, ValueKind<T> kind)
    {
        var values = Array.ConvertAll(parts, part => kind.Parse(part));
        return values.Length == 0 || Array.IndexOf(values, null) >= 0
            ? null
            : Array.ConvertAll(values, value => (T)value!);
    }

    /// <summary>A member of an enum as users write it, such as data-uri.</summary>
    public static string Spelling(Enum value) => Words(value.ToString(), '-');

    /// <summary>Turns a name such as AltDiagonal into alt-diagonal or alt_diagonal.</summary>
    public static string Words(string name, char separator)
    {
        var words = new StringBuilder();
        for (var i = 0; i < name.Length; i++)
        {
            if (i > 0 && char.IsUpper(name[i]) && char.IsLower(name[i - 1]))
                words.Append(separator);
            words.Append(char.ToLowerInvariant(name[i]));
        }

        return words.ToString();
    }

    private static string[] Choices(Type type) => Array.ConvertAll(Enum.GetNames(type), name => Words(name, '-'));

    private static object? Choose(Type type, string[] aliases, string text)
    {
        var name = Array.Find(aliases, alias => alias.Split('=')[0] == text)?.Split('=')[1] ?? text;
        return Array.IndexOf(Choices(type), name) is >= 0 and var index ? Enum.ToObject(type, index) : null;
    }

    private static string WithoutPixels(string text) =>
        text.EndsWith("px", StringComparison.OrdinalIgnoreCase) ? text[..^2] : text;
}
