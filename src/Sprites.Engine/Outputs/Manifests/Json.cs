using System.Collections;
using System.Globalization;
using System.Text;
using Sprites.Engine.Templating;
using Sprites.Engine.Text;

namespace Sprites.Engine.Outputs.Manifests;

/// <summary>
/// Writes <see cref="Data"/> as ASCII text that is valid in JSON and JavaScript, and cannot end a script element. Its
/// strings are valid in C# too.
/// </summary>
internal static class Json
{
    // The outer levels have a line for each member. Deeper ones are written on one line.
    private const int LevelsWithLines = 2;

    public static string Write(object? value) => Append(new StringBuilder(), value, 0).ToString();

    public static string String(string text) => AppendString(new StringBuilder(), text).ToString();

    private static StringBuilder Append(StringBuilder text, object? value, int depth) =>
        value switch
        {
            null => text.Append("null"),
            bool flag => text.Append(flag ? "true" : "false"),
            string words => AppendString(text, words),
            Data data => AppendAll(text, "{}", data, depth, pair =>
                Append(AppendString(text, pair.Key).Append(": "), pair.Value, depth + 1)
            ),
            IEnumerable list => AppendAll(text, "[]", list.Cast<object?>(), depth, item =>
                Append(text, item, depth + 1)
            ),
            _ => text.Append(Numbers.Format(Convert.ToDouble(value, CultureInfo.InvariantCulture))),
        };

    private static StringBuilder AppendAll<T>(
        StringBuilder text,
        string brackets,
        IEnumerable<T> members,
        int depth,
        Action<T> append
    )
    {
        var hasLines = depth < LevelsWithLines;
        var gap = hasLines ? "\n" + new string(' ', 2 * (depth + 1)) : " ";
        var count = 0;
        text.Append(brackets[0]);
        foreach (var member in members)
        {
            text.Append(count++ > 0 ? "," : "").Append(gap);
            append(member);
        }

        if (count > 0)
            text.Append(hasLines ? gap[..^2] : gap);
        return text.Append(brackets[1]);
    }

    private static StringBuilder AppendString(StringBuilder text, string value)
    {
        text.Append('"');
        for (var i = 0; i < value.Length; i++)
        {
            var opensTag =
                value[i] == '<'
                && value.AsSpan(i + 1) is var rest
                && (
                    rest.StartsWith("!") || rest.TrimStart('/').StartsWith("script", StringComparison.OrdinalIgnoreCase)
                );
            if (value[i] is < ' ' or > '~' || opensTag)
                text.Append(CultureInfo.InvariantCulture, $"\\u{(int)value[i]:x4}");
            else
                text.Append(value[i] is '"' or '\\' ? "\\" : "").Append(value[i]);
        }

        return text.Append('"');
    }
}
