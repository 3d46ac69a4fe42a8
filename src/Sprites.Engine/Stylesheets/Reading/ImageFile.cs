using Sprites.Engine.Diagnostics;
using Sprites.Engine.Files;
using Sprites.Engine.Text;

namespace Sprites.Engine.Stylesheets.Reading;

/// <summary>A file that a stylesheet names. It is read only once something asks what is in it.</summary>
internal sealed class ImageFile(string path, InputFiles inputs)
{
    private readonly Lazy<ImageFacts> facts = new(() => ImageFacts.Of(path, inputs.Read(path)));

    public string Path => path;

    /// <exception cref="ProblemException">It is no image that we read.</exception>
    public ImageFacts Facts => facts.Value;

    public Content Content => field ??= new Content(inputs.Read(path));

    public string DataUrl => field ??= DataUrls.Of(Content.Bytes, Facts.Format.MediaType);
}
