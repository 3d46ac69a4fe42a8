using System.Reflection;
using Sprites.Engine;

namespace Sprites.Tests.Runtime;

/// <summary>Stands for the assembly that a Debug build would compile, with a folder's catalogs as resources.</summary>
internal sealed class BuiltAssembly(string catalogFolder) : Assembly
{
    /// <summary>The file that the assembly names as the engine that built it.</summary>
    public string Engine { get; set; } = typeof(Pipeline).Assembly.Location;

    public override string FullName => "Site";

    public static BuiltAssembly Of(Site site) => new(site.Built().At("obj/sprites/catalogs"));

    public override string[] GetManifestResourceNames() =>
        [.. Directory.GetFiles(catalogFolder).Select(Path.GetFileNameWithoutExtension).Order(StringComparer.Ordinal)];

    public override Stream GetManifestResourceStream(string name) =>
        File.OpenRead(Path.Combine(catalogFolder, name + ".txt"));

    public override object[] GetCustomAttributes(Type attributeType, bool inherit) =>
        new AssemblyMetadataAttribute[] { new("Sprites.Engine", Engine), new("Sprites.CatalogFolder", catalogFolder) };
}
