namespace Sprites.Protocol;

/// <summary>The files that the task and the engine exchange in the project's intermediate folder.</summary>
internal static class StateFiles
{
    public const string Request = "request.txt";
    public const string Result = "result.txt";

    /// <summary>Has the records that a library or a client adds to the request of each project that uses it.</summary>
    public const string SharedFolder = "shared";
    public const string SharedItems = "items.txt";
}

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

    /// <summary>Path, <see cref="FileStamp"/>. The result holds while all stamps do.</summary>
    public const string Stamp = "stamp";

    /// <summary>
    /// Path, <see cref="OutputRole"/>, path below the web root, the file that it replaces, whether it is immutable.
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

    /// <summary>The whole line with which a resident engine ends each answer.</summary>
    public const string End = "end";
}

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
