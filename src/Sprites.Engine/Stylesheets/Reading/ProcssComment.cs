using System.Text.RegularExpressions;
using Sprites.Engine.Css.Syntax;
using Sprites.Engine.Diagnostics;
using Sprites.Engine.Model.Configuration;

namespace Sprites.Engine.Stylesheets.Reading;

/// <summary>/* procss.sprite(name, 10 20) */ after a URL. Either argument may be missing.</summary>
internal sealed partial record ProcssComment(Token Token, string? Group, string? Padding)
{
    /// <summary>The comments of a stylesheet, by the offset of the URL that each follows.</summary>
    public static Dictionary<int, ProcssComment> In(Stylesheet stylesheet, Report report)
    {
        var comments = new Dictionary<int, ProcssComment>();
        foreach (var (token, declaration) in WithDeclarationBefore(stylesheet.Comments("procss.sprite"), stylesheet))
        {
            var text = stylesheet.Text[token.Start..token.End];
            if (Call().Match(text) is not { Success: true } call)
                continue;

            var isNear =
                declaration is not null
                && (
                    token.Start < declaration.End
                    || !stylesheet.Text.AsSpan(declaration.End..token.Start).ContainsAny('{', '}')
                );
            var url = CssValue
                .Flatten(isNear ? declaration!.Values : [])
                .LastOrDefault(value => value.Kind == TokenKind.Url && value.End <= token.Start);
            if (url is null)
            {
                report.Add(
                    Problems.LeftAlone(text, "the comment follows no URL; put it right after one"),
                    stylesheet.At(token.Start)
                );
            }
            else
            {
                comments[url.Start] = Parse(token, call.Groups[1].Value);
            }
        }

        return comments;
    }

    private static IEnumerable<Found> WithDeclarationBefore(IEnumerable<Token> comments, Stylesheet stylesheet)
    {
        using var declarations = stylesheet.Declarations.GetEnumerator();
        Declaration? before = null;
        Declaration? next = null;
        foreach (var comment in comments)
        {
            while ((next ??= declarations.MoveNext() ? declarations.Current : null)?.Start < comment.Start)
                (before, next) = (next, null);
            yield return new Found(comment, before);
        }
    }

    private static ProcssComment Parse(Token token, string arguments)
    {
        var parts = arguments
            .Split(',', 2, StringSplitOptions.TrimEntries)
            .Select(part => part.Trim('"', '\''))
            .ToArray();
        var (group, padding) = parts switch
        {
            [var only]
                when only.Length > 0 && char.IsAsciiDigit(only[0]) && Settings.Padding.Parse(only) is not null =>
                ("", only),
            [var only] => (only, ""),
            _ => (parts[0], parts[1]),
        };
        return new ProcssComment(token, group.Length > 0 ? group : null, padding.Length > 0 ? padding : null);
    }

    [GeneratedRegex(@"^/\*[\s*!]*procss\.sprite(?>\s*)(?:\(([^)]*)\))?[\s;]*\*/$")]
    private static partial Regex Call();

    private sealed record Found(Token Comment, Declaration? Before);
}
