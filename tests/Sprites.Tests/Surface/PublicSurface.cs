using System.IO.Compression;
using System.Reflection;
using System.Text.RegularExpressions;
using Sprites.Engine.Model.Configuration;
using Sprites.Tests.Docs;

namespace Sprites.Tests.Surface;

/// <summary>What projects can depend on, one fact a line. Other tests hold the manual's tables to the code.</summary>
internal static class PublicSurface
{
    public static IEnumerable<string> All() =>
        SettingFacts()
            .Concat(Diagnostics().Select(code => "diagnostic " + code))
            .Concat(Tables("docs/settings.md", "Items", "Properties", "Targets"))
            .Concat(Tables("docs/templates.md", "Variables", "Group", "Sprite", "Sheet", "Animation"))
            .Concat(Tables("docs/templates.md", "Size", "Rule", "Filters"))
            .Concat(Manual.ManifestMembers().Select(name => "manifest " + name))
            .Concat(RuntimeMembers().Select(member => "api " + member))
            .Concat(ScriptMembers())
            .Distinct()
            .Order(StringComparer.Ordinal);

    public static IEnumerable<string> Diagnostics()
    {
        var engine = Regex.Matches(
            Manual.Text("src/Sprites.Engine/Diagnostics/Problems.cs"),
            @"(Error|Warning)\(\s*(\d{4})"
        );
        var task = Regex.Matches(
            Manual.Text("src/Sprites.MSBuild/TaskErrors.cs")
                + Manual.Text("src/Sprites.AspNetCore/Sprites.AspNetCore.targets"),
            @"(LogWarning\(\s*null,\s*"")?(SPR\d{4})"
        );
        return engine
            .Select(match => $"SPR{match.Groups[2]} {match.Groups[1].Value.ToLowerInvariant()}")
            .Concat(task.Select(match => match.Groups[2] + (match.Groups[1].Success ? " warning" : " error")));
    }

    private static IEnumerable<string> SettingFacts() =>
        Settings.All.SelectMany(setting =>
            setting
                .Allowed.Split("one of ")
                .Skip(1)
                .SelectMany(words => words.Split(", "))
                .Select(word => $"setting {setting.Name} takes {word}")
                .Append($"setting {setting.Name} = {setting.DefaultText ?? "(none)"}")
        );

    private static IEnumerable<string> Tables(string page, params string[] headings) =>
        from heading in headings
        from name in Manual.Names(page, heading)
        select $"{Path.GetFileNameWithoutExtension(page)} {heading.ToLowerInvariant()} {name}";

    private static IEnumerable<string> RuntimeMembers()
    {
        using var package = ZipFile.OpenRead(Feed.Package("Sprites.AspNetCore"));
        var bytes = new MemoryStream();
        package.GetEntry("lib/net10.0/Sprites.AspNetCore.dll").Open().CopyTo(bytes);
        var own = BindingFlags.Public | BindingFlags.Instance | BindingFlags.Static | BindingFlags.DeclaredOnly;
        return Assembly
            .Load(bytes.ToArray())
            .GetExportedTypes()
            .SelectMany(type => type.GetMembers(own), (type, member) => $"{type}: {member}")
            .Where(line => !line.Contains(" get_") && !line.Contains(" set_"))
            .Select(line => line.Replace("Microsoft.AspNetCore.Razor.TagHelpers.", "").Replace("System.", ""));
    }

    private static IEnumerable<string> ScriptMembers()
    {
        string[] scripts = ["sprites.js", "sprite-player.js"];
        const string Declared = @"(?m)^export \w+ (?<name>\w+)|^  (get )?(?!if|for|while)(?<name>\w+)\(.*\) \{$";
        return from script in scripts
               from match in Regex.Matches(Manual.Text("src/Sprites.AspNetCore/wwwroot/" + script), Declared)
               select $"{script} {match.Groups["name"]}";
    }
}
