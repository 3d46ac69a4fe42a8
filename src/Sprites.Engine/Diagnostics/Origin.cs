namespace Sprites.Engine.Diagnostics;

/// <summary>The place that asked for something: a line of a file, or an item whose line is found when needed.</summary>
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
