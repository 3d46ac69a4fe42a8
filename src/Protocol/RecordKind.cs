namespace Sprites.Protocol;

/// <summary>
/// The kinds of record in a request and a result. The kind is a record's first field, and each comment here lists the
/// fields that follow it.
/// </summary>
internal static class RecordKind
{
    /// <summary>Name, value.</summary>
    public const string Property = "property";

    /// <summary>
    /// Item type, defining project, then the names and values of metadata. It applies to the item records that follow.
    /// </summary>
    public const string Metadata = "metadata";

    /// <summary>
    /// The item's path as MSBuild gives it, and the folders that its wildcard matched (RecursiveDir).
    /// </summary>
    public const string Item = "item";

    /// <summary>
    /// A <see cref="FileStamp"/> for each of the SpriteImage items before it, or an empty field where the engine must
    /// look at the file itself. With the stamps in the request, a changed image changes the request, and the engine
    /// need not look at each image a second time.
    /// </summary>
    public const string ImageStamps = "image-stamps";

    /// <summary>Ends a request with a checksum of the site as the early pass saw it. Only the task reads it.</summary>
    public const string EarlySite = "early-site";

    /// <summary>Path, <see cref="FileStamp"/>. A result is valid as long as each such file has that stamp.</summary>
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

    /// <summary>A line for the build log that shows only at normal verbosity or above.</summary>
    public const string Detail = "detail";

    /// <summary>A line for the build log that is sent while the engine is still working.</summary>
    public const string Progress = "progress";
}
