using System.Text.Json;
using Sprites.Protocol;

namespace Sprites.Tests.Runtime;

public class CatalogFormatTests
{
    [Test]
    public void Every_field_is_read_as_it_was_written()
    {
        var group = Filled(new GroupCatalog { Sprites = [Filled(new CatalogSprite { Needs = IconNeed.Page })] });

        var read = CatalogFormat.Read(string.Concat(CatalogFormat.Write(group)));

        Assert.That(JsonSerializer.Serialize(read), Is.EqualTo(JsonSerializer.Serialize(group)));
    }

    [TestCase("")]
    [TestCase("<!doctype html>\ngroup\ticons\n")]
    public void Other_text_is_no_catalog(string text) => Assert.That(CatalogFormat.Read(text), Is.Null);

    [Test]
    public void What_a_later_release_may_add_is_passed_over()
    {
        var catalog = new GroupCatalog { Sprites = [new() { Name = "home", Needs = IconNeed.Page, IsHidden = true }] };
        var later = string.Concat(CatalogFormat.Write(catalog))
            .Replace("\tpage\t", "\tnew-need\t")
            .Replace("hidden", "new-trait hidden")
            .Replace("\n", "\tnew field\nnew-record\tx\n");

        var sprite = CatalogFormat.Read(later).Sprites.Single();

        Assert.That((sprite.Name, sprite.IsHidden, sprite.Needs), Is.EqualTo(("home", true, IconNeed.Inlining)));
    }

    // Each property gets a value of its own, so the test also fails for one that is added but never written.
    private static T Filled<T>(T record)
    {
        foreach (var (index, property) in typeof(T).GetProperties().Where(each => each.CanWrite).Index())
        {
            var value = property.GetValue(record);
            property.SetValue(
                record,
                value switch
                {
                    string => $"{property.Name}\t\\\n",
                    double => index + 0.25,
                    bool => true,
                    _ => value,
                }
            );
        }

        return record;
    }
}
