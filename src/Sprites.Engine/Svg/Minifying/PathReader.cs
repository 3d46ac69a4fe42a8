namespace Sprites.Engine.Svg.Minifying;

/// <summary>Reads the numbers of path data as billionths, in which sums and differences are exact.</summary>
internal ref struct PathReader(ReadOnlySpan<char> text)
{
    public const int Decimals = 9;
    public const long One = 1_000_000_000;

    private const long Largest = One * 100_000_000;

    private readonly ReadOnlySpan<char> text = text;
    private int at;

    /// <summary>The next character that is no white space, or zero at the end.</summary>
    public char Peek()
    {
        while (at < text.Length && text[at] is ' ' or '\t' or '\n' or '\r')
            at++;
        return at < text.Length ? text[at] : '\0';
    }

    public readonly int Position => at;

    public void Skip() => at++;

    public bool SkipPast(char letter, char other)
    {
        var found = at < text.Length ? text[at..].IndexOfAny(letter, other) : -1;
        at += found + 1;
        return found >= 0;
    }

    public bool SkipNumbers(int count)
    {
        while (count > 0 && TryNumber(out _))
            count--;
        return count == 0;
    }

    public bool SkipComma()
    {
        var found = Peek() == ',';
        at += found ? 1 : 0;
        return found;
    }

    public bool TryFlag(out long value)
    {
        var letter = Peek();
        value = letter == '1' ? One : 0;
        at += letter is '0' or '1' ? 1 : 0;
        return letter is '0' or '1';
    }

    /// <summary>False for what is no number, and for one too large to hold.</summary>
    public bool TryNumber(out long value)
    {
        var negative = Peek() == '-';
        at += Current is '-' or '+' ? 1 : 0;
        var (digits, scale, seen) = (0L, Decimals, false);
        for (var fraction = false; char.IsAsciiDigit(Current) || (Current == '.' && !fraction); at++)
        {
            if (Current == '.')
                (fraction, seen) = (true, false);
            else if (digits < Largest)
                (digits, scale, seen) = ((digits * 10) + (Current - '0'), fraction ? scale - 1 : scale, true);
            else
                (scale, seen) = (fraction ? scale : scale + 1, true);
        }

        if (Current is 'e' or 'E')
            seen &= TryExponent(ref scale);
        for (; scale > 0 && digits <= Largest; scale--)
            digits *= 10;
        for (; scale < 0 && digits > 0; scale++)
            digits = (digits + (scale == -1 ? 5 : 0)) / 10;

        value = negative ? -digits : digits;
        return seen && digits <= Largest;
    }

    private readonly char Current => at < text.Length ? text[at] : '\0';

    private bool TryExponent(ref int scale)
    {
        var sign = text[++at..] is ['-', ..] ? -1 : 1;
        at += Current is '-' or '+' ? 1 : 0;
        var (start, exponent) = (at, 0);
        for (; char.IsAsciiDigit(Current); at++)
            exponent = Math.Min(99, (exponent * 10) + (Current - '0'));
        scale += sign * exponent;
        return at > start;
    }
}
