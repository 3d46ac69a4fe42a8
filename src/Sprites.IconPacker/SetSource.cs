using System.Formats.Tar;
using System.IO.Compression;
using System.Text.RegularExpressions;

namespace Sprites.IconPacker;

/// <summary>Finds a set's JSON file on the disk, or has npm fetch it.</summary>
internal static partial class SetSource
{
    private const string FileName = "icons.json";

    public static string Find(string set, string work)
    {
        if (Path.Exists(set))
            return Path.GetFullPath(Directory.Exists(set) ? Path.Combine(set, FileName) : set);
        if (!Name().IsMatch(set))
            throw new FileNotFoundException($"'{set}' is neither a file, a folder nor the name of a set.");

        // On Windows npm is a batch file, which finds its own folder only if the shell has looked it up.
        string[] command = [.. OperatingSystem.IsWindows() ? ["cmd", "/c"] : Array.Empty<string>(), "npm", "pack"];
        Programs.Run(
            work,
            command[0],
            [.. command[1..], "--ignore-scripts", "--loglevel=error", "@iconify-json/" + set]
        );

        using var archive = new GZipStream(
            File.OpenRead(Directory.GetFiles(work, "*.tgz")[0]),
            CompressionMode.Decompress
        );
        TarFile.ExtractToDirectory(archive, work, overwriteFiles: false);
        return Path.Combine(work, "package", FileName);
    }

    [GeneratedRegex(@"^[a-z0-9][a-z0-9-]*(@[\w.-]+)?$")]
    private static partial Regex Name();
}
