using Sprites.Engine.Css.Syntax;

namespace Sprites.Engine.Css.Cascade;

/// <summary>The value that a declaration gives one longhand property; null if only a browser could tell.</summary>
internal sealed record Longhand(string Property, object? Value)
{
    public bool IsImage => Property.EndsWith("-image", StringComparison.Ordinal);
}

/// <summary>
/// What is kept of a declaration that matters to the cascade. Equal declarations share all but their place and their
/// images, each of which is sprited or left alone by itself.
/// </summary>
internal sealed class ExpandedDeclaration
{
    private readonly Meaning meaning;

    public ExpandedDeclaration(Declaration declaration, List<Longhand> longhands, Interner interner)
    {
        (Start, End, OuterEnd) = (declaration.Start, declaration.End, declaration.OuterEnd);
        Images = (object[]?)longhands.Find(longhand => longhand.IsImage)?.Value;
        Longhand[] shared = [.. longhands.Select(each => interner.Of(each with { Value = Shared(each) }))];
        meaning = interner.Of(new Meaning(declaration.Name, declaration.Important, interner.Of(shared)));

        object? Shared(Longhand longhand) =>
            longhand is { IsImage: false, Value: { } value } ? interner.Of(value) : null;
    }

    public int Start { get; }

    public int End { get; }

    public int OuterEnd { get; }

    public string Name => meaning.Name;

    public bool Important => meaning.Important;

    /// <summary>Their values are read through <see cref="ValueOf"/>.</summary>
    public Longhand[] Longhands => meaning.Longhands;

    /// <summary>The value of its image longhand, if it has one.</summary>
    public object[]? Images { get; }

    public object? ValueOf(Longhand longhand) => longhand.Value ?? (longhand.IsImage ? Images : null);

    public bool Sets(string property)
    {
        foreach (var longhand in Longhands)
        {
            if (longhand.Property == property)
                return true;
        }

        return false;
    }

    private sealed record Meaning(string Name, bool Important, Longhand[] Longhands);
}
