using Sprites.Engine.Diagnostics;
using Sprites.Engine.Model.Configuration;
using Sprites.Engine.Model.Images;
using Sprites.Engine.Text;

namespace Sprites.Engine.Loading;

/// <summary>Makes animations of frames. Each becomes one more sprite, which looks like its first frame.</summary>
internal static class Animator
{
    /// <param name="sprites">All sprites of a group, whether they are frames or not.</param>
    /// <param name="refresh">Updates what follows from a sprite's pixels, after a frame has been padded.</param>
    /// <param name="report">Takes the errors.</param>
    public static List<Sprite> Assemble(List<Sprite> sprites, Func<Sprite, Sprite> refresh, Report report)
    {
        var result = new List<Sprite>(sprites);
        foreach (
            var members in sprites
                .Index()
                .Where(each => each.Item.Frame is not null)
                .GroupBy(each => each.Item.Frame!.Animation)
        )
        {
            // The sort is stable, so frames that come from one file keep their order.
            var places = members
                .OrderBy(each => each.Item.Request.Name!, NaturalOrder.Instance)
                .Select(each => each.Index)
                .ToList();
            report.Try(sprites[places[0]].Request.Origin, () =>
            {
                var frames = InEqualCells(places.ConvertAll(place => sprites[place]), members.Key, refresh);
                foreach (var (place, frame) in places.Zip(frames))
                    result[place] = frame;
                result.Add(
                    frames[0] with
                    {
                        Name = members.Key,
                        Frame = null,
                        Layer = null,
                        Animation = Animate(frames, members.Key),
                    }
                );
                return result;
            });
        }

        return result;
    }

    /// <summary>Pads all frames to the size of the largest.</summary>
    private static List<Sprite> InEqualCells(List<Sprite> frames, string name, Func<Sprite, Sprite> refresh)
    {
        var (width, height) = (frames.Max(frame => frame.Width), frames.Max(frame => frame.Height));
        return frames.ConvertAll(frame =>
            frame.Width == width && frame.Height == height ? frame
            : frame.Bitmaps.Count == 0
                ? throw Problems.BadAnimation(name, "has SVG frames of different sizes. Give them one Size").Exception()
            : refresh(frame with { Width = width, Height = height, Bitmaps = [.. frame.Bitmaps.Select(Pad)] })
        );

        Bitmap Pad(Bitmap bitmap) =>
            bitmap with
            {
                Pixels = bitmap.Pixels.Window(
                    0,
                    0,
                    Numbers.Ceiling(width * bitmap.Density),
                    Numbers.Ceiling(height * bitmap.Density)
                ),
            };
    }

    private static Animation Animate(List<Sprite> frames, string name)
    {
        var keyframes = frames
            .Select(
                (frame, i) =>
                    new Keyframe(
                        i,
                        (frame.Settings.Has(Settings.FrameDuration) ? null : frame.Frame!.Milliseconds)
                            ?? frame.Settings.Get(Settings.FrameDuration)
                    )
            )
            .ToList();
        var scripts = (Of(Settings.Script) ?? [])
            .DistinctBy(script => script.Name)
            .Select(script => new Sequence(script.Name, [.. script.Steps.SelectMany(step => Keyframes(step, script))]));
        return new Animation(
            frames,
            [new Sequence(null, keyframes), .. scripts],
            Of(Settings.Repeat) is > 0 and var runs ? runs : null,
            Of(Settings.Direction)
        );

        // What holds for the whole animation may be written on any of its frames.
        T Of<T>(Setting<T> setting) =>
            (frames.Find(frame => frame.Settings.Has(setting)) ?? frames[0]).Settings.Get(setting);

        IEnumerable<Keyframe> Keyframes(ScriptStep step, Script script) =>
            Math.Max(step.First, step.Last) >= frames.Count
                ? throw Problems
                    .BadAnimation(
                        name,
                        $"has frames 0 to {frames.Count - 1}, but its script '{script.Name}' names "
                            + $"{Math.Max(step.First, step.Last)}"
                    )
                    .Exception()
                : Enumerable
                    .Range(0, Math.Abs(step.Last - step.First) + 1)
                    .Select(i => keyframes[step.First + (i * Math.Sign(step.Last - step.First))])
                    .Select(keyframe => new Keyframe(
                        keyframe.Frame,
                        step.Milliseconds ?? keyframe.Milliseconds,
                        step.X,
                        step.Y
                    ));
    }
}
