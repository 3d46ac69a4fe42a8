using System.Text;
using Sprites.Engine.Model.Groups;
using Sprites.Engine.Model.Requests;
using Sprites.Engine.Outputs.Classes;
using Sprites.Engine.Outputs.Manifests;

namespace Sprites.Engine.Outputs.Code;

/// <summary>
/// The typed name of a sprite that pruning dropped, in a Debug build. Hot reload compiles an edit before we see it, and
/// in WebAssembly it crashes on an added property, so every name must be there from the start. Fields that are filled
/// from a table cost the compiler a fifth of what properties do.
/// </summary>
internal sealed record SpareField(string Name, string Id, string Classes)
{
    // More names than this would slow a cold build more than 2,000 SVG files do.
    public const int MostNames = 6000;

    public static List<SpareField> For(GroupStyles styles)
    {
        if (styles.Group.Unused.Count > MostNames)
            return [];

        return
        [
            .. from sprite in styles.Group.Unused
            where sprite.CodeName is not null
            select new SpareField(sprite.CodeName!, sprite.Id, styles.Names.Classes(sprite.Name!, sprite.State)),
        ];
    }

    /// <summary>The fields, and the static constructor that fills them.</summary>
    public static string Code(List<SpareField> spares, Group group)
    {
        var fields = new StringBuilder();
        var table = new StringBuilder();
        foreach (var (name, id, classes) in spares)
        {
            // Each field is declared by itself. With many in one declaration, the analyzers take minutes.
            fields.Append("            public static " + Project.InfoType + " ").Append(name).Append(";\n");
            table.Append(name).Append('\t').Append(id).Append('\t').Append(classes).Append('\n');
        }

        var type = group.CodeName;
        var prefix = Json.String(group.Name + "/");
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
                                    var info = new {{Project.InfoType}}({{prefix}} + parts[1], parts[2], "", 0, 0);
                                    typeof({{type}}).GetField(parts[0]).SetValue(null, info);
                                }
                            }

                """.ReplaceLineEndings("\n");
    }
}
