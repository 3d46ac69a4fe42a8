using Sprites.Engine.Model.Configuration;

namespace Sprites.Engine.Model.Images;

/// <summary>A sprite's part in an animation. Without a duration of its own, it has the animation's.</summary>
internal sealed record Frame(string Animation, double? Milliseconds);

/// <summary>Shows the frame of that number for so long, after moving by so many pixels.</summary>
internal sealed record Keyframe(int Frame, double Milliseconds, double X = 0, double Y = 0);

/// <summary>An order of frames. The one without a name has each frame once.</summary>
internal sealed record Sequence(string? Name, IReadOnlyList<Keyframe> Keyframes);

/// <summary>Frames of equal size. Without a number of runs, it goes on for ever.</summary>
internal sealed record Animation(
    IReadOnlyList<Sprite> Frames,
    IReadOnlyList<Sequence> Sequences,
    int? Runs,
    Direction Direction
);
