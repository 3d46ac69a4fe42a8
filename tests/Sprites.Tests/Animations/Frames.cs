using SkiaSharp;

namespace Sprites.Tests.Animations;

/// <summary>An animation named walk, of five frames that each have a colour of their own at each density.</summary>
internal static class Frames
{
    public static SKColor Colour(int frame, int density = 1) => Picture.Tone(2 * (frame + (density * 10)));

    public static Site NewSite(params string[] settings)
    {
        var site = new Site().Images("Walk/*.png", ["Animation=walk", .. settings]);
        foreach (var (frame, name) in new[] { "walk1", "walk2", "walk3", "walk10", "walk11" }.Index())
        {
            var width = frame == 2 ? 14 : 16;
            site.Write($"Walk/{name}.png", Picture.Marked(frame + 10, width, 16));
            site.Write($"Walk/{name}@2x.png", Picture.Marked(frame + 20, width * 2, 32));
        }

        return site;
    }
}
