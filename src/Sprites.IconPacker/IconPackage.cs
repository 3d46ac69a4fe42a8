using System.Text.Json;
using System.Text.Json.Nodes;
using System.Xml.Linq;
using Sprites.Engine.Iconify;
using Sprites.Engine.Text;

namespace Sprites.IconPacker;

/// <summary>The files of the package Sprites.Icons.Set.</summary>
internal sealed class IconPackage
{
    private static readonly XNamespace NuGet = "http://schemas.microsoft.com/packaging/2013/05/nuspec.xsd";

    private readonly string path;
    private readonly IconSet set;
    private readonly SetInfo info;
    private readonly string? licenceFile;

    public IconPackage(string path, string? licenceFile)
    {
        this.path = path;
        set = IconSet.Read(path, File.ReadAllBytes(path));
        info = SetInfo.Find(set, path, file => File.Exists(file) ? File.ReadAllBytes(file) : null)
            is { Licence: not null } found
            ? found
            : throw new InvalidDataException($"'{path}' names no licence. Put the set's info.json beside it.");
        this.licenceFile = licenceFile ?? LicenceBesideSet();
    }

    public required string SpritesVersion { get; init; }

    public string? GivenVersion { get; init; }

    public string Id => "Sprites.Icons." + Identifiers.Pascal(set.Prefix);

    public string Version => GivenVersion ?? VersionOnNpm() ?? "1.0.0";

    private string Name => info["name"] ?? set.Prefix;

    /// <summary>Writes the package's files below a folder, and returns the path of the nuspec.</summary>
    public string Write(string work)
    {
        var folder = Path.Combine(work, "content");
        var item = new XElement(
            "SpriteIconSet",
            new XAttribute("Include", "$(MSBuildThisFileDirectory)../icons/icons.json"),
            new XAttribute("Visible", "false")
        );

        // The item is in build and not in buildTransitive, or a test project that references the app would get a sheet
        // too. Sprites itself hands a library's sets on to the app.
        Add($"build/{Id}.props", new XElement("Project", new XElement("ItemGroup", item)).ToString());
        Add(
            "LICENSE.txt",
            $"{info.Notice(set.Prefix)}\n\n{(licenceFile is null ? "" : File.ReadAllText(licenceFile))}".Trim() + "\n"
        );
        Add("README.md", PackageReadme.Of(Id, set, info));
        Add("icons/icons.json", File.ReadAllText(path));
        if (set.Info is null)
            Add("icons/" + SetInfo.FileName, File.ReadAllText(Beside(SetInfo.FileName)));

        var nuspec = Path.Combine(folder, Id + ".nuspec");
        Nuspec().Save(nuspec);
        return nuspec;

        void Add(string name, string text)
        {
            Directory.CreateDirectory(Path.GetDirectoryName(Path.Combine(folder, name))!);
            File.WriteAllText(Path.Combine(folder, name), text);
        }
    }

    private static XElement Element(string name, params object[] content) => new(NuGet + name, content);

    private XElement Nuspec()
    {
        var dependency = Element(
            "dependency",
            new XAttribute("id", "Sprites.AspNetCore"),
            new XAttribute("version", SpritesVersion)
        );
        var description =
            $"The {set.Icons.Count(icon => !icon.IsHidden):N0} icons of {Name} by name, as in "
            + $"<sprite name=\"{set.Prefix}/name\" />. Only those that an app uses are published. "
            + info.Notice(set.Prefix);
        return Element(
            "package",
            Element(
                "metadata",
                Element("id", Id),
                Element("version", Version),
                Element("authors", Markup.Legal(info.Author ?? Name)),
                Element("description", Markup.Legal(description)),
                Element("license", new XAttribute("type", "file"), "LICENSE.txt"),
                Element("readme", "README.md"),
                Element("tags", $"sprites icons svg {set.Prefix}"),
                Element("dependencies", dependency)
            )
        );
    }

    private string? LicenceBesideSet()
    {
        var anyCase = new EnumerationOptions { MatchCasing = MatchCasing.CaseInsensitive };
        return Directory.GetFiles(Beside(""), "licen?e*", anyCase).Order(StringComparer.Ordinal).FirstOrDefault();
    }

    private string? VersionOnNpm()
    {
        try
        {
            var file = Beside("package.json");
            return File.Exists(file) && JsonNode.Parse(File.ReadAllText(file)) is JsonObject package
                ? package["version"]?.ToString()
                : null;
        }
        catch (JsonException error)
        {
            throw new InvalidDataException($"The set's package.json is damaged. Give --version. {error.Message}");
        }
    }

    private string Beside(string name) => Path.Combine(Path.GetDirectoryName(path)!, name);
}
