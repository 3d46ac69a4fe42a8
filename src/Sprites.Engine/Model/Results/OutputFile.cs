using Sprites.Engine.Diagnostics;
using Sprites.Engine.Files;
using Sprites.Engine.Model.Requests;
using Sprites.Protocol;

namespace Sprites.Engine.Model.Results;

/// <summary>A file that the build yields. Its content is null if the file of an earlier build is still right.</summary>
internal sealed record OutputFile(string Path, OutputRole Role, Content? Content, Origin Origin)
{
    /// <summary>Where a copy in obj is served, below the web root.</summary>
    public string WebPath { get; init; } = "";

    /// <summary>The file in the web root that a copy replaces.</summary>
    public string Replaces { get; init; } = "";

    /// <summary>
    /// The checksum of the stylesheet that a copy was made of, by which the task notices a later edit.
    /// </summary>
    public string OriginalChecksum { get; init; } = "";

    /// <summary>If the file is also served under a name with its hash in it, that hash.</summary>
    public string? Version { get; init; }

    /// <summary>Whether stylesheets load it from another host, which has no hashed copy.</summary>
    public bool IsHostedElsewhere { get; init; }

    /// <summary>Whether its name changes with its content, so that a browser may keep it for good.</summary>
    public bool IsImmutable { get; init; }

    /// <summary>What the build log says of it, if it changes.</summary>
    public string? Summary { get; init; }

    /// <summary>A file that lies in obj, but is served from this place in the web root.</summary>
    public static OutputFile ServedAt(string webPath, Content content, Origin origin, Project project) =>
        new(project.StatePath(StateLayout.Served, webPath), OutputRole.Copy, content, origin) { WebPath = webPath };
}
