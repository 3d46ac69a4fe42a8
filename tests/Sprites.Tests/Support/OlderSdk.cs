namespace Sprites.Tests.Support;

/// <summary>An SDK before 10, which .ci/run installs apart from the one that runs the tests.</summary>
internal static class OlderSdk
{
    /// <summary>The dotnet of that SDK. The test is skipped if it is not installed.</summary>
    public static string Host(int version)
    {
        var host = Path.Combine(Folder.Checkout, "artifacts", $"sdk{version}", "lib", "dotnet", "dotnet");
        if (!File.Exists(host))
            Assert.Ignore($"SDK {version} was not found at {host}. .ci/run installs it.");
        return host;
    }
}
