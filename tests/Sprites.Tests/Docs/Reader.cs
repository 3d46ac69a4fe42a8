using System.Text.RegularExpressions;

namespace Sprites.Tests.Docs;

/// <summary>
/// Follows the blocks of a page as its reader would: runs the commands, pastes the snippets and compares the output.
/// What the page has its reader pack or download is taken from what the tests have packed and installed already.
/// </summary>
/// <param name="look">Is called while an app that the page starts is running.</param>
internal sealed partial class Reader(Func<RunningApp, Task> look)
{
    private readonly Folder home = NewHome();
    private string folder = "Sprites";
    private string output = "";

    public async Task Follow(Example block)
    {
        var lines = block.Code.TrimEnd().Split('\n');
        if (block.Language == "sh")
        {
            foreach (var line in lines)
                await Run(line.Split(' '));
        }
        else if (block.Language == "text")
        {
            // Sizes and counts change with the versions of the runtime and of the icon set.
            foreach (var line in lines)
                Assert.That(output, Does.Match(Number().Replace(Regex.Escape(line), @"\d[\d,]*")), block.ToString());
        }
        else
        {
            Paste(block);
        }
    }

    // This keeps the packages under test out of the user's own cache.
    private static Folder NewHome()
    {
        var home = new Folder("home");
        home.Write(
            "Directory.Build.props",
            $"""
            <Project><PropertyGroup>
              <NuGetAudit>false</NuGetAudit>
              <RestorePackagesPath>{Feed.Cache}</RestorePackagesPath>
              <RestoreFallbackFolders>{Feed.Fallback}</RestoreFallbackFolders>
            </PropertyGroup></Project>
            """
        );
        return home;
    }

    private async Task Run(string[] words)
    {
        switch (words)
        {
            case ["cd", var target]:
                folder = Path.Combine(folder, target);
                break;
            case ["cp", "-r", var source, var target]:
                var from = source
                    .Replace("../Sprites", Folder.Checkout)
                    .Replace("../downloads/node_modules", Npm.At(""));
                foreach (var file in Directory.GetFiles(from, "*", SearchOption.AllDirectories))
                    home.Write($"{folder}/{target}/{Path.GetRelativePath(from, file)}", File.ReadAllBytes(file));
                break;
            case ["npm", "install", var package, "--prefix", "../downloads"]:
                Assert.That(Manual.Text("tests/package.json"), Does.Contain($"\"{package.Replace("@", "\": \"")}\""));
                break;
            case ["dotnet", "pack", "Sprites.sln", "-o", var feed]:
                TakePackages(feed, "Sprites.MSBuild", "Sprites.AspNetCore");
                break;
            case ["dotnet", "run", "--project", "src/Sprites.IconPacker", "--", "lucide", "-o", var feed]:
                IconPackages.Reference("Lucide");
                TakePackages(feed, "Sprites.Icons.Lucide");
                break;
            case ["dotnet", "add", "package", _]:
                // NuGet would not choose the tests' version by itself, because it is a prerelease.
                Dotnet([.. words[1..], "--version", Feed.Version]);
                break;
            case ["dotnet", .. var arguments, "--urls", _]:
                using (var app = await RunningApp.Start(home.At(folder), arguments, "Production"))
                    await look(app);
                break;
            case ["dotnet", .. var arguments]:
                Dotnet(arguments);
                break;
            default:
                Assert.Fail("The test does not know this command: " + string.Join(' ', words));
                break;
        }
    }

    private void Dotnet(string[] arguments)
    {
        output = Command.Must(home.At(folder), "dotnet", arguments);
        Assert.That(output, Does.Not.Contain(": warning"));
    }

    private void TakePackages(string feed, params string[] ids)
    {
        foreach (var package in ids.Select(Feed.Package))
            home.Write($"{folder}/{feed}/{Path.GetFileName(package)}", File.ReadAllBytes(package));
    }

    /// <summary>Adds a snippet to the file that the sentence before it names.</summary>
    private void Paste(Example snippet)
    {
        var file = $"{folder}/{snippet.File}";
        var text = home.Text(file);
        var place = ClosingTag().Match(text) is { Success: true } tag ? tag.Index : text.Length;
        home.Write(file, text.Insert(place, "\n" + snippet.Code));
    }

    [GeneratedRegex(@"\d[\d,]*")]
    private static partial Regex Number();

    [GeneratedRegex("</Project>|</head>")]
    private static partial Regex ClosingTag();
}
