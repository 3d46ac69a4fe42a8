using Sprites.Engine.Text;

namespace Sprites.Engine.Model.Configuration;

/// <summary>Frames from <c>First</c> to <c>Last</c>, in either direction.</summary>
internal sealed record ScriptStep(int First, int Last, double? Milliseconds, double X, double Y);

/// <summary>An entry of the Script setting, such as "jump = 0-2, 3 400ms 0 -8, 4 0 8".</summary>
internal sealed record Script(string Name, ScriptStep[] Steps)
{
    private const double MillisecondsPerHour = 3_600_000;

    public static readonly ValueKind<double> Duration = new("a time from 1ms to an hour, such as 80ms or 0.5s", text =>
        Time(text)
    );

    /// <summary>How often an animation plays. Zero stands for infinite.</summary>
    public static readonly ValueKind<int> Runs = new("infinite, or a whole number from 1", text =>
        text.Equals("infinite", StringComparison.OrdinalIgnoreCase)
            ? 0
            : ValueKinds.WholeNumber(1, 1_000_000).Parse(text)
    );

    public static readonly ValueKind<Script> Kind = new(
        "a name, '=' and steps with ',' between them: a frame's number from 0 or a range, then perhaps a time, "
            + "then perhaps x and y",
        text =>
            text.Split('=', StringSplitOptions.TrimEntries) is [{ Length: > 0 } name, var list]
            && ValueKinds.Each(ValueKinds.Split(list, ','), new ValueKind<ScriptStep>("", Step)) is { } steps
                ? new Script(SafeNames.ForClass(name), steps)
                : null
    );

    private static double? Time(string text)
    {
        var milliseconds = text.ToLowerInvariant() switch
        {
            [.. var number, 'm', 's'] => Numbers.Parse(number),
            [.. var number, 's'] => Numbers.Parse(number) * 1000,
            var number => Numbers.Parse(number),
        };
        return milliseconds is >= 1 and <= MillisecondsPerHour ? milliseconds : null;
    }

    private static ScriptStep? Step(string text)
    {
        var words = text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        var range = ValueKinds.Each(words[0].Split('-'), ValueKinds.WholeNumber(0, 100_000));

        // The frames may be followed by a time, by x and y, or by all three.
        var hasTime = words.Length is 2 or 4;
        var time = hasTime ? Time(words[1]) : null;
        var move = words.Length > 2 ? ValueKinds.Each(words[^2..], ValueKinds.Number(-100_000, 100_000)) : [0, 0];
        if (range is not ([_] or [_, _]) || move is null || words.Length > 4 || (hasTime && time is null))
            return null;

        return new ScriptStep(range[0], range[^1], time, move[0], move[1]);
    }
}
