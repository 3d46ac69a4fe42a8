using System.Text;
using Sprites.Engine.Model.Requests;
using Sprites.Engine.Outputs.Classes;
using Sprites.Engine.Outputs.Manifests;

namespace Sprites.Engine.Outputs.Code;

/// <summary>
/// The names that pruning dropped, for a Debug build. Hot reload compiles an edit before we see it, and in WebAssembly
/// crashes on an added property, so all names must be there from the start. As fields that a table fills, 15,000 of
/// them cost the compiler less than 2,000 properties.
/// </summary>
internal static class SpareMembers
{
    private const string Start = "            public static " + Project.InfoType + "\n";
    private const string Indent = "                ";

    public static string Of(GroupStyles styles)
    {
        var (fields, table) = (new StringBuilder(), new StringBuilder());
        foreach (var sprite in styles.Group.Unused.Where(each => each.CodeName is not null))
        {
            fields.Append(fields.Length == 0 ? Indent : ", ").Append(sprite.CodeName);
            table.Append(sprite.CodeName).Append('\t').Append(sprite.Id).Append('\t');
            table.Append(styles.Names.Classes(sprite.Name!, sprite.State)).Append('\n');
        }

        var (type, group) = (styles.Group.CodeName, Json.String(styles.Group.Name + "/"));
        return fields.Length == 0
            ? ""
            : $$"""
                #pragma warning disable 649, 1591
                {{Start}}{{fields}};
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
        code.Split(Start) is [_, var rest] ? rest[Indent.Length..rest.IndexOf(';')].Split(", ") : [];
}
