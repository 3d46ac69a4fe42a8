namespace Sprites.Protocol;

/// <summary>What the build does with a file that the engine wrote.</summary>
internal enum OutputRole
{
    /// <summary>Served and published.</summary>
    Asset,

    /// <summary>For the developer and other build steps; not published.</summary>
    Source,

    /// <summary>Lies in obj, but is served and published from the web root, often in place of a stylesheet.</summary>
    Copy,

    /// <summary>Takes the place of a scoped stylesheet in the bundle.</summary>
    ScopedCopy,

    /// <summary>Compiled.</summary>
    Code,

    /// <summary>Embedded in the assembly under its file name.</summary>
    Resource,
}
