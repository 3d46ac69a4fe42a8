using System.ComponentModel;
using System.Reflection;
using Sprites.Engine.Diagnostics;
using Sprites.IconPacker;

const string Usage = """
    Usage: dotnet run --project src/Sprites.IconPacker -- <set> -o <feed> [options]

      <set>                 A name such as lucide or bi@1.2.7, which npm fetches as @iconify-json/<set>;
                            or a set's folder or JSON file
      --licence <file>      The full text of the set's licence, to go into the package
      --version <version>   Of the package. The default is that of the set's package.json
      --sprites <version>   The lowest Sprites.AspNetCore that it works with
    """;

var options = new Dictionary<string, string>();
for (var i = 1; i + 1 < args.Length; i += 2)
    options[args[i]] = args[i + 1];
if (
    args.Length % 2 == 0
    || !options.TryGetValue("-o", out var feed)
    || options.Keys.Except(["-o", "--licence", "--version", "--sprites"]).Any()
)
{
    Console.Error.WriteLine(Usage);
    return 2;
}

var work = Directory.CreateTempSubdirectory("sprites-icons-").FullName;
try
{
    var ours = typeof(IconPackage).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!;
    var package = new IconPackage(SetSource.Find(args[0], work), options.GetValueOrDefault("--licence"))
    {
        GivenVersion = options.GetValueOrDefault("--version"),
        SpritesVersion = options.GetValueOrDefault("--sprites", ours.InformationalVersion),
    };
    Programs.Run(work, "dotnet", "pack", package.Write(work), "-o", Path.GetFullPath(feed));
    Console.WriteLine($"Packed {package.Id} {package.Version} into {feed}.");
    return 0;
}
catch (ProblemException error)
{
    Console.Error.WriteLine($"{error.Origin?.File}({error.Origin?.Line}): error {error.Problem.Code}: {error.Message}");
    return 1;
}
catch (Exception error)
    when (error is IOException or UnauthorizedAccessException or InvalidDataException or Win32Exception)
{
    Console.Error.WriteLine($"error: {error.Message}");
    return 1;
}
finally
{
    Directory.Delete(work, recursive: true);
}
