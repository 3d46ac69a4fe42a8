using System.Text.Encodings.Web;
using Fluid;
using Fluid.Ast;
using Sprites.Engine.Css.Values;
using Sprites.Engine.Diagnostics;
using Sprites.Engine.Text;

namespace Sprites.Engine.Templating;

/// <summary>
/// A parsed Liquid template. It can read neither the clock nor files, is stopped if it runs too long, and reports each
/// error at its line.
/// </summary>
internal sealed class Liquid
{
    // This keeps the output within what a string can hold.
    private const int MostCharacters = 1 << 29;

    // A template may build lists with several entries for each sprite of the largest group.
    private const int MostListEntries = 10 * Limits.ImagesPerGroup;

    private static readonly FluidParser Parser = new(
        new FluidParserOptions { TrackStatementLocations = true, AllowParentheses = true }
    );

    private readonly IFluidTemplate template;
    private readonly Func<int, Origin> locate;
    private readonly bool escapesNames;

    // Where in the text the running statement starts, which is where an error is reported.
    private int offset;

    private Liquid(string text, Func<int, Origin> locate, bool escapesNames = true)
    {
        this.locate = locate;
        this.escapesNames = escapesNames;
        try
        {
            template = new Tracker(this).VisitTemplate(Parser.Parse(text));
        }
        catch (ParseException error)
        {
            throw Problems
                .BadTemplate(error.Message.Split('\n')[0].Trim())
                .Exception(locate(error.Position?.Offset ?? 0));
        }
    }

    public static Liquid OfFile(string path, string text) => new(text, new LineMap(path, text).At);

    public static Liquid BuiltIn(string name) => OfFile(name + ".liquid", Resources.Read(name + ".liquid"));

    /// <summary>For the Selector setting. Its variables are escaped already, so css_escape does nothing.</summary>
    public static Liquid OfSetting(string text, Origin origin) => new(text, _ => origin, escapesNames: false);

    /// <param name="data">The variables.</param>
    /// <param name="sprites">The number of sprites, with which the limits on steps and output grow.</param>
    /// <param name="units">For the unit filters.</param>
    public string Render(Data data, int sprites, Units units)
    {
        var characters = Math.Min(
            MostCharacters,
            Limits.TemplateCharacters + (Limits.TemplateCharactersPerSprite * (long)sprites)
        );
        var context = new TemplateContext(LiquidFilters.Options)
        {
            MaxSteps = Limits.TemplateSteps + (Limits.TemplateStepsPerSprite * sprites),
            MaxOutputSize = (int)characters,
            MaxCollectionSize = MostListEntries,
        };
        context.AmbientValues[LiquidFilters.UnitsKey] = units;
        context.AmbientValues[LiquidFilters.EscapesKey] = escapesNames;
        foreach (var (name, value) in data)
            context.SetValue(name, Fluid.Values.FluidValue.Create(value, context.Options));

        try
        {
            return template.Render(context, NullEncoder.Default);
        }
        catch (Exception error) when (error is not ProblemException)
        {
            // Fluid fails with exceptions of many types, and for its limits with a message about recursion.
            var isLimit = error.Message.Contains("maximum", StringComparison.OrdinalIgnoreCase);
            var reason = isLimit
                ? $"it was stopped, past {context.MaxSteps:N0} steps or {characters:N0} characters. End its loop."
                : error.Message;
            throw Problems.BadTemplate(reason).Exception(locate(offset));
        }
    }

    /// <summary>
    /// Fluid's errors have no position. So each statement that can fail is wrapped in one that records its own.
    /// </summary>
    private sealed class Tracker(Liquid owner) : AstRewriter
    {
        protected override Statement VisitOutputStatement(OutputStatement outputStatement) =>
            new TrackedStatement(outputStatement, outputStatement, owner);

        protected override Statement VisitAssignStatement(AssignStatement assignStatement) =>
            new TrackedStatement(assignStatement, assignStatement, owner);

        protected override Statement VisitIncludeStatement(IncludeStatement includeStatement) =>
            new TrackedStatement(includeStatement, includeStatement, owner);

        protected override Statement VisitRenderStatement(RenderStatement renderStatement) =>
            new TrackedStatement(renderStatement, renderStatement, owner);

        protected override Statement VisitForStatement(ForStatement forStatement) =>
            new TrackedStatement(base.VisitForStatement(forStatement), forStatement, owner);
    }

    private sealed class TrackedStatement(Statement inner, Statement source, Liquid owner) : Statement
    {
        public override bool IsWhitespaceOrCommentOnly => inner.IsWhitespaceOrCommentOnly;

        public override ValueTask<Completion> WriteToAsync(
            IFluidOutput output,
            TextEncoder encoder,
            TemplateContext context
        )
        {
            owner.offset = Math.Max(0, source.SourceOffset);
            return inner.WriteToAsync(output, encoder, context);
        }
    }
}
