namespace Sprites.Engine.Groups;

/// <summary>How a stylesheet comes to show one of its images.</summary>
internal enum Technique
{
    /// <summary>An offset where nothing is guessed, and else a view.</summary>
    Auto,

    /// <summary>A position in a sheet that mixes sizes.</summary>
    Offset,

    /// <summary>A fragment of an SVG file that has the image's own size.</summary>
    View,

    /// <summary>A data URL.</summary>
    Inline,
}
