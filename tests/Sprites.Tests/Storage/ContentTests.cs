using Sprites.Engine.Files;

namespace Sprites.Tests.Storage;

public class ContentTests
{
    // Lists of written files hold these hashes, as release 1.0.0 made them.
    [TestCase(0, "6394ac989f3d68ab991c4ebc12eb0abb")]
    [TestCase(31, "9cc7f675cf49d2738618e38f93cf7045")]
    [TestCase(100, "ac74556e9470eb0200937ec0b2433fff")]
    public void The_hash_never_changes(int length, string hash) =>
        Assert.That(ContentHash.Of(new string('a', length)), Is.EqualTo(hash));

    [Test]
    public void Line_ends_count_only_in_a_binary_file()
    {
        Assert.That(Content.Of("a\r\nb").HashOfAnyLineEnds, Is.EqualTo(Content.Of("a\nb").Hash));
        Assert.That(Content.Of("\0\r\n").HashOfAnyLineEnds, Is.EqualTo(Content.Of("\0\r\n").Hash));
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
