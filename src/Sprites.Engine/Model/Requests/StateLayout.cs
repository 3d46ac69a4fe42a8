using Sprites.Protocol;

namespace Sprites.Engine.Model.Requests;

/// <summary>The folders within the state folder that hold outputs.</summary>
internal static class StateLayout
{
    /// <summary>Served as part of the web root. The targets know this name too.</summary>
    public const string Served = "wwwroot";

    /// <summary>Copies of scoped stylesheets. The targets know this name too.</summary>
    public const string Scoped = "scoped";

    /// <summary>The targets know this name too.</summary>
    public const string Catalogs = "catalogs";

    /// <summary>The targets know this name too.</summary>
    public const string Report = "report";

    public const string Shared = StateFiles.SharedFolder;
    public const string Code = "code";
    public const string Cache = "cache";
    public const string Encoded = "encoded";

    public static readonly string[] All = [Served, Scoped, Catalogs, Report, Shared, Code, Cache, Encoded];

    public static string StatePath(this Project project, string folder, string relativePath = "") =>
        Path.GetFullPath(Path.Combine(project.StateFolder, folder, relativePath));
}
