using System.Text;

namespace Sprites.Tests.Support;

/// <summary>A temporary folder outside the checkout.</summary>
internal class Folder
{
    private static readonly string Parent = Directory.CreateTempSubdirectory("sprites-tests-").FullName;
    private static int count;

    public Folder(string name = "site")
    {
        Root = Directory.CreateDirectory(Path.Combine(Parent, $"{Interlocked.Increment(ref count)}", name)).FullName;
    }

    public static string Checkout { get; } = FindCheckout();

    public string Root { get; }

    public static void DeleteAll()
    {
        if (Environment.GetEnvironmentVariable("KEEP_TEST_FOLDERS") is null)
            Directory.Delete(Parent, recursive: true);
    }

    public string At(string path) => Path.GetFullPath(Path.Combine(Root, path));

    public bool Has(string path) => File.Exists(At(path));

    public string Text(string path) => File.ReadAllText(At(path));

    public byte[] Bytes(string path) => File.ReadAllBytes(At(path));

    public void Write(string path, string text) => Write(path, Encoding.UTF8.GetBytes(text));

    public void Write(string path, Picture picture) => Write(path, picture.Png());

    public void Write(string path, byte[] content)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(At(path)));
        File.WriteAllBytes(At(path), content);
    }

    public void Delete(string path)
    {
        if (Directory.Exists(At(path)))
            Directory.Delete(At(path), recursive: true);
        else
            File.Delete(At(path));
    }

    /// <summary>The files below a folder, relative to it.</summary>
    public string[] Files(string folder) =>
        !Directory.Exists(At(folder))
            ? []
            :
            [
                .. Directory
                    .GetFiles(At(folder), "*", SearchOption.AllDirectories)
                    .Select(file => Path.GetRelativePath(At(folder), file).Replace('\\', '/'))
                    .Order(StringComparer.Ordinal),
            ];

    /// <summary>The files in the output folder, without our list of them.</summary>
    public string[] Outputs() => [.. Files("wwwroot/sprites").Where(file => file != ".sprites-files")];

    /// <summary>The files' times. An empty folder fails the test, as it would always seem unchanged.</summary>
    public Dictionary<string, DateTime> Times(string folder)
    {
        Assert.That(Files(folder), Is.Not.Empty, folder);
        return Files(folder).ToDictionary(file => file, file => File.GetLastWriteTimeUtc(At($"{folder}/{file}")));
    }

    private static string FindCheckout()
    {
        var folder = AppContext.BaseDirectory;
        while (!File.Exists(Path.Combine(folder, "Sprites.sln")))
            folder = Path.GetDirectoryName(folder);
        return folder;
    }
}
