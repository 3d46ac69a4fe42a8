namespace Sprites.Engine.Model.Configuration;

/// <summary>How a rewritten stylesheet shows one of its images.</summary>
internal enum Technique
{
    /// <summary>An offset if the rule says enough for that to be safe, and otherwise a view.</summary>
    Auto,

    /// <summary>A background position in a sheet, which may hold images of any sizes.</summary>
    Offset,

    /// <summary>A fragment of an SVG file that has the image's own size.</summary>
    View,

    /// <summary>A data URL.</summary>
    Inline,
}

/// <summary>Which sprites are kept. False keeps them all.</summary>
internal enum Pruning
{
    False,

    /// <summary>Keeps a sprite whose bare name is a word of the project's own source.</summary>
    True,

    /// <summary>Keeps a sprite that this project, or one that it references, names in full.</summary>
    Exact,
}

internal enum SortOrder
{
    Name,
    Size,
    None,
}

internal enum Direction
{
    Normal,
    Reverse,
    Alternate,
    AlternateReverse,
}

internal enum OutputKind
{
    Css,
    Scss,
    Sass,
    Less,
    Styl,
    Json,
    Esm,
    Cjs,
    Preview,
    None,
}

internal enum Dimensions
{
    Inline,
    Separate,
    None,
}

internal enum VectorMode
{
    Symbol,
    Defs,
    Stack,
    View,
    Css,
    DataUri,
    DataUriMask,
    Single,
}

internal enum Theme
{
    False,
    True,
    Colors,
    StrokeWidths,
}
