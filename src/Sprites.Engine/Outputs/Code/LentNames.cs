using Sprites.Engine.Model.Groups;
using Sprites.Engine.Model.Requests;
using Sprites.Protocol;

namespace Sprites.Engine.Outputs.Code;

/// <summary>
/// The typed names of a large set that a library does not use itself. Compiling them all would take a minute, so the
/// library only lists them, and each project that references it compiles those it uses (<see cref="BorrowedNames"/>).
/// </summary>
/// <param name="Owner">The full name of the library's class of typed names.</param>
/// <param name="GroupClass">The class within it that stands for the set.</param>
/// <param name="Properties">The properties that the class lacks.</param>
internal sealed record LentNames(string Owner, string GroupClass, List<SpriteProperty> Properties)
{
    // No sprite can have this name, since typed names do not start with a small letter.
    public const string Factory = "describe";

    /// <summary>Lets other projects make a sprite's description, whose constructor is internal.</summary>
    public const string FactoryCode =
        "            /// <summary>For generated code only.</summary>\n"
        + SpriteProperty.HiddenAttribute
        + $"            public static {Project.InfoType} {Factory}(string name, string classes, double width, "
        + $"double height) {{ return new {Project.InfoType}(name, classes, \"\", width, height); }}\n";

    /// <summary>An editor offers all names, and a library that asks for public ones gets them all.</summary>
    public static bool AreWanted(Group group, Project project) =>
        project is { IsLibrary: true, NamesOnly: false }
        && project["HasExtensionProperties"] == "true"
        && project["SpriteClassAccessibility"].Length == 0
        && group.Unused.Count > SpareField.MostNames;

    public static LentNames? Parse(string text) =>
        Records.Parse(text) is [[var owner, var groupClass], .. var properties]
            ? new(owner, groupClass, properties.ConvertAll(SpriteProperty.FromFields))
            : null;

    public IEnumerable<string> Lines() =>
        Properties.Select(property => Records.Line(property.ToFields())).Prepend(Records.Line(Owner, GroupClass));
}
