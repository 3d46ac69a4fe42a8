namespace Sprites.Protocol;

/// <summary>The files that the task and the engine exchange in the project's intermediate folder.</summary>
internal static class StateFiles
{
    public const string Request = "request.txt";
    public const string Result = "result.txt";

    /// <summary>The first part of the request, which the early pass of a build leaves for the late one.</summary>
    public const string Items = "items.txt";

    /// <summary>The vocabulary of the last run, and a hash of what each source file mentioned of it.</summary>
    public const string Sources = "sources.txt";

    /// <summary>
    /// The folder in which a class library or a WebAssembly client leaves items for the projects that reference it.
    /// Those add the items to their own requests.
    /// </summary>
    public const string SharedFolder = "shared";
    public const string SharedItems = "items.txt";
    public const string LentNamesEnding = ".names.txt";
}
