namespace Sprites.Engine.Css.Syntax;

/// <summary>A rule or declaration, from <c>Start</c> to <c>End</c> in the source text.</summary>
internal abstract class CssNode
{
    public required CssSource Source { get; init; }

    public required int Start { get; init; }

    public required int End { get; init; }
}

/// <summary>It ends before its semicolon.</summary>
internal sealed class Declaration : CssNode
{
    /// <summary>In lower case, but for a custom property.</summary>
    public required string Name { get; init; }

    public required bool Important { get; init; }

    public required Range ValueTokens { get; init; }

    /// <summary>The offset after its semicolon, if it has one.</summary>
    public required int OuterEnd { get; init; }

    public CssValue[] Values => field ??= Source.Values(ValueTokens.Start.Value, ValueTokens.End.Value);

    public string ValueText => Source.Compact(ValueTokens.Start.Value, ValueTokens.End.Value);

    public bool Has(TokenKind kind)
    {
        for (var i = ValueTokens.Start.Value; i < ValueTokens.End.Value; i++)
        {
            if (Source.Tokens[i].Kind == kind)
                return true;
        }

        return false;
    }
}

internal sealed class Rule : CssNode
{
    /// <summary>In lower case and without its @; null for a style rule.</summary>
    public required string? AtName { get; init; }

    public required Range PreludeTokens { get; init; }

    /// <summary>Null for a statement such as @import.</summary>
    public required List<CssNode>? Children { get; init; }

    /// <summary>False if the file ends before the rule does.</summary>
    public required bool IsClosed { get; init; }

    public string Prelude => Source.Compact(PreludeTokens.Start.Value, PreludeTokens.End.Value);

    public bool IsKeyframes => AtName?.EndsWith("keyframes", StringComparison.Ordinal) == true;

    public static IEnumerable<CssNode> Flatten(IEnumerable<CssNode> nodes) =>
        nodes.SelectMany(node => node is Rule { Children: { } children } ? Flatten(children).Prepend(node) : [node]);
}
