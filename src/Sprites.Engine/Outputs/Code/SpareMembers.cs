using System.Text;
using Sprites.Engine.Model.Requests;
using Sprites.Engine.Outputs.Classes;
using Sprites.Engine.Outputs.Manifests;

namespace Sprites.Engine.Outputs.Code;

/// <summary>
/// The names that pruning dropped, for a Debug build. Hot reload compiles an edit before we see it, and in WebAssembly
/// crashes on an added property, so all names must be there from the start. They are fields that a table
/// fills, which cost the compiler a fifth of what properties do.
/// </summary>
internal static class SpareMembers
{
    // One declaration each: with many fields in one, the analyzers take minutes. The order of the
    // modifiers tells these lines from those of properties.
    private const string Start = "            static public " + Project.InfoType + " ";

    // More would cost a cold build more than 2,000 SVG files do.
    private const int MostNames = 6000;

    public static string Of(GroupStyles styles)
    {
        if (styles.Group.Unused.Count > MostNames)
            return "";

        var (fields, table) = (new StringBuilder(), new StringBuilder());
        foreach (var sprite in styles.Group.Unused.Where(each => each.CodeName is not null))
        {
            fields.Append(Start).Append(sprite.CodeName).Append(";\n");
            table.Append(sprite.CodeName).Append('\t').Append(sprite.Id).Append('\t');
            table.Append(styles.Names.Classes(sprite.Name!, sprite.State)).Append('\n');
        }

        var (type, group) = (styles.Group.CodeName, Json.String(styles.Group.Name + "/"));
        return fields.Length == 0
            ? ""
            : $$"""
                #pragma warning disable 649, 1591
                {{fields}}
                            static {{type}}()
                            {
                                foreach (var line in {{Json.String(table.ToString(0, table.Length - 1))}}.Split('\n'))
                                {
                                    var parts = line.Split('\t');
                                    var info = new {{Project.InfoType}}({{group}} + parts[1], parts[2], "", 0, 0);
                                    typeof({{type}}).GetField(parts[0]).SetValue(null, info);
                                }
                            }

                """.ReplaceLineEndings("\n");
    }

    /// <summary>The names of such fields in code that we wrote.</summary>
    public static string[] In(string code) =>
        [
            .. code.Split('\n')
                .Where(line => line.StartsWith(Start, StringComparison.Ordinal))
                .Select(line => line[Start.Length..^1]),
        ];
}
