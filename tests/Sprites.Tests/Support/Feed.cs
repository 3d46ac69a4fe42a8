namespace Sprites.Tests.Support;

/// <summary>The real packages, packed once per run under a version that no cache has seen.</summary>
internal static class Feed
{
    private static readonly Lazy<Folder> Packed = new(() =>
    {
        var folder = new Folder("feed");
        Command.Must(
            Folder.Checkout,
            "dotnet",
            "pack",
            "Sprites.sln",
            "-o",
            folder.Root,
            $"-p:PackageVersion={Version}"
        );
        return folder;
    });

    public static string Version { get; } = $"1.1.0-test{Guid.NewGuid():N}"[..20];

    public static string Path => Packed.Value.Root;

    public static string Cache => Packed.Value.At("../cache");

    /// <summary>Other packages come from the user's cache if they are there.</summary>
    public static string Fallback =>
        Environment.GetEnvironmentVariable("NUGET_PACKAGES")
        ?? System.IO.Path.Combine(
            Environment.GetFolderPath(Environment.SpecialFolder.UserProfile),
            ".nuget",
            "packages"
        );

    public static string Package(string id) => System.IO.Path.Combine(Path, $"{id}.{Version}.nupkg");
}
