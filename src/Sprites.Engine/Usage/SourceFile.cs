using Sprites.Engine.Diagnostics;
using Sprites.Engine.Files;
using Sprites.Protocol.Sources;

namespace Sprites.Engine.Usage;

/// <summary>
/// A file of markup, code or script. It is scanned for each kind of mention when that is first needed.
/// </summary>
internal sealed class SourceFile(string path, InputFiles inputs)
{
    public string Path => path;

    public SourceKind Kind { get; private init; } = SourceKinds.Of(path);

    /// <summary>Whether it belongs to a project that this one references.</summary>
    public bool IsReferenced { get; init; }

    /// <summary>The package or the folder of wwwroot/lib that it is a part of, if any.</summary>
    public string? Library { get; init; }

    /// <summary>Whether it stands for the strings in the assembly of a package.</summary>
    public bool IsAssembly { get; private init; }

    public bool IsOwn => !IsReferenced && Library is null;

    public Dictionary<MentionKind, List<Mention>> Scanned { get; } = [];

    private SourceText Text =>
        field ??= IsAssembly ? new SourceText(AssemblyStrings.Of(path, inputs), Kind) : inputs.ReadSource(path);

    public static SourceFile OfAssembly(string path, InputFiles inputs) =>
        new(path, inputs) { Kind = SourceKind.Code, Library = path, IsAssembly = true };

    public List<Mention> Mentions(MentionKind kind) =>
        Scanned.TryGetValue(kind, out var known) ? known : Scanned[kind] = Scanner.Scan(Text, kind);

    public Origin OriginOf(Mention mention)
    {
        var (line, column) = Text.PlaceOf(mention);
        return new Origin(path, line, column);
    }
}
