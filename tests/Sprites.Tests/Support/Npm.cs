namespace Sprites.Tests.Support;

/// <summary>The public stylesheets and real compilers that tests/package.json names.</summary>
internal static class Npm
{
    private static readonly string Home = Path.Combine(Folder.Checkout, "tests");

    private static readonly Lazy<bool> IsInstalled = new(() =>
    {
        var program = Environment
            .GetEnvironmentVariable("PATH")
            .Split(Path.PathSeparator)
            .Select(folder => Path.Combine(folder, OperatingSystem.IsWindows() ? "npm.cmd" : "npm"))
            .FirstOrDefault(File.Exists);
        if (program is not null && !File.Exists(Path.Combine(Home, "node_modules", ".package-lock.json")))
            Command.Must(Home, program, "ci", "--ignore-scripts", "--no-audit", "--no-fund");
        return program is not null;
    });

    public static string At(string path)
    {
        if (!IsInstalled.Value)
            Assert.Ignore("This test checks against packages from npm, and Node.js was not found.");
        return Path.Combine(Home, "node_modules", path);
    }

    public static string Node(string folder, string script, params string[] arguments) =>
        Command.Must(folder, "node", [At(script), .. arguments]);
}
