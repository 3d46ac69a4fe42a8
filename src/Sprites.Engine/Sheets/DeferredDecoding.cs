using System.Text;
using Sprites.Engine.Diagnostics;
using Sprites.Engine.Groups;
using Sprites.Engine.Raster;
using Sprites.Engine.Storage;

namespace Sprites.Engine.Sheets;

/// <summary>
/// Puts off decoding a file that gave the last build one plain image. Its size and hash are enough to place it, and
/// its pixels are not needed at all if the bands that it lies in are unchanged.
/// </summary>
internal sealed class DeferredDecoding(Group group, Memo memo)
{
    // Below these, there is too little decoding to save.
    private const int LeastSprites = 64;
    private const int LeastBytes = 1024;

    public List<Part> PartsOf(SpriteRequest request, SourceFile file, byte[] content, Action<Problem> warn)
    {
        // A variant paints on the pixels.
        if (group.Sprites.Count < LeastSprites || content.Length < LeastBytes || request.Settings.HasVariant)
            return Decode();

        List<Part>? parts = null;
        var known = memo.Get(ContentHash.Of($"{ContentHash.Of(content)} {request.Settings.Signature}"), () =>
        {
            var problems = new List<Problem>();
            parts = Part.Of(request, file, content, problems.Add);
            problems.ForEach(warn);
            return problems.Count == 0 && parts is [var only] && only == new Part(only.Pixels)
                ? new Yield(Encoding.UTF8.GetBytes(only.Pixels.Hash), [only.Pixels.Width, only.Pixels.Height])
                : new Yield([], []);
        });
        if (parts is not null || known.Numbers is not [var width, var height])
            return parts ?? Decode();
        return [new Part(new Pixels(width, height, Encoding.UTF8.GetString(known.Bytes), () => Decode()[0].Pixels))];

        List<Part> Decode() => Part.Of(request, file, content, warn);
    }
}
