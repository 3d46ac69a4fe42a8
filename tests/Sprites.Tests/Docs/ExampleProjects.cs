using System.Text.RegularExpressions;
using System.Xml.Linq;
using Sprites.Engine.Collecting;
using Sprites.Engine.Files;

namespace Sprites.Tests.Docs;

/// <summary>Makes projects of the manual's examples, with made-up files for what they name.</summary>
internal static partial class ExampleProjects
{
    private static readonly string[] Stems = ["home", "search", "star"];

    public static IEnumerable<XElement> Elements(Example xml) =>
        XElement.Parse($"<Project>{xml.Code}</Project>").Elements();

    public static List<XElement> Items(Example xml) =>
        [
            .. Elements(xml)
                .DescendantsAndSelf()
                .Where(element =>
                    element.Name.LocalName
                        is "SpriteImage"
                            or "SpriteImageList"
                            or "SpriteIconSet"
                            or "SpriteGroup"
                            or "SpriteStylesheet"
                ),
        ];

    public static IEnumerable<(string Name, string Value)> Metadata(XElement item) =>
        item.Attributes()
            .Select(attribute => (Name: attribute.Name.LocalName, attribute.Value))
            .Concat(item.Elements().Select(child => (Name: child.Name.LocalName, child.Value)))
            .Where(pair => pair.Name is not ("Include" or "Update"));

    /// <summary>The project example that a later example of the same page goes with.</summary>
    public static Example XmlBefore(Example example) =>
        Manual.Examples("xml").Last(xml => xml.Page == example.Page && xml.Line < example.Line);

    public static Site SiteOf(Example xml)
    {
        var site = new Site();
        var items = Items(xml);
        WriteInputs(site, xml);

        // A project that has the package of a set needs no item for the set, only one for its group.
        if (items.Exists(item => item.Name == "SpriteGroup" && (string)item.Attribute("Include") == "bi"))
        {
            site.Write("bi/icons.json", File.ReadAllBytes(Npm.At("@iconify-json/bi/icons.json")));
            site.Write("Views/Index.html", "<i class='bi bi-bell'></i>");
            site.Item("SpriteIconSet", "bi/icons.json");
        }

        foreach (var item in items)
        {
            // The engine lets the later of two items for a file count, so an update repeats what it adds to.
            var updated = (string)item.Attribute("Update");
            var earlier = items.Where(other =>
                updated is not null && Glob.IsMatch((string)other.Attribute("Include") ?? "", updated)
            );
            var metadata = earlier.Append(item).SelectMany(Metadata).Select(pair => $"{pair.Name}={pair.Value}");
            foreach (var spec in ((string)item.Attribute("Include") ?? updated ?? ":defaults").Split(';'))
                site.Item(item.Name.LocalName, spec, [.. metadata]);
        }

        return site;
    }

    public static void WriteInputs(Folder folder, Example xml)
    {
        foreach (var file in Manual.Examples("text", "liquid", "scss").Where(file => XmlOwns(xml, file)))
            folder.Write(file.File, file.Code);

        var includes = Items(xml)
            .Where(item => item.Name != "SpriteGroup")
            .SelectMany(item => ((string)item.Attribute("Include"))?.Split(';') ?? []);
        foreach (var include in includes)
            MakeUp(folder, include);
    }

    /// <summary>Writes a stylesheet below wwwroot, and the images that it names.</summary>
    public static void WriteStylesheet(Folder folder, string path, string css)
    {
        folder.Write(path, css);
        foreach (var url in Url().Matches(css).Select(match => match.Groups[1].Value))
        {
            var image = url.StartsWith('/') ? "wwwroot" + url : $"{Path.GetDirectoryName(path)}/{url}";
            if (!folder.Has(image))
                MakeUp(folder, image);
        }
    }

    public static void MakeUp(Folder folder, string pattern)
    {
        string[] depths = pattern.Contains("**/") ? ["", "arrows/"] : [""];
        var paths = depths.SelectMany(depth => Stems.Select(stem => pattern.Replace("**/", depth).Replace("*", stem)));
        foreach (var (seed, path) in paths.Distinct().Index())
            MakeUp(folder, path, seed);
    }

    private static bool XmlOwns(Example xml, Example file) =>
        file.Page == xml.Page && file.Line > xml.Line && file.File.Length > 0 && XmlBefore(file) == xml;

    private static void MakeUp(Folder folder, string path, int seed)
    {
        switch (Path.GetExtension(path))
        {
            case ".svg":
                folder.Write(
                    path,
                    $"""
                    <svg xmlns="http://www.w3.org/2000/svg" width="16" height="16">
                      <path d="M2 2h{8 + seed}v9z" fill="gold" stroke="#26304a" stroke-width="2"/>
                    </svg>
                    """
                );
                break;
            case ".json":
                folder.Write(path, File.ReadAllBytes(Npm.At("@iconify-json/lucide/icons.json")));
                folder.Write("wwwroot/js/icons.js", "// lucide/house");
                break;
            case ".gif":
                folder.Write(path, ImageFiles.Gif((Picture.Marked(1, 8), 5), (Picture.Marked(2, 8), 10)));
                break;
            case ".psd":
                var documents = new Folder();
                Npm.Node(documents.Root, "../Sprites.Tests/Photoshop/write-psd.js");
                folder.Write(path, documents.Bytes("rle.psd"));
                break;
            case ".css":
                WriteStylesheet(folder, path, ".a { background: url(a.png) } .b { background: url(b.png) }");
                folder.Write("Views/Index.html", "<p class='a b'>");
                break;
            case ".txt":
                foreach (var entry in folder.Text(path).Split('\n').Select(ImageLists.Entry).Where(line => line != ""))
                    MakeUp(folder, $"{Path.GetDirectoryName(path)}/{entry}");
                break;
            default:
                folder.Write(path, Picture.Marked(seed));
                break;
        }
    }

    [GeneratedRegex("""url\(["']?([^"'?)]+)""")]
    private static partial Regex Url();
}
