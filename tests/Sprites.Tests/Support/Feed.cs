namespace Sprites.Tests.Support;

/// <summary>
/// The real packages, packed once per run under a version that no cache has seen. While only tests are being edited,
/// SPRITES_TEST_FEED can name a folder of packages that were packed before.
/// </summary>
internal static class Feed
{
    private static readonly string Given = Environment.GetEnvironmentVariable("SPRITES_TEST_FEED");

    private static readonly Lazy<Folder> Packed = new(() =>
    {
        var folder = new Folder("feed");
        if (Given is not null)
        {
            foreach (var file in Directory.GetFiles(Given, "*.nupkg"))
                File.Copy(file, folder.At(System.IO.Path.GetFileName(file)));
            return folder;
        }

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

    public static string Version { get; } =
        Given is null
            ? $"1.2.0-test{Guid.NewGuid():N}"[..20]
            : Directory.GetFiles(Given, "Sprites.MSBuild.*.nupkg").Single().Split("Sprites.MSBuild.")[^1][..^6];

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
