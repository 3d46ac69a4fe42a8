namespace Sprites.MSBuild;

/// <summary>
/// Finds a dotnet that can run the engine. An older SDK may be installed apart from the runtime that the engine needs.
/// </summary>
internal static class Installations
{
    private const int FirstRuntime = 10;

    /// <param name="sdkHost">The dotnet that runs the build. It is kept unless another is known to be better.</param>
    public static string HostForEngine(string sdkHost) =>
        Runtimes(Path.GetDirectoryName(sdkHost)) is { Count: > 0 } runtimes && !runtimes.Exists(IsNewEnough)
            ? OtherHosts(Path.GetFileName(sdkHost)).FirstOrDefault() ?? sdkHost
            : sdkHost;

    private static IEnumerable<string> OtherHosts(string fileName)
    {
        string[] folders =
        [
            Environment.GetEnvironmentVariable("DOTNET_ROOT") ?? "",
            .. (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator),
            Environment.GetFolderPath(Environment.SpecialFolder.ProgramFiles) + "/dotnet",
            "/usr/share/dotnet",
            "/usr/lib/dotnet",
            "/usr/lib64/dotnet",
            "/usr/local/share/dotnet",
            Environment.GetFolderPath(Environment.SpecialFolder.UserProfile) + "/.dotnet",
        ];
        return folders
            .Where(folder => Runtimes(folder).Exists(IsNewEnough))
            .Select(folder => Path.Combine(folder, fileName))
            .Where(File.Exists);
    }

    private static List<string> Runtimes(string? root) =>
        !string.IsNullOrEmpty(root) && root + "/shared/Microsoft.NETCore.App" is var folder && Directory.Exists(folder)
            ? [.. Directory.GetDirectories(folder).Select(Path.GetFileName)]
            : [];

    private static bool IsNewEnough(string version) =>
        int.TryParse(version.Split('.')[0], out var major) && major >= FirstRuntime;
}
