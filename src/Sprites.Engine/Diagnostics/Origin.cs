namespace Sprites.Engine.Diagnostics;

/// <summary>
/// The place that a diagnostic points to. It is a line of a file, or else an MSBuild item or property, whose line is
/// looked up only if there is something to report.
/// </summary>
internal sealed record Origin(string File, int Line = 0, int Column = 0)
{
    /// <summary>The item type, or null for a property.</summary>
    public string? ItemType { get; init; }

    public string ItemSpec { get; init; } = "";

    /// <summary>The metadata or property in question.</summary>
    public string? Setting { get; init; }

    /// <summary>For use within a message, as in site.css(12).</summary>
    public string Short => $"{Path.GetFileName(File)}({Line})";
}
