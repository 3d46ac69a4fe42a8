namespace Sprites.Engine.Model.Groups;

/// <summary>Images of one size that are to share a view file.</summary>
/// <param name="Group">Gives the file its name and its settings. It has no sprites.</param>
/// <param name="Suffix">Follows the group's name, as ".16x16" does.</param>
/// <param name="Images">All of one density.</param>
/// <param name="IsOptional">True if a filter chose them. A damaged image is then left out without an error.</param>
internal sealed record ViewFileRequest(Group Group, string Suffix, IReadOnlyList<ImageSource> Images, bool IsOptional)
{
    public string Name => Group.Name + Suffix;

    public string KeyOf(string path) => $"view:{Name}|{path}";
}
