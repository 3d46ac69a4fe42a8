using System.Xml;
using Sprites.Engine.Diagnostics;
using Sprites.Engine.Text;

namespace Sprites.Engine.Svg.Document;

/// <summary>Reads an SVG file into a tree of SVG alone: no editor's data, no script and nothing external.</summary>
internal sealed class SvgReader(string path, XmlReader xml, Report report)
{
    private const string XLink = "http://www.w3.org/1999/xlink";

    // Each thread has its own settings, because the table of names in them is not safe to share.
    [ThreadStatic]
    private static XmlReaderSettings? settings;

    private readonly ForeignElements foreign = new();
    private string svgNamespace = SvgNames.Namespace;

    private static XmlReaderSettings ReaderSettings =>
        settings ??= new()
        {
            DtdProcessing = DtdProcessing.Parse,
            XmlResolver = null,
            MaxCharactersFromEntities = Limits.EntityCharacters,
            NameTable = new NameTable(),
        };

    private Origin Here =>
        xml is IXmlLineInfo line ? new Origin(path, line.LineNumber, line.LinePosition) : new Origin(path);

    private bool IsSvgElement =>
        xml.NodeType == XmlNodeType.Element
        && xml.NamespaceURI == svgNamespace
        && SvgNames.Elements.Contains(xml.LocalName);

    public static SvgNode Read(string path, byte[] content, Report report)
    {
        if (content.Length > Limits.TextFileBytes)
            throw Problems.PastLimit(path, "bytes", Limits.TextFileBytes).Exception();

        try
        {
            // Reading from a stream saves memory, but XmlReader then knows few encodings. So only UTF-8 is read that
            // way.
            using var xml =
                content.AsSpan().StartsWith("<svg"u8) && System.Text.Unicode.Utf8.IsValid(content)
                    ? XmlReader.Create(new MemoryStream(content), ReaderSettings)
                    : XmlReader.Create(new StringReader(TextFile.Xml(content).Text), ReaderSettings);
            return new SvgReader(path, xml, report).Document();
        }
        catch (XmlException error) when (error.Message.Contains(nameof(ReaderSettings.MaxCharactersFromEntities)))
        {
            throw Problems.PastLimit(path, "characters from entities", Limits.EntityCharacters).Exception();
        }
        catch (XmlException error)
        {
            var at = new Origin(path, Math.Max(1, error.LineNumber), Math.Max(1, error.LinePosition));
            throw Problems.MalformedSvg(path, error.Message).Exception(at);
        }
    }

    private SvgNode Document()
    {
        while (xml.Read() && xml.NodeType != XmlNodeType.Element)
        {
            if (xml is { NodeType: XmlNodeType.ProcessingInstruction, Name: "xml-stylesheet" })
                report.Add(Problems.ExternalReference(xml.Value), Here);
            else if (xml.NodeType == XmlNodeType.DocumentType && xml.Value.Contains(" SYSTEM "))
                report.Add(Problems.ExternalReference("an entity of the DOCTYPE"), Here);
        }

        // Markup copied from a page has no namespace.
        svgNamespace = xml.NamespaceURI;
        if (xml.LocalName != "svg" || svgNamespace is not (SvgNames.Namespace or ""))
        {
            throw Problems
                .NotAnImage(path, $"XML whose root is '{xml.Name}', not an SVG image. Leave it out")
                .Exception();
        }

        var root = Element();
        foreign.AddUsedTo(root);
        xml.Skip();
        xml.MoveToContent();
        return root;
    }

    /// <summary>Reads the element that the reader is on, and leaves the reader on its end tag.</summary>
    private SvgNode Element()
    {
        var node = new SvgNode(xml.LocalName);
        var sanitiser = new Sanitiser(() => Here, report);
        var start = node.Name == "style" || SvgNames.IsAnimation(node.Name) ? Here : null;
        while (xml.MoveToNextAttribute())
        {
            if (AttributeName() is { } name)
                node[name] = sanitiser.Attribute(node.Name, name, Value());
        }

        xml.MoveToElement();
        if (!xml.IsEmptyElement)
            Content(node);
        if (start is not null)
            new Sanitiser(() => start, report).Element(node);
        return node;
    }

    private string? AttributeName() =>
        xml switch
        {
            { NamespaceURI.Length: 0 } => xml.LocalName,
            { NamespaceURI: XLink, LocalName: "href" } when xml.GetAttribute("href") is null => "href",
            { Name: "xml:space" or "xml:lang" } => xml.Name,
            _ => null,
        };

    private void Content(SvgNode node)
    {
        while (Advance() && xml.NodeType != XmlNodeType.EndElement)
        {
            if (xml.NodeType == XmlNodeType.Comment)
            {
                node.Add(new SvgNode(SvgNode.CommentName) { Text = xml.Value });
            }
            else if (
                xml.NodeType
                is XmlNodeType.Text
                    or XmlNodeType.CDATA
                    or XmlNodeType.Whitespace
                    or XmlNodeType.SignificantWhitespace
            )
            {
                node.AddText(Value());
            }
            else if (xml.NodeType == XmlNodeType.Element && IsKept(node))
            {
                node.Add(Element());
            }
            else if (xml.NodeType == XmlNodeType.Element)
            {
                PassOver();
            }
        }
    }

    private string Value()
    {
        if (xml.Value.Contains('\uFFFD'))
            report.Add(Problems.CharacterReplaced(), Here);
        return xml.Value;
    }

    private bool Advance() =>
        xml.Depth < Limits.Nesting
            ? xml.Read()
            : throw Problems.PastLimit(path, "levels of nesting", Limits.Nesting).Exception(Here);

    // In a page, what is within a title or description is parsed as HTML.
    private bool IsKept(SvgNode parent) => IsSvgElement && parent.Name is not ("title" or "desc" or "style");

    private void PassOver()
    {
        var (depth, isEmpty) = (xml.Depth, xml.IsEmptyElement);

        // Illustrator keeps its own data in a foreignObject that no browser picks.
        if (xml.LocalName == "foreignObject" && !isEmpty && xml.GetAttribute("requiredExtensions") is null)
            report.Add(Problems.ForeignContent(), Here);
        do
        {
            if (
                xml.NodeType == XmlNodeType.Element
                && xml.LocalName.Equals("script", StringComparison.OrdinalIgnoreCase)
            )
            {
                report.Add(Problems.ScriptRemoved("a script element"), Here);
            }
            else if (xml.Depth > depth && IsSvgElement && xml.GetAttribute("id") is not null)
            {
                foreign.Add(Element());
            }
        } while (!isEmpty && Advance() && xml.Depth > depth);
    }
}
