using Sprites.Protocol;

namespace Sprites.Engine.Model.Requests;

/// <summary>
/// The folders within the state folder that hold outputs. The targets also name the first four, so a change of those
/// must be made there too.
/// </summary>
internal static class StateLayout
{
    /// <summary>Files that are served as part of the web root.</summary>
    public const string Served = "wwwroot";

    /// <summary>Copies of scoped stylesheets.</summary>
    public const string Scoped = "scoped";

    public const string Catalogs = "catalogs";
    public const string Report = "report";

    public const string Shared = StateFiles.SharedFolder;
    public const string Code = "code";
    public const string Cache = "cache";
    public const string Encoded = "encoded";

    public static readonly string[] All = [Served, Scoped, Catalogs, Report, Shared, Code, Cache, Encoded];

    public static string StatePath(this Project project, string folder, string relativePath = "") =>
        Path.GetFullPath(Path.Combine(project.StateFolder, folder, relativePath));
}
