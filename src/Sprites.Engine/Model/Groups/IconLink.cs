using Sprites.Engine.Diagnostics;

namespace Sprites.Engine.Model.Groups;

/// <summary>
/// A place in the source that insists on linking an icon from its group's file: an SVG use element, or the mode Linked.
/// </summary>
/// <param name="Name">The icon's name, or null if code supplies it.</param>
/// <param name="Origin">The file and line.</param>
internal sealed record IconLink(string? Name, Origin Origin);
