using Sprites.Engine.Css.Syntax;
using Sprites.Engine.Text;

namespace Sprites.Engine.Css.Values;

/// <summary>A percentage plus an amount in one unit. Absolute units are turned into px.</summary>
internal sealed record Length(double Percent, double Amount, string Unit)
{
    public static readonly Length Zero = Pixels(0);

    public static Length Pixels(double amount) => new(0, amount, "px");

    public static Length Percentage(double percent) => new(percent, 0, "px");

    /// <summary>Returns null if the value is not a length, or is one that only a browser can work out.</summary>
    public static Length? Parse(CssValue value) =>
        value switch
        {
            { Kind: TokenKind.Number, Text: "%" } => Percentage(value.Number),
            { Kind: TokenKind.Number, Number: 0 } => Zero,
            { Kind: TokenKind.Number, Text: "" } => null,
            { Kind: TokenKind.Number } => PixelsPer(value.Text) is { } factor ? Pixels(value.Number * factor)
            : IsRelative(value.Text) ? new Length(0, value.Number, value.Text)
            : null,
            { Function: "calc" } or { Kind: TokenKind.OpenParen } => Sum(value.Children),
            _ => null,
        };

    public static double? PixelsPer(string unit) =>
        unit switch
        {
            "px" => 1,
            "pt" => 96.0 / 72,
            "pc" => 16,
            "in" => 96,
            "cm" => 96 / 2.54,
            "mm" => 96 / 25.4,
            "q" => 96 / 101.6,
            _ => null,
        };

    public Length Times(double factor) => new(Percent * factor, Amount * factor, Unit);

    public Length? Plus(Length other) =>
        Amount == 0 || other.Amount == 0 || Unit == other.Unit
            ? new Length(Percent + other.Percent, Amount + other.Amount, Amount == 0 ? other.Unit : Unit)
            : null;

    /// <summary>The amount in this unit, or null if it has another. Zero fits every unit.</summary>
    public double? AmountIn(string unit) => Amount == 0 || Unit == unit ? Amount : null;

    public string ToCss(int decimals)
    {
        var (percent, amount) = (Numbers.Format(Percent, decimals), Numbers.Format(Math.Abs(Amount), decimals));
        if (amount == "0")
            return percent == "0" ? "0" : percent + "%";
        return percent == "0"
            ? (Amount < 0 ? "-" : "") + amount + Unit
            : $"calc({percent}% {(Amount < 0 ? '-' : '+')} {amount}{Unit})";
    }

    private static bool IsRelative(string unit) =>
        unit is "em" or "rem" or "ex" or "rex" or "ch" or "rch" or "cap" or "ic" or "lh" or "rlh"
        || unit.TrimStart('s', 'l', 'd') is "vw" or "vh" or "vi" or "vb" or "vmin" or "vmax"
        || unit is "cqw" or "cqh" or "cqi" or "cqb" or "cqmin" or "cqmax";

    private static Length? Sum(CssValue[] values)
    {
        var total = Zero;
        for (int start = 0, end = 0; end <= values.Length && total is not null; end++)
        {
            if (end < values.Length && !values[end].IsDelim('+') && !values[end].IsDelim('-'))
                continue;
            var sign = start > 0 && values[start - 1].IsDelim('-') ? -1 : 1;
            total = Product(values[start..end]) is { } term ? total.Plus(term.Times(sign)) : null;
            start = end + 1;
        }

        return total;
    }

    private static Length? Product(CssValue[] values)
    {
        var (length, factor) = ((Length?)null, 1.0);
        for (var i = 0; i < values.Length; i += 2)
        {
            var divides = i > 0 && values[i - 1].IsDelim('/');
            if (i > 0 && !divides && !values[i - 1].IsDelim('*'))
                return null;
            if (values[i] is { Kind: TokenKind.Number, Text: "" } number)
                factor = divides ? factor / number.Number : factor * number.Number;
            else if (length is not null || divides || (length = Parse(values[i])) is null)
                return null;
        }

        return values.Length % 2 == 1 && double.IsFinite(factor) ? length?.Times(factor) : null;
    }
}
