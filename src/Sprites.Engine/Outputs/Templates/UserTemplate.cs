using Sprites.Engine.Diagnostics;
using Sprites.Engine.Files;
using Sprites.Engine.Model.Configuration;
using Sprites.Engine.Model.Requests;
using Sprites.Engine.Templating;
using Sprites.Engine.Text;

namespace Sprites.Engine.Outputs.Templates;

/// <summary>A template file of the project. A fragment runs once for each sprite.</summary>
internal sealed record UserTemplate(string Path, bool IsFragment)
{
    private const string Extension = ".liquid";

    public static IEnumerable<UserTemplate> Of(SettingValues settings, Project project)
    {
        var whole = Listed(Settings.Templates, isFragment: false);
        return [.. whole, .. Listed(Settings.FragmentTemplates, isFragment: true)];

        IEnumerable<UserTemplate> Listed(Setting<string?[]> setting, bool isFragment) =>
            (settings.Get(setting) ?? []).Select(path => new UserTemplate(project.FullPath(path!), isFragment));
    }

    /// <summary>names.txt.liquid gives names.txt. With [name] in it, several groups can share a template.</summary>
    public string OutputName(string group)
    {
        var file = System.IO.Path.GetFileName(Path);
        var name = file.EndsWith(Extension, StringComparison.OrdinalIgnoreCase)
            ? file[..^Extension.Length].Replace("[name]", group)
            : "";
        return SafeNames.IsFileName(name)
            ? name
            : throw Problems.BadSetting("Templates", file, "the name of its output and then .liquid").Exception();
    }

    public string Render(TemplateData data, InputFiles inputs)
    {
        var template = Liquid.OfFile(Path, inputs.ReadText(Path));
        return IsFragment ? data.RenderEach(template) : data.Render(template);
    }
}
