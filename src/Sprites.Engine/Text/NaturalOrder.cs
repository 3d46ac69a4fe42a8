namespace Sprites.Engine.Text;

/// <summary>Puts walk2 before walk10, the same in every locale.</summary>
internal sealed class NaturalOrder : IComparer<string>
{
    public static readonly NaturalOrder Instance = new();

    public int Compare(string? x, string? y)
    {
        // The common start is skipped, but not into the middle of a number.
        var same = x.AsSpan().CommonPrefixLength(y);
        while (same > 0 && char.IsAsciiDigit(x![same - 1]))
            same--;

        var left = x.AsSpan(same);
        var right = y.AsSpan(same);
        while (!left.IsEmpty && !right.IsEmpty)
        {
            int order;
            if (char.IsAsciiDigit(left[0]) && char.IsAsciiDigit(right[0]))
            {
                var first = TakeNumber(ref left);
                var second = TakeNumber(ref right);
                order =
                    first.Length != second.Length
                        ? first.Length - second.Length
                        : first.CompareTo(second, StringComparison.Ordinal);
            }
            else
            {
                order = char.ToLowerInvariant(left[0]) - char.ToLowerInvariant(right[0]);
                left = left[1..];
                right = right[1..];
            }

            if (order != 0)
                return order;
        }

        return left.Length != right.Length ? left.Length - right.Length : string.CompareOrdinal(x, y);
    }

    private static ReadOnlySpan<char> TakeNumber(scoped ref ReadOnlySpan<char> text)
    {
        var length = 0;
        while (length < text.Length && char.IsAsciiDigit(text[length]))
            length++;
        var digits = text[..length];
        text = text[length..];
        return digits.TrimStart('0');
    }
}
