using Sprites.Engine.Diagnostics;
using Sprites.Engine.Files;
using Sprites.Protocol;

namespace Sprites.Engine.Model.Results;

/// <summary>A file that the build yields. Without content, it is one from an earlier build that still holds.</summary>
internal sealed record OutputFile(string Path, OutputRole Role, Content? Content, Origin Origin)
{
    /// <summary>Where a copy in obj is served, below the web root.</summary>
    public string WebPath { get; init; } = "";

    /// <summary>The stylesheet that a copy replaces.</summary>
    public string Replaces { get; init; } = "";

    /// <summary>What the build log says of it, if it changes.</summary>
    public string? Summary { get; init; }
}
