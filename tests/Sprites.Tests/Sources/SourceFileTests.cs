using System.Text;
using CsCheck;
using Sprites.Protocol.Sources;
using static Sprites.Tests.Sets.SetSite;

namespace Sprites.Tests.Sources;

/// <summary>Names are found in files of each kind, encoding and size, and no file fails the build.</summary>
public class SourceFileTests
{
    private static readonly string[] Pieces =
    [
        .. "\" ' ` \\ < > @ $ { } ( ) [ ] / # . , ; : = + & - _ * ? %".Split(' '),
        .. "a ui ui/ ui- é \u0301 \ud83d \0 \n \r \t".Split(' '),
        .. "<!-- --> @* *@ // <% => += @( .svg .css .png #[.{fingerprint}] .concat( .Append( Concat( ].join(".Split(' '),
        .. "<sprite |<link |<use | name=| class=| href=| integrity=| style=| mode=| |using |static |a=\"ui\"".Split('|'),
        .. "SpriteIcon.Markup( sha384- @addTagHelper image-rendering:pixelated offlineAssetsInclude=[".Split(' '),
    ];

    [Test]
    public void Each_kind_of_file_with_front_end_code_counts_and_no_other()
    {
        var kinds = (
            "cshtml razor vbhtml html htm aspx ascx master vue svelte astro mdx liquid hbs ejs pug njk cs vb fs "
            + "js mjs cjs jsx ts mts cts tsx css scss sass less styl json yaml yml xml config resx xaml md CSHTML"
        ).Split(' ');
        var files = kinds
            .Concat(["txt", "log", "map", "dll"])
            .Select((kind, i) => (Kind: kind, Icon: $"in{i}{kind.ToLowerInvariant()}"))
            .ToList();
        var site = With(string.Join(' ', files.Select(file => file.Icon)));
        files.ForEach(file => site.Write($"Views/{file.Icon}.{file.Kind}", $"\"ui/{file.Icon}\""));

        var named = files.Take(kinds.Length).Select(file => file.Icon);
        Assert.That(site.Built().Shipped().Split(' '), Is.EquivalentTo(named));
    }

    [TestCase("utf-8", true, "größe")]
    [TestCase("utf-8", false, "日本語")]
    [TestCase("utf-16", true, "größe")]
    [TestCase("utf-16", false, "größe")]
    [TestCase("utf-16BE", true, "größe")]
    [TestCase("utf-16BE", false, "größe")]
    [TestCase("utf-32", true, "größe")]
    [TestCase("utf-32BE", true, "größe")]
    [TestCase("windows-1252", false, "„größe“")]
    [TestCase("windows-1251", false, "значок")]
    [TestCase("shift_jis", false, "表示")]
    [TestCase("gb18030", false, "图标")]
    public void Names_and_their_lines_are_found_in_each_encoding(string name, bool hasMark, string comment)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        var site = With("axe bell");
        var text = encoding.GetBytes($"// {comment}\r\nShow(\"ui/bell\");\rShow(\"ui/\" + name);");
        site.Write("Views/a.cs", [.. hasMark ? encoding.GetPreamble() : [], .. text]);

        Assert.That(site.Build().Only("SPR7003").Line, Is.EqualTo(3));
        Assert.That(site.Shipped(), Is.EqualTo("bell"));
    }

    [Test]
    public void A_name_with_accents_is_found_in_a_legacy_encoding_and_beside_a_stray_byte()
    {
        var site = new Site().Images("Art/*.png", "Prune=exact");
        foreach (var (i, name) in "größe café unused".Split(' ').Index())
            site.Write($"Art/{name}.png", Picture.Marked(i));
        site.Write("Views/old.cs", Encoding.Latin1.GetBytes("\"icons/größe\""));
        site.Write("Views/mixed.cs", [.. "// "u8, 0xA9, .. "\n\"icons/café\""u8]);

        Assert.That(site.Built().Css(), Does.Contain(".icons-gr").And.Contain(".icons-caf").And.Not.Contain("unused"));
    }

    [Test]
    public void A_huge_minified_script_counts_to_its_end_and_a_video_does_not_count()
    {
        var site = With("axe bell house");
        var filler = string.Concat(Enumerable.Range(0, 50_000).Select(i => $"var a=\"x{i}\",b=a+\"/\"+c.d({i});"));
        site.Write("Views/app.min.js", $"f(\"ui/axe\");{filler}f(\"ui/bell\")");
        var video = new byte[100_000];
        new Random(1).NextBytes(video);
        site.Write("Views/clip.ts", [.. video, .. " ui/house "u8]);
        site.Write("Views/empty.js", "");
        site.Item("Source", "Views/missing.js");

        Assert.That(site.Built().Shipped(), Is.EqualTo("axe bell"));
    }

    [Test]
    public void Any_text_gives_mentions_that_lie_within_it() =>
        Seeded.Check(Gen.Select(Seeded.Soup(30, Pieces), Gen.Enum<SourceKind>()), 5000, input =>
        {
            var source = new SourceText(input.Item1, input.Item2);
            var mentions = Enum.GetValues<MentionKind>().SelectMany(kind => Scanner.Scan(source, kind));
            Assert.That(mentions.Where(each => each.Offset < 0 || each.Offset > source.Text.Length), Is.Empty);
        });

    [Test]
    public void A_whole_name_is_found_amid_any_text() =>
        Seeded.Check(Gen.Select(Seeded.Soup(30, Pieces), Seeded.Soup(30, Pieces)), 2000, around =>
        {
            var source = new SourceText($"{around.Item1}\"ui/bell\"{around.Item2}", SourceKind.Razor);
            Assert.That(Scanner.Scan(source, MentionKind.Name).Select(each => each.Key), Has.Member("ui/bell"));
        });

    [Test]
    public void No_bytes_fail_a_build()
    {
        var site = With("bell");
        site.Properties["HasRuntime"] = "true";
        site.Write("Views/a.cs", "ui/bell");
        byte[][] marks = [[], [0xEF, 0xBB, 0xBF], [0xFF, 0xFE], [0xFE, 0xFF], [0xFF, 0xFE, 0, 0]];
        var starts = Gen.Int[0, marks.Length - 1].Select(i => marks[i]);
        var files = Gen.Select(starts, Gen.Byte.Array[0, 300], Seeded.Soup(200, Pieces));
        Seeded.Check(files, 40, file =>
        {
            foreach (var kind in new[] { "cshtml", "js", "scss", "json" })
                site.Write($"Views/odd.{kind}", [.. file.Item1, .. file.Item2, .. Encoding.UTF8.GetBytes(file.Item3)]);
            Assert.That(site.Build().Diagnostics.Where(each => each.Severity == "error"), Is.Empty);
            Assert.That(site.Shipped(), Is.EqualTo("bell"));
        });
    }
}
