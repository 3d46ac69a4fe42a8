using System.Text;
using System.Text.Json;
using System.Text.Unicode;
using Sprites.Engine.Diagnostics;
using Sprites.Engine.Text;

namespace Sprites.Engine.Iconify;

/// <summary>Walks a JSON file, and fails at the line of a value that is not of the kind asked for.</summary>
internal ref struct JsonCursor
{
    private readonly string path;
    private readonly byte[] bytes;
    private Utf8JsonReader json;
    private int counted;
    private int line = 1;
    private int lineStart;

    public JsonCursor(string path, byte[] content)
    {
        // Most sets are UTF-8 without a byte-order mark or carriage returns, and need not be converted.
        var isPlain = content is [not 0xEF, ..] && content.AsSpan().IndexOfAny((byte)0, (byte)'\r') < 0;
        this.path = path;
        bytes = isPlain && Utf8.IsValid(content) ? content : Encoding.UTF8.GetBytes(TextFile.Plain(content, path));
        json = new(bytes, new() { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip });
        Advance();
    }

    public readonly bool IsNull => json.TokenType == JsonTokenType.Null;

    public readonly bool IsText => json.TokenType == JsonTokenType.String;

    /// <summary>Gives the line and column of the current token. Lines are counted on from the last call.</summary>
    public Origin Here()
    {
        var passed = bytes.AsSpan(counted..(int)json.TokenStartIndex);
        line += passed.Count((byte)'\n');
        lineStart = passed.LastIndexOf((byte)'\n') is >= 0 and var last ? counted + last + 1 : lineStart;
        counted += passed.Length;
        return new Origin(path, line, counted - lineStart + 1);
    }

    public void Enter(string what) => Require(json.TokenType == JsonTokenType.StartObject, what, "an object");

    /// <summary>Moves to the value of the object's next member that is not null. Null at the object's end.</summary>
    public string? Member()
    {
        while (Advance() && json.TokenType == JsonTokenType.PropertyName)
        {
            var name = Decode();
            Advance();
            if (!IsNull)
                return name;
        }

        return null;
    }

    public string Text(string what)
    {
        Require(IsText, what, "text");
        return Decode();
    }

    /// <summary>A string as it is written, with its quotes.</summary>
    public ReadOnlyMemory<byte> Raw(string what)
    {
        Require(IsText, what, "text");
        return bytes.AsMemory((int)json.TokenStartIndex..(int)json.BytesConsumed);
    }

    public double Number(string what, double least, double most, bool isWhole = false)
    {
        var value = json.TokenType == JsonTokenType.Number && json.TryGetDouble(out var given) ? given : double.NaN;
        if (!(value >= least && value <= most) || (isWhole && value % 1 != 0))
            Require(false, what, $"a {(isWhole ? "whole " : "")}number from {least} to {most}");
        return value;
    }

    public bool Flag(string what)
    {
        Require(json.TokenType is JsonTokenType.True or JsonTokenType.False, what, "true or false");
        return json.TokenType == JsonTokenType.True;
    }

    /// <summary>Moves to the end of the current value, if that is an object or an array.</summary>
    public void Skip()
    {
        var depth = json.CurrentDepth;
        var isOpen = json.TokenType is JsonTokenType.StartObject or JsonTokenType.StartArray;
        while (isOpen && Advance())
            isOpen = json.CurrentDepth > depth;
    }

    public bool Advance()
    {
        try
        {
            return json.Read();
        }
        catch (JsonException error)
        {
            var at = new Origin(path, (int)(error.LineNumber ?? 0) + 1, (int)(error.BytePositionInLine ?? 0) + 1);
            throw Problems.DamagedSet("it is not JSON from here on, or is cut off").Exception(at);
        }
    }

    private string Decode()
    {
        try
        {
            return json.GetString()!;
        }
        catch (InvalidOperationException)
        {
            throw Problems.DamagedSet("this text has half a character").Exception(Here());
        }
    }

    private void Require(bool holds, string what, string kind)
    {
        if (!holds)
            throw Problems.DamagedSet($"'{what}' must be {kind}").Exception(Here());
    }
}
