namespace Sprites.Engine.Svg.Minifying;

/// <summary>Writes path data with no character that can be left out.</summary>
internal sealed class PathWriter(int capacity)
{
    private char[] text = new char[capacity + 256];
    private bool afterNumber;
    private bool afterFraction;

    // The command that further numbers would continue without its letter.
    private char implied;

    public int Length { get; private set; }

    /// <summary>Setting an earlier state takes back all that was written since.</summary>
    public (int Length, bool AfterNumber, bool AfterFraction, char Implied) State
    {
        get => (Length, afterNumber, afterFraction, implied);
        set => (Length, afterNumber, afterFraction, implied) = value;
    }

    public void Segment(char command, ReadOnlySpan<long> arguments)
    {
        if (command != implied || arguments.IsEmpty)
        {
            Reserve();
            text[Length++] = command;
            afterNumber = false;
        }

        implied = command switch
        {
            'M' => 'L',
            'm' => 'l',
            _ => command,
        };
        foreach (var argument in arguments)
            Number(argument);
    }

    public void Number(long billionths)
    {
        Reserve();
        var (whole, fraction) = Math.DivRem(Math.Abs(billionths), PathReader.One);
        var startsWithPoint = whole == 0 && fraction != 0;
        if (billionths < 0)
            text[Length++] = '-';
        else if (afterNumber && !(startsWithPoint && afterFraction))
            text[Length++] = ' ';

        if (!startsWithPoint)
            Digits(whole);
        if (fraction != 0)
            text[Length++] = '.';
        (afterNumber, afterFraction) = (true, fraction != 0);
        for (; fraction != 0; fraction = fraction * 10 % PathReader.One)
            text[Length++] = (char)('0' + (fraction * 10 / PathReader.One));
    }

    public override string ToString() => new(text, 0, Length);

    private void Digits(long number)
    {
        if (number >= 10)
            Digits(number / 10);
        text[Length++] = (char)('0' + (number % 10));
    }

    private void Reserve()
    {
        if (Length + 32 > text.Length)
            Array.Resize(ref text, text.Length * 2);
    }
}
