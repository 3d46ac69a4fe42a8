using Sprites.Engine.Diagnostics;

namespace Sprites.Engine.Model.Groups;

/// <summary>A place where the project's source has a use of a group's file, whatever the icon needs.</summary>
/// <param name="Name">Of the icon, or null if code supplies it.</param>
/// <param name="Origin">The place.</param>
internal sealed record Linking(string? Name, Origin Origin);
