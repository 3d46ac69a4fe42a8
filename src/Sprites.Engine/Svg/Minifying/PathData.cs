using System.Text;

namespace Sprites.Engine.Svg.Minifying;

/// <summary>
/// Shortens path data without moving a point. What is not valid stays as it is, for the browser to judge.
/// </summary>
internal static class PathData
{
    // Numbers are held as billionths, which are too coarse for a path smaller than this. Such a path is left alone.
    private const long SmallestPath = PathReader.One / 1000;

    // Up to here, sums and differences of coordinates cannot overflow.
    private const long FarthestPoint = long.MaxValue / 8;

    // A command in lower case is relative, and one in upper case is absolute.
    private const int LowerCaseBit = 0x20;

    public static string ShortenNumber(string text)
    {
        var reader = new PathReader(text.AsSpan().EndsWith("px") ? text.AsSpan()[..^2] : text);
        if (
            !reader.TryNumber(out var value)
            || reader.Peek() != '\0'
            || (Math.Abs(value) < SmallestPath && text.AsSpan().ContainsAnyInRange('1', '9'))
        )
        {
            return text;
        }

        var writer = new PathWriter(0);
        writer.Number(value);
        return writer.ToString();
    }

    public static string ShortenPoints(string text, int? decimals)
    {
        var (writer, largest) = (new PathWriter(text.Length), 0L);
        for (var reader = new PathReader(text); reader.Peek() != '\0'; reader.SkipComma())
        {
            if (!reader.TryNumber(out var value))
                return text;
            largest = Math.Max(largest, Math.Abs(value));
            writer.Number(Round(value, Step(decimals)));
        }

        return largest < SmallestPath ? text : writer.ToString();
    }

    /// <summary>Rounds the points themselves and not the steps between them, so that errors do not add up.</summary>
    public static string Shorten(string data, int? decimals) =>
        WithoutGapsAfterFlags(decimals is null && IsMinified(data) ? data : Rewrite(data, decimals));

    private static string Rewrite(string data, int? decimals)
    {
        var reader = new PathReader(data);
        var writer = new PathWriter(data.Length);
        var (step, largest, command) = (Step(decimals), 0L, '\0');
        var (x, y, startX, startY) = (0L, 0L, 0L, 0L);
        Span<long> arguments = stackalloc long[7];
        while (reader.Peek() is not '\0' and var next)
        {
            var isNamed = char.IsAsciiLetter(next);

            // Numbers without a letter repeat the last command. After a move they draw lines, and after a close they
            // are an error.
            command = isNamed
                ? next
                : command switch
                {
                    'M' => 'L',
                    'm' => 'l',
                    'z' or 'Z' => '?',
                    _ => command,
                };
            if (isNamed)
                reader.Skip();
            if (Roles(command) is not { } roles || (writer.Length == 0 && command is not ('M' or 'm')))
                return data;

            var (endX, endY) = roles.Length == 0 ? (startX, startY) : (x, y);
            for (var i = 0; i < roles.Length; i++)
            {
                if (i > 0 || !isNamed)
                    reader.SkipComma();
                if (!(roles[i] == 'f' ? reader.TryFlag(out var value) : reader.TryNumber(out value)))
                    return data;

                value +=
                    command < 'a' ? 0
                    : roles[i] == 'x' ? x
                    : roles[i] == 'y' ? y
                    : 0;
                (endX, endY) = (roles[i] == 'x' ? value : endX, roles[i] == 'y' ? value : endY);
                largest = Math.Max(largest, roles[i] == 'f' ? 0 : Math.Abs(value));
                arguments[i] = Round(value, step);
            }

            if (largest > FarthestPoint)
                return data;
            Write(writer, command, arguments[..roles.Length], Round(x, step), Round(y, step));
            (x, y) = (endX, endY);
            (startX, startY) = command is 'M' or 'm' ? (x, y) : (startX, startY);
        }

        return largest < SmallestPath || (decimals is null && writer.Length >= data.Length) ? data : writer.ToString();
    }

    /// <summary>
    /// Whether the data looks minified already, as in most icon sets. Rewriting it would take time and gain nothing.
    /// </summary>
    private static bool IsMinified(string data)
    {
        var previous = '0';
        var absolute = 0;
        foreach (var letter in data)
        {
            if (
                letter is ',' or < ' '
                || (previous == ' ' && letter is ' ' or '-' or > '9')
                || (letter == ' ' && previous > '9')
            )
            {
                return false;
            }

            absolute +=
                letter is 'C' or 'L' ? 1
                : letter is 'c' or 'l' ? -1
                : 0;
            previous = letter;
        }

        return absolute <= 0 && !data.Contains(" 0.") && !data.Contains("-0.");
    }

    /// <summary>
    /// Removes the space after each flag of an arc. A flag is always one digit, so it needs no separator.
    /// </summary>
    private static string WithoutGapsAfterFlags(string data)
    {
        var reader = new PathReader(data);
        var (kept, copied) = (new StringBuilder(), 0);
        while (reader.SkipPast('a', 'A'))
        {
            while (reader.SkipNumbers(3))
            {
                for (var flag = 0; flag < 2 && reader.TryFlag(out _) && reader.Position is var end; flag++)
                {
                    if (data.AsSpan(end) is [' ', '.' or (>= '0' and <= '9'), ..])
                    {
                        kept.Append(data, copied, end - copied);
                        copied = end + 1;
                    }
                }

                reader.SkipNumbers(2);
            }
        }

        return copied == 0 ? data : kept.Append(data, copied, data.Length - copied).ToString();
    }

    /// <summary>
    /// Gives a letter for each argument of a command: x or y for a coordinate, n for another number and f for a flag.
    /// Returns null for an unknown command.
    /// </summary>
    private static string? Roles(char command) =>
        (command | LowerCaseBit) switch
        {
            'm' or 'l' or 't' => "xy",
            'h' => "x",
            'v' => "y",
            'c' => "xyxyxy",
            's' or 'q' => "xyxy",
            'a' => "nnnffxy",
            'z' => "",
            _ => null,
        };

    /// <summary>Writes a segment both as absolute and as relative, and keeps the shorter.</summary>
    private static void Write(PathWriter writer, char command, Span<long> absolute, long x, long y)
    {
        var lower = (char)(command | LowerCaseBit);
        if (lower == 'l' && (absolute[0] == x || absolute[1] == y))
        {
            lower = absolute[1] == y ? 'h' : 'v';
            absolute = lower == 'h' ? absolute[..1] : absolute[1..];
        }

        var roles = Roles(lower)!;
        Span<long> relative = stackalloc long[absolute.Length];
        for (var i = 0; i < relative.Length; i++)
        {
            relative[i] =
                absolute[i]
                - (
                    roles[i] == 'x' ? x
                    : roles[i] == 'y' ? y
                    : 0
                );
        }

        var before = writer.State;
        writer.Segment((char)(lower & ~LowerCaseBit), absolute);
        var (absoluteEnd, isFirst) = (writer.Length, before.Length == 0);
        writer.State = before;
        writer.Segment(lower, relative);
        if (writer.Length > absoluteEnd || isFirst)
        {
            writer.State = before;
            writer.Segment((char)(lower & ~LowerCaseBit), absolute);
        }
    }

    private static long Step(int? decimals) =>
        (long)Math.Pow(10, PathReader.Decimals - (decimals ?? PathReader.Decimals));

    private static long Round(long value, long step) =>
        step == 1 ? value : (value + (Math.Sign(value) * step / 2)) / step * step;
}
