using System.Text;
using Sprites.Engine.Css.Syntax;
using Sprites.Engine.Diagnostics;
using Sprites.Engine.Groups;
using Sprites.Engine.Requests;
using Sprites.Engine.Sheets;
using Sprites.Engine.Storage;
using Sprites.Protocol;

namespace Sprites.Engine.Outputs;

/// <summary>Makes all files of a bundle.</summary>
internal static class Renderer
{
    public static List<OutputFile> Render(Bundle bundle, List<PackedGroup> groups, Project project, InputFiles inputs, Report report)
    {
        var files = groups.SelectMany(group => group.Sheets).Select(sheet => sheet.File).ToList();
        var css = new StringBuilder();
        foreach (var group in groups)
        {
            var units = new Units(group.Group.Settings);
            foreach (var (sprite, x, y, _, sheets) in group.Named)
            {
                css.Append('.').Append(CssText.Identifier($"{group.Group.Name}-{sprite.Name}"))
                    .Append($"{{display:inline-block;width:{units.Write(sprite.Width)};height:{units.Write(sprite.Height)};")
                    .Append($"background:{CssText.Url(sheets[0].Address.UrlFrom(project.OutputFolder))} {units.Write(-x)} {units.Write(-y)} no-repeat}}\n");
            }
        }

        if (css.Length > 0)
        {
            var path = Path.Combine(project.OutputFolder, bundle.Name + ".css");
            files.Add(new OutputFile(path, OutputRole.Asset, Encoding.UTF8.GetBytes(css.ToString()), groups[0].Group.Origin));
        }

        return files;
    }
}
