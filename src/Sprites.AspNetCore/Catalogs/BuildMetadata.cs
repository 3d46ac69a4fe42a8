using System.Reflection;

namespace Sprites.AspNetCore.Catalogs;

/// <summary>
/// What our MSBuild targets note in the attributes of an assembly. Only a Debug build notes any path.
/// </summary>
internal static class BuildMetadata
{
    /// <summary>The names of the referenced assemblies that may have sprites.</summary>
    public static string[] Libraries(Assembly assembly) =>
        Value(assembly, "Sprites.Libraries")?.Split(',', StringSplitOptions.RemoveEmptyEntries) ?? [];

    /// <summary>The folder below obj into which the build wrote its catalogs.</summary>
    public static string? CatalogFolder(Assembly assembly) => Value(assembly, "Sprites.CatalogFolder");

    /// <summary>The engine that made its sprites, and the places where the build looked for dotnet to run it.</summary>
    public static (string File, string[] Hosts)? Engine(Assembly assembly) =>
        Value(assembly, "Sprites.Engine")?.Split(';') is [.. var hosts, var file] ? (file, hosts) : null;

    private static string? Value(Assembly assembly, string key)
    {
        try
        {
            var attributes = assembly.GetCustomAttributes<AssemblyMetadataAttribute>();
            return attributes.FirstOrDefault(each => each.Key == key)?.Value;
        }
        catch (Exception error) when (error is IOException or TypeLoadException)
        {
            // Reading one attribute loads the types of all, and another library may use a type that is not installed.
            return null;
        }
    }
}
