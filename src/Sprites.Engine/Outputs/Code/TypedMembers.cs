using System.Text.RegularExpressions;
using Sprites.Engine.Diagnostics;
using Sprites.Engine.Files;
using Sprites.Engine.Loading;
using Sprites.Engine.Model.Configuration;
using Sprites.Engine.Model.Images;
using Sprites.Engine.Model.Requests;
using Sprites.Engine.Model.Results;
using Sprites.Engine.Outputs.Classes;
using Sprites.Engine.Outputs.Manifests;
using Sprites.Engine.Text;

namespace Sprites.Engine.Outputs.Code;

/// <summary>The properties of a group's class.</summary>
internal static class TypedMembers
{
    public const string BodyStart = "\n        {\n";
    public const string BodyEnd = "        }\n";

    private const string InfoType = Project.InfoType;
    private const string MemberStart = $"            public static {InfoType} ";
    private const string NotOffered =
        "            [global::System.ComponentModel.EditorBrowsable("
        + "global::System.ComponentModel.EditorBrowsableState.Never)]\n";

    /// <param name="styles">The group.</param>
    /// <param name="project">Says which names are wanted.</param>
    /// <param name="inputs">Gives the sizes of unused images.</param>
    /// <param name="former">The code that a watched app was compiled with, or nothing.</param>
    public static List<string> Of(GroupStyles styles, Project project, InputFiles inputs, string former)
    {
        var members = Members(styles, project, former).Concat(UnusedMembers(styles, project, inputs)).ToList();
        if (SpareMembers.In(former) is [_, ..] spares)
            return AsFormerly(former, members, [.. spares]);
        if (former.Length > 0)
            return [.. members, .. FormerMembers(former, members)];
        return project.IsRelease || project.NamesOnly || project.HasPublicNames
            ? members
            : [.. members, SpareMembers.Of(styles)];
    }

    public static string Comment(string text) =>
        Markup.Escape(Markup.Legal(Accents.Compose(text))).ReplaceLineEndings(" ");

    private static IEnumerable<string> Members(GroupStyles styles, Project project, string former)
    {
        var urls = new Dictionary<string, string>();
        for (var i = 0; i < styles.Packed.Named.Count; i++)
        {
            var placed = styles.Packed.Named[i];
            var (sprite, style) = (placed.Sprite, styles.StyleOf(placed));
            if (styles.CodeNames[i] is not { } member)
                continue;

            var address =
                placed.VectorFiles.Count > 0
                    ? placed.VectorFiles[0].WebFile.Address
                    : (style.Vector ?? style.Rasters.FirstOrDefault())?.Address;
            var url = "";
            if (address is not null && !urls.TryGetValue(address.Place, out url))
                urls[address.Place] = url = address.PublicUrl ?? AsCompiled(address.AppUrl(project), former);
            url += placed.VectorFiles.Count > 0 ? "#" + Uri.EscapeDataString(sprite.Id) : "";
            yield return Member(styles, member, sprite, url, (style.PixelWidth, style.PixelHeight), project);
        }
    }

    /// <summary>An editor offers all names, and other projects may use any that is public.</summary>
    private static IEnumerable<string> UnusedMembers(GroupStyles styles, Project project, InputFiles inputs)
    {
        var group = styles.Group;
        var unused = group
            .Unused.Where(each => each.CodeName is not null && (project.NamesOnly || project.HasPublicNames))
            .ToList();
        var files = SpriteLoader.Load(
            group with
            {
                Sprites = unused.FindAll(each => each.SetIcon is null),
            },
            project,
            inputs,
            new Report()
        );
        var icons = unused
            .Where(each => each.SetIcon is not null)
            .Select(each => new Sprite(each, each.SetIcon!.Width, each.SetIcon.Height));
        return files
            .Where(sprite => sprite.Name == sprite.Request.Name)
            .Concat(icons)
            .Select(sprite =>
                Member(styles, sprite.Request.CodeName!, sprite, "", (sprite.Width, sprite.Height), project)
            );
    }

    private static string Member(
        GroupStyles styles,
        string member,
        Sprite sprite,
        string url,
        (double Width, double Height) size,
        Project project
    )
    {
        var (width, height) = (Numbers.Format(size.Width), Numbers.Format(size.Height));
        var (name, icon) = ($"{styles.Group.Name}/{sprite.Id}", sprite.Request.SetIcon);
        var title = sprite.Settings.Get(Settings.Title) is { } given ? Comment(given) + ": " : "";
        var source = icon is null ? project.Relative(sprite.Files[0].Path) : name;
        var classes = styles.Names.Classes(sprite.Name!, sprite.State);
        return $"            /// <summary>{title}{Comment(source)}, {width} by {height} pixels.</summary>\n"
            + (icon is { IsHidden: true } ? NotOffered : "")
            + $"{MemberStart}{member} {{ get {{ return new {InfoType}("
            + $"{Json.String(name)}, {Json.String(classes)}, {Json.String(url)}, {width}, {height}); }} }}\n";
    }

    /// <summary>A field cannot become a property under hot reload, so the class only gains what it never had.</summary>
    private static List<string> AsFormerly(string former, List<string> members, HashSet<string> names)
    {
        var start = former.IndexOf(BodyStart, StringComparison.Ordinal) + BodyStart.Length;
        var body = former[start..(former.IndexOf("\n" + BodyEnd, start, StringComparison.Ordinal) + 1)];
        names.UnionWith(body.Split('\n').Where(IsMember).Select(NameIn));
        return [body, .. members.Where(member => !names.Contains(NameIn(member)))];
    }

    private static bool IsMember(string line) => line.StartsWith(MemberStart, StringComparison.Ordinal);

    private static string NameIn(string code) =>
        code[(code.LastIndexOf(MemberStart, StringComparison.Ordinal) + MemberStart.Length)..].Split(' ', 2)[0];

    /// <summary>Hot reload crashes when a property that it has added goes away, so under it none does.</summary>
    private static List<string> FormerMembers(string former, List<string> members)
    {
        var current = members.Select(NameIn).ToHashSet();
        return
        [
            .. former
                .Split('\n')
                .Where(line => IsMember(line) && !current.Contains(NameIn(line)))
                .Select(line => $"            /// <summary>It is no longer in the sheet.</summary>\n{line}\n"),
        ];
    }

    // dotnet watch restarts an app whose code is not what was compiled. The copy at that URL is kept current.
    private static string AsCompiled(string url, string former)
    {
        if (former.Length == 0)
            return url;

        var hashed = Regex.Escape(Address.WithVersion(url.Split('?')[0], "<hash>")).Replace("<hash>", "[0-9a-f]{10}");
        return Regex.Match(former, $"(?<=\"){hashed}") is { Success: true } found ? found.Value : url;
    }
}
