using System.Text.RegularExpressions;
using Sprites.Tests.Docs;

namespace Sprites.Tests.Architecture;

/// <summary>A folder of the engine uses only those below it in the table of docs/architecture.md.</summary>
public partial class LayerTests
{
    private static readonly string Engine = Path.Combine(Folder.Checkout, "src", "Sprites.Engine");

    private static readonly List<Source> Sources =
    [
        .. from path in Directory.GetFiles(Engine, "*.cs", SearchOption.AllDirectories)
        let relative = Path.GetRelativePath(Engine, path).Replace('\\', '/')
        where relative.Split('/')[0] is not ("bin" or "obj")
        select new Source(relative, File.ReadAllText(path)),
    ];

    // The root, with Pipeline.cs, stands above all.
    private static readonly List<string> TopDown =
    [
        "",
        .. Manual.Names("docs/architecture.md", "Layers").Select(name => name.TrimEnd('/')),
    ];

    [Test]
    public void The_table_has_every_folder() =>
        Assert.That(Sources.Select(source => source.Folder.Split('/')[0]).Distinct(), Is.EquivalentTo(TopDown));

    [Test]
    public void A_namespace_is_named_after_its_folder() =>
        Assert.That(
            Sources.Where(source => !source.Text.Contains($"namespace {source.Namespace};")).Select(each => each.Path),
            Is.Empty
        );

    [Test]
    public void No_reference_runs_upwards() => Assert.That(Upwards(Sources), Is.Empty);

    [TestCase("using Sprites.Engine.Storage;", "Ledger x;")]
    [TestCase("", "Storage.Ledger x;")]
    [TestCase("", "Pipeline x;")]
    public void A_reference_that_runs_upwards_is_found(string usings, string code)
    {
        var stray = new Source(
            "Raster/Stray.cs",
            $"{usings}\nnamespace Sprites.Engine.Raster;\nclass Stray {{ {code} }}"
        );

        Assert.That(Upwards([.. Sources, stray]), Has.Count.EqualTo(1));
    }

    [Test]
    public void No_folder_lies_on_a_circle()
    {
        var edges = References(Sources).Select(each => (From: each.User.Folder, To: each.Used.Folder)).ToHashSet();
        Assert.That(edges, Has.Count.GreaterThan(50));

        // What is left once all ends are cut off is the circles.
        int cut;
        do
        {
            var (starts, ends) = (
                edges.Select(each => each.From).ToHashSet(),
                edges.Select(each => each.To).ToHashSet()
            );
            cut = edges.RemoveWhere(each => !starts.Contains(each.To) || !ends.Contains(each.From));
        } while (cut > 0);

        Assert.That(edges, Is.Empty);
    }

    private static List<string> Upwards(List<Source> sources) =>
        [
            .. from reference in References(sources)
            where Level(reference.Used) < Level(reference.User)
            select $"{reference.User.Path} uses {reference.Type} of {reference.Used.Path}",
        ];

    private static int Level(Source source) => TopDown.IndexOf(source.Folder.Split('/')[0]);

    /// <summary>A file can name a type of a namespace that it imports or lies within, or name it in full.</summary>
    private static IEnumerable<(Source User, Source Used, string Type)> References(List<Source> sources)
    {
        var declared = sources
            .SelectMany(
                source => Declaration().Matches(source.Text),
                (source, match) => (source, match.Groups[1].Value)
            )
            .ToLookup(each => each.Value, each => each.source);
        return from user in sources
               let code = CommentOrText().Replace(user.Text, "")
               from name in Name().Matches(code).Select(match => match.Value).Distinct()
               let parts = name.Split('.')
               from i in Enumerable.Range(0, parts.Length)
               from used in declared[parts[i]]
               where used.Folder != user.Folder
               where
                   i == 0
                       ? code.Contains($"using {used.Namespace};")
                           || user.Namespace.StartsWith(used.Namespace + ".", StringComparison.Ordinal)
                       : used.Namespace.EndsWith("." + string.Join('.', parts[..i]), StringComparison.Ordinal)
               select (user, used, parts[i]);
    }

    [GeneratedRegex(@"(?m)^internal [\w ]*(?:class|record|struct|enum) (\w+)")]
    private static partial Regex Declaration();

    [GeneratedRegex(@"(?m)^\s*//.*|^namespace .*|(?<![$""])""[^""\n{]*""")]
    private static partial Regex CommentOrText();

    [GeneratedRegex(@"\b[A-Z]\w*(\.[A-Z]\w*)*")]
    private static partial Regex Name();

    private sealed record Source(string Path, string Text)
    {
        public string Folder => Path[..Math.Max(0, Path.LastIndexOf('/'))];

        public string Namespace => ("Sprites.Engine." + Folder.Replace('/', '.')).TrimEnd('.');
    }
}
