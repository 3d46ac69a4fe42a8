namespace Sprites.Engine.Css.Syntax;

/// <summary>
/// A rule or declaration that lies from <c>Start</c> to <c>End</c> in the text. Its values are parsed only on demand.
/// </summary>
internal abstract class CssNode
{
    public required string Text { get; init; }

    public required int Start { get; init; }

    public required int End { get; init; }
}

/// <summary>A property and its value. <c>End</c> lies before the semicolon.</summary>
internal sealed class Declaration : CssNode
{
    /// <summary>In lower case, unless it is a custom property, whose case matters.</summary>
    public required string Name { get; init; }

    public required bool Important { get; init; }

    public required Range ValueSpan { get; init; }

    /// <summary>The offset after its semicolon, if it has one.</summary>
    public required int OuterEnd { get; init; }

    public bool IsCustom => Name.StartsWith("--", StringComparison.Ordinal);

    public CssValue[] Values => field ??= new CssSource(Text, ValueSpan).Values();

    public string ValueText => new CssSource(Text, ValueSpan).Compact();

    /// <summary>A quick test that spares most values the parsing: a URL needs a bracket or a quote.</summary>
    public bool MayHoldUrl => Text.AsSpan(ValueSpan).ContainsAny('(', '"', '\'');
}

internal sealed class Rule : CssNode
{
    /// <summary>In lower case and without its @; null for a style rule.</summary>
    public required string? AtName { get; init; }

    public required Range PreludeSpan { get; init; }

    /// <summary>Null for a statement such as @import.</summary>
    public required IReadOnlyList<CssNode>? Children { get; init; }

    /// <summary>False if the file ends before the rule does.</summary>
    public required bool IsClosed { get; init; }

    public string Prelude => new CssSource(Text, PreludeSpan).Compact();

    public bool IsKeyframes => AtName?.EndsWith("keyframes", StringComparison.Ordinal) == true;

    public static IEnumerable<CssNode> Flatten(IEnumerable<CssNode> nodes)
    {
        foreach (var node in nodes)
        {
            yield return node;
            foreach (var inner in node is Rule { Children: { } children } ? Flatten(children) : [])
                yield return inner;
        }
    }
}
