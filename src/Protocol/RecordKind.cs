namespace Sprites.Protocol;

/// <summary>The first field of a record, and what follows it.</summary>
internal static class RecordKind
{
    /// <summary>Name, value.</summary>
    public const string Property = "property";

    /// <summary>Item type, defining project, then names and values. Holds for the items that follow.</summary>
    public const string Metadata = "metadata";

    /// <summary>The item as MSBuild gives it, the folders below its wildcard.</summary>
    public const string Item = "item";

    /// <summary>
    /// A <see cref="FileStamp"/> for each of the SpriteImage items before it; empty if the engine is to take it. So a
    /// changed image is a changed request, and each build looks at each image once.
    /// </summary>
    public const string ImageStamps = "image-stamps";

    /// <summary>Ends a request with a checksum of the site as the early pass saw it. Only the task reads it.</summary>
    public const string EarlySite = "early-site";

    /// <summary>Path, <see cref="FileStamp"/>. The result holds while all stamps do.</summary>
    public const string Stamp = "stamp";

    /// <summary>
    /// Path, <see cref="OutputRole"/>, path below the web root, the file that it replaces, whether it is immutable,
    /// and the <see cref="Checksum"/> of the stylesheet that it was made of.
    /// </summary>
    public const string Output = "output";

    /// <summary>"error" or "warning", code, message, file, line, column.</summary>
    public const string Diagnostic = "diagnostic";

    /// <summary>Path of a stale output that this run deleted.</summary>
    public const string Removed = "removed";

    /// <summary>A line for the build log about this run.</summary>
    public const string Message = "message";

    /// <summary>The same, for normal verbosity.</summary>
    public const string Detail = "detail";

    /// <summary>The same, sent while the engine still works.</summary>
    public const string Progress = "progress";
}
