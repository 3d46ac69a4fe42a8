using Sprites.Engine.Model.Requests;
using Sprites.Engine.Outputs.Manifests;

namespace Sprites.Engine.Outputs.Code;

/// <summary>The property that stands for one sprite in its group's class.</summary>
/// <param name="Name">Its name in C#.</param>
/// <param name="Sprite">The group and name of the sprite, such as icons/home.</param>
/// <param name="Classes">The CSS classes that show the sprite.</param>
/// <param name="Width">In CSS pixels, as a C# literal.</param>
/// <param name="Height">In CSS pixels, as a C# literal.</param>
/// <param name="Summary">Its documentation comment, escaped for XML.</param>
internal sealed record SpriteProperty(
    string Name,
    string Sprite,
    string Classes,
    string Width,
    string Height,
    string Summary
)
{
    public const string HiddenAttribute =
        "            [global::System.ComponentModel.EditorBrowsable("
        + "global::System.ComponentModel.EditorBrowsableState.Never)]\n";

    /// <summary>The URL of the file that holds the sprite, or empty if it is in none.</summary>
    public string FileUrl { get; init; } = "";

    /// <summary>Names the sprite within an SVG file. It is empty, or starts with '#'.</summary>
    public string Fragment { get; init; } = "";

    /// <summary>Whether editors are to leave it out of their completion lists.</summary>
    public bool IsHidden { get; init; }

    public string Code =>
        $"            /// <summary>{Summary}</summary>\n"
        + (IsHidden ? HiddenAttribute : "")
        + $"            public static {Project.InfoType} {Name} {{ get {{ return new {Project.InfoType}("
        + $"{Json.String(Sprite)}, {Json.String(Classes)}, {Json.String(FileUrl + Fragment)}, {Width}, {Height}); "
        + "} }\n";

    public static SpriteProperty FromFields(string[] fields) =>
        new(fields[0], fields[1], fields[2], fields[3], fields[4], fields[5])
        {
            FileUrl = fields[6],
            Fragment = fields[7],
            IsHidden = bool.Parse(fields[8]),
        };

    public string[] ToFields() => [Name, Sprite, Classes, Width, Height, Summary, FileUrl, Fragment, $"{IsHidden}"];
}
