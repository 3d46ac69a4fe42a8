using Sprites.Tests.Docs;

namespace Sprites.Tests.Surface;

public class SurfaceTests
{
    [Test]
    public void The_public_surface_is_the_pinned_one()
    {
        var pinned = Manual
            .Text("tests/Sprites.Tests/Surface/surface.txt")
            .Split('\n', StringSplitOptions.RemoveEmptyEntries);
        var actual = PublicSurface.All().ToList();

        Assert.That(
            string.Join('\n', pinned.Except(actual)),
            Is.Empty,
            "Projects may depend on these. Bring them back."
        );
        if (actual.Except(pinned).ToList() is [_, ..] added)
            Assert.Fail("Add these lines to surface.txt:\n" + string.Join('\n', added));
    }
}
