using Sprites.Engine.Diagnostics;
using Sprites.Engine.Files;
using Sprites.Engine.Model.Requests;
using Sprites.Engine.Model.Results;
using Sprites.Engine.Outputs.Classes;
using Sprites.Engine.Outputs.Manifests;
using Sprites.Engine.Text;
using Sprites.Protocol;

namespace Sprites.Engine.Outputs.Code;

/// <summary>
/// The C# names of sprites, in syntax that every language version has. They are properties and not constants,
/// since hot reload can change the body of a property.
/// </summary>
internal static class TypedNames
{
    private const string InfoType = Project.InfoType;

    public static IEnumerable<OutputFile> Files(GroupStyles styles, Project project, InputFiles inputs)
    {
        if (!AreWanted(project) || !styles.Group.HasTypedNames)
            yield break;

        var name = $"{project.ClassName}.{styles.Group.Name}";
        var listPath = project.StatePath(StateLayout.Code, name + ".members.txt");
        var running = project.IsWatched ? GroupClass.Read(listPath) : null;
        var maker = new TypedMembers(styles, project, inputs, running);
        var members = maker.Make();
        var lends = LentNames.AreWanted(styles.Group, project);
        var start =
            $"        /// <summary>The sprites of the group {TypedMembers.Comment(styles.Group.Name)}.</summary>\n"
            + $"        public static class {styles.Group.CodeName}\n        {{\n";
        var end = (lends ? LentNames.FactoryCode : "") + "        }\n";
        yield return File(name + ".g.cs", [start, .. members.Body(styles.Group), end], "", project);

        if (lends)
        {
            var compiled = members.Names();
            var lacking = maker.UnusedProperties().Where(property => !compiled.Contains(property.Name));
            var lent = new LentNames(FullClassName(project), styles.Group.CodeName, [.. lacking]);
            var path = project.StatePath(StateLayout.Shared, styles.Group.Name + StateFiles.LentNamesEnding);
            yield return new OutputFile(path, OutputRole.Source, Content.Of(lent.Lines()), new Origin(project.File));
        }

        // No app is compiled from the names that an editor asks for.
        if (!project.NamesOnly)
            yield return new OutputFile(listPath, OutputRole.Source, members.Save(), new Origin(project.File));
    }

    /// <summary>Gives the file that declares the type of all names, if any group has typed names.</summary>
    public static OutputFile[] Shared(IEnumerable<OutputFile> files, Project project) =>
        files.Any(file => file.Role == OutputRole.Code) ? [SharedFile(project)] : [];

    private static OutputFile SharedFile(Project project)
    {
        // A library's classes may have the same names as the app's, so its sprites also say whose they are.
        var owner = project.IsLibrary
            ? $" + {Json.String(" sprites-of-" + SafeNames.ForClass(project["PackageId"]))}"
            : "";
        var code = $$"""
                    /// <summary>A sprite. As text, it is what a class attribute needs to show it.</summary>
                    public sealed class {{InfoType}}
                    {
                        internal {{InfoType}}(string name, string classes, string url, double width, double height)
                        {
                            Name = name;
                            Class = classes;
                            Url = url;
                            Width = width;
                            Height = height;
                        }

                        /// <summary>Its group and name, such as icons/home.</summary>
                        public string Name { get; private set; }

                        /// <summary>Its CSS class.</summary>
                        public string Class { get; private set; }

                        /// <summary>Its sheet or symbol, relative to the app's base or at its public URL.</summary>
                        public string Url { get; private set; }

                        /// <summary>In CSS pixels.</summary>
                        public double Width { get; private set; }

                        /// <summary>In CSS pixels.</summary>
                        public double Height { get; private set; }

                        /// <summary>Gives <see cref="ToString"/>.</summary>
                        /// <param name="sprite">The sprite.</param>
                        public static implicit operator string({{InfoType}} sprite)
                        {
                            return sprite == null ? null : sprite.ToString();
                        }

                        /// <summary>Its CSS class.</summary>
                        /// <returns>Text for a class attribute, or for the name of a sprite element.</returns>
                        public override string ToString() { return Class{{owner}}; }
                    }

            """;
        return File(
            project.ClassName + ".g.cs",
            [code],
            "    /// <summary>The sprites of this project, by group.</summary>\n",
            project
        );
    }

    public static bool AreWanted(Project project)
    {
        var name = project.ClassName;
        if (!project.IsCSharp || name.Equals("none", StringComparison.OrdinalIgnoreCase))
            return false;
        if (
            name.Length == 0
            || name == InfoType
            || char.IsDigit(name[0])
            || !name.All(letter => char.IsLetterOrDigit(letter) || letter == '_')
        )
        {
            throw Problems
                .BadSetting("SpriteClassName", name, "a C# name, or none")
                .Exception(new Origin(project.File) { Setting = "SpriteClassName" });
        }

        return true;
    }

    private static OutputFile File(string name, IEnumerable<string> members, string comment, Project project)
    {
        if (project["SpriteClassAccessibility"].ToLowerInvariant() is not ("" or "public" or "internal") and var other)
        {
            throw Problems
                .BadSetting("SpriteClassAccessibility", other, "public or internal")
                .Exception(new Origin(project.File) { Setting = "SpriteClassAccessibility" });
        }

        var access = project.HasPublicNames ? "public" : "internal";
        var namespaceName = string.Join('.', NamespaceParts(project));

        // The pragma silences two warnings: that a referenced project has a class of the same name (436), and that a
        // name is all in lower case (8981).
        var start =
            "// <auto-generated/>\n#pragma warning disable 436, 8981\n"
            + (namespaceName.Length == 0 ? "" : $"namespace {namespaceName}\n{{\n")
            + $"{comment}    {access} static partial class @{project.ClassName}\n    {{\n";
        var end = namespaceName.Length == 0 ? "    }\n" : "    }\n}\n";
        return new OutputFile(
            project.StatePath(StateLayout.Code, name),
            OutputRole.Code,
            Content.Of(members.Prepend(start).Append(end)),
            new Origin(project.File)
        );
    }

    private static string FullClassName(Project project) =>
        "global::" + string.Join('.', NamespaceParts(project).Append("@" + project.ClassName));

    private static IEnumerable<string> NamespaceParts(Project project) =>
        project["RootNamespace"].Split('.', StringSplitOptions.RemoveEmptyEntries).Select(Verbatim);

    private static string Verbatim(string part) =>
        (char.IsDigit(part[0]) ? "_" : "@")
        + string.Concat(part.TrimStart('@').Select(letter => char.IsLetterOrDigit(letter) ? letter : '_'));
}
