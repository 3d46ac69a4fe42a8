using Sprites.Engine.Model.Configuration;

namespace Sprites.Engine.Model.Images;

/// <summary>Makes a sprite a frame of the named animation. It has a duration only if its file states one.</summary>
internal sealed record Frame(string Animation, double? Milliseconds);

/// <summary>
/// One step of an animation: move by X and Y pixels, then show the frame of this number for this long.
/// </summary>
internal sealed record Keyframe(int Frame, double Milliseconds, double X = 0, double Y = 0);

/// <summary>An order in which to play frames. The default one has no name, and plays each frame once.</summary>
internal sealed record Sequence(string? Name, IReadOnlyList<Keyframe> Keyframes);

/// <summary>Frames of equal size. Without a number of runs, it goes on for ever.</summary>
internal sealed record Animation(
    IReadOnlyList<Sprite> Frames,
    IReadOnlyList<Sequence> Sequences,
    int? Runs,
    Direction Direction
);
