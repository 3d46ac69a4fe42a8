using System.Text;
using CsCheck;
using Sprites.Engine.Storage;

namespace Sprites.Tests.Storage;

public class ContentTests
{
    [Test]
    public void Bytes_have_one_hash_however_they_are_cut()
    {
        var chunks = Gen.Byte[0, 40].Array[0, 70].List[0, 6];
        Seeded.Check(chunks, 5000, parts =>
        {
            byte[] whole = [.. parts.SelectMany(part => part)];
            var asGitHasIt = whole.Contains((byte)0) ? whole : [.. whole.Where(value => value != '\r')];

            Assert.That(Content.Of(parts).Hash, Is.EqualTo(ContentHash.Of(whole)));
            Assert.That(Content.Of(parts).HashOfAnyLineEnds, Is.EqualTo(ContentHash.Of(asGitHasIt)));
        });
    }

    [Test]
    public void A_long_text_comes_out_whole_wherever_its_pieces_end([Values("utf-8", "utf-16BE")] string name)
    {
        var (encoding, random) = (Encoding.GetEncoding(name), new Random(1));
        var text = string.Concat(random.GetItems(["a", "é", "😀", "\r\n", "icon"], 700_000));
        var pieces = text.Chunk(4099).Select(piece => new string(piece));

        var content = Content.Of(pieces, encoding, encoding.GetPreamble());

        byte[] expected = [.. encoding.GetPreamble(), .. encoding.GetBytes(text)];
        Assert.That(content.Length, Is.EqualTo(expected.Length).And.GreaterThan(1 << 20));
        Assert.That(content.ToArray().SequenceEqual(expected));
    }

    [Test]
    public void An_output_of_the_same_length_that_differs_only_at_its_end_is_replaced()
    {
        var (folder, text) = (new Folder(), new string('a', 100_000));
        Disk.Write(folder.At("out.txt"), Content.Of(text + "1"));

        Assert.That(Disk.Holds(folder.At("out.txt"), Content.Of(text + "1")));
        Disk.Write(folder.At("out.txt"), Content.Of(text + "2"));
        Assert.That(folder.Text("out.txt"), Is.EqualTo(text + "2"));
    }
}
