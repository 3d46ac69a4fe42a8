namespace Sprites.Tests.Support;

/// <summary>Public sets, packed into the feed by the command that the manual gives.</summary>
internal static class IconPackages
{
    private static readonly Lazy<bool> ArePacked = new(() =>
    {
        string[] run = ["run", "--project", "src/Sprites.IconPacker", "--configuration", "Release"];
        foreach (var (i, set) in new[] { "lucide", "bi" }.Index())
        {
            string[] options = ["-o", Feed.Path, "--version", Feed.Version, "--sprites", Feed.Version];
            var build = i == 0 ? "--disable-build-servers" : "--no-build";
            Command.Must(Folder.Checkout, "dotnet", [.. run, build, "--", Npm.At("@iconify-json/" + set), .. options]);
        }

        return true;
    });

    public static string Reference(string set) =>
        ArePacked.Value
            ? $"<ItemGroup><PackageReference Include='Sprites.Icons.{set}' Version='{Feed.Version}' /></ItemGroup>"
            : "";
}
