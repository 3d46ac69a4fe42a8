namespace Sprites.Engine.Css;

/// <summary>
/// Lets equal values be one object, since a long stylesheet says the same things over and over. It forgets all now
/// and then, so that values that never recur do not pile up; nothing may rely on getting the same object back.
/// </summary>
internal sealed class Interner : IEqualityComparer<object>
{
    private const int Most = 8192;

    private readonly HashSet<object> known;

    public Interner() => known = new HashSet<object>(this);

    /// <param name="value">Never changed afterwards. An array counts as equal if its members do.</param>
    public T Of<T>(T value)
        where T : class
    {
        if (known.TryGetValue(value, out var same))
            return (T)same;
        if (known.Count == Most)
            known.Clear();
        known.Add(value);
        return value;
    }

    bool IEqualityComparer<object>.Equals(object? x, object? y) =>
        x is object[] first && y is object[] second
            ? x.GetType() == y.GetType() && first.SequenceEqual(second)
            : Equals(x, y);

    int IEqualityComparer<object>.GetHashCode(object value)
    {
        if (value is not object[] members)
            return value.GetHashCode();

        var hash = 0;
        foreach (var member in members)
            hash = (hash * 31) + member.GetHashCode();
        return hash;
    }
}
