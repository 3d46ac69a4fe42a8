namespace Sprites.Engine.Fonts;

/// <summary>
/// A TrueType glyph, and its form in the table 'glyf'. One instance serves for all glyphs of a font in turn.
/// </summary>
internal sealed class Glyph
{
    // These are the bits of a point's flag byte.
    private const int OnCurve = 0x01;
    private const int ShortX = 0x02;
    private const int ShortY = 0x04;
    private const int Repeat = 0x08;
    private const int SameOrPositiveX = 0x10;
    private const int SameOrPositiveY = 0x20;
    private const int Overlap = 0x40;

    private byte[] flags = [];

    /// <summary>Zero for a blank glyph, and -1 for one that is made of other glyphs.</summary>
    public int ContourCount { get; private set; }

    /// <summary>The least x and y, then the greatest x and y, as the font states them.</summary>
    public int[] Bounds { get; } = new int[4];

    /// <summary>The number of points in each contour.</summary>
    public int[] Contours { get; private set; } = [];

    public int PointCount { get; private set; }

    /// <summary>Each point's distance from the one before it.</summary>
    public int[] StepsX { get; private set; } = [];

    public int[] StepsY { get; private set; } = [];

    public bool[] IsOnCurve { get; private set; } = [];

    public bool Overlaps { get; set; }

    public byte[] Components { get; private set; } = [];

    /// <summary>The glyphs that <see cref="Components"/> names.</summary>
    public List<int> Parts { get; } = [];

    /// <summary>Null when the glyph has no place for instructions, not even for their count.</summary>
    public byte[]? Instructions { get; set; }

    public void Begin(int contourCount)
    {
        ContourCount = contourCount;
        PointCount = 0;
        Overlaps = false;
        Instructions = null;
        Parts.Clear();
        if (Contours.Length < contourCount)
            Contours = new int[contourCount];
    }

    /// <summary>Makes room for the points, once <see cref="Contours"/> is filled.</summary>
    public void BeginPoints()
    {
        for (var i = 0; i < ContourCount; i++)
        {
            PointCount += Contours[i];
            if (Contours[i] < 0 || PointCount is 0 or > ushort.MaxValue)
                throw FontException.Damaged(FontTables.Part("glyf"));
        }

        if (flags.Length >= PointCount)
            return;
        flags = new byte[PointCount * 2];
        StepsX = new int[flags.Length];
        StepsY = new int[flags.Length];
        IsOnCurve = new bool[flags.Length];
    }

    /// <summary>Finds the bounds of the points, in the order of <see cref="Bounds"/>.</summary>
    public void Measure(int[] bounds)
    {
        int x = 0, y = 0, left = int.MaxValue, bottom = int.MaxValue, right = int.MinValue, top = int.MinValue;
        for (var i = 0; i < PointCount; i++)
        {
            x += StepsX[i];
            y += StepsY[i];
            left = Math.Min(left, x);
            bottom = Math.Min(bottom, y);
            right = Math.Max(right, x);
            top = Math.Max(top, y);
        }

        (bounds[0], bounds[1], bounds[2], bounds[3]) = (left, bottom, right, top);
    }

    public void ReadBounds(ref FontCursor data)
    {
        for (var i = 0; i < Bounds.Length; i++)
            Bounds[i] = data.Int16();
    }

    public void WriteBounds(FontBuffer data)
    {
        foreach (var edge in Bounds)
            data.Int16(edge);
    }

    /// <returns>Whether the glyph has instructions.</returns>
    public bool ReadComponents(ref FontCursor data, int glyphCount)
    {
        const int wordArguments = 0x01, oneScale = 0x08, more = 0x20, twoScales = 0x40, matrix = 0x80;
        const int instructions = 0x100;
        var start = data;
        var hasInstructions = false;
        for (var kind = more; (kind & more) != 0;)
        {
            kind = data.UInt16();
            Parts.Add(data.UInt16());
            if (Parts[^1] >= glyphCount)
                throw data.Damaged();
            data.Skip((kind & wordArguments) != 0 ? 4 : 2);
            data.Skip((kind & oneScale) != 0 ? 2 : (kind & twoScales) != 0 ? 4 : (kind & matrix) != 0 ? 8 : 0);
            hasInstructions |= (kind & instructions) != 0;
        }

        Components = start.Bytes(data.Position - start.Position).ToArray();
        return hasInstructions;
    }

    public void Read(FontCursor data, int glyphCount)
    {
        Begin(data.Remaining == 0 ? 0 : Math.Max(data.Int16(), -1));
        if (ContourCount == 0)
            return;

        ReadBounds(ref data);
        if (ContourCount < 0)
        {
            if (ReadComponents(ref data, glyphCount))
                Instructions = data.Bytes(data.UInt16()).ToArray();
            return;
        }

        for (int i = 0, last = -1; i < ContourCount; last += Contours[i++])
            Contours[i] = data.UInt16() - last;
        BeginPoints();
        Instructions = data.Bytes(data.UInt16()).ToArray();
        ReadFlags(ref data);
        ReadSteps(ref data, StepsX, ShortX, SameOrPositiveX);
        ReadSteps(ref data, StepsY, ShortY, SameOrPositiveY);
    }

    public void Write(FontBuffer data)
    {
        if (ContourCount == 0)
            return;

        data.Int16(ContourCount);
        WriteBounds(data);
        if (ContourCount < 0)
            data.Bytes(Components);
        for (int i = 0, last = -1; i < ContourCount; i++)
            data.Int16(last += Contours[i]);
        if (Instructions is not null)
        {
            data.Int16(Instructions.Length);
            data.Bytes(Instructions);
        }

        WriteFlags(data);
        WriteSteps(data, StepsX, ShortX);
        WriteSteps(data, StepsY, ShortY);
    }

    private static int StepFlags(int step, int isShort, int sameOrPositive) =>
        step switch
        {
            0 => sameOrPositive,
            > 0 and < 256 => isShort | sameOrPositive,
            < 0 and > -256 => isShort,
            _ => 0,
        };

    private void ReadFlags(ref FontCursor data)
    {
        for (var i = 0; i < PointCount;)
        {
            var flag = data.Byte();
            var end = i + 1 + ((flag & Repeat) != 0 ? data.Byte() : 0);
            if (end > PointCount)
                throw data.Damaged();
            for (; i < end; i++)
            {
                flags[i] = (byte)flag;
                IsOnCurve[i] = (flag & OnCurve) != 0;
            }
        }

        Overlaps = (flags[0] & Overlap) != 0;
    }

    private void ReadSteps(ref FontCursor data, int[] steps, int isShort, int sameOrPositive)
    {
        for (var i = 0; i < PointCount; i++)
        {
            if ((flags[i] & isShort) != 0)
                steps[i] = (flags[i] & sameOrPositive) != 0 ? data.Byte() : -data.Byte();
            else
                steps[i] = (flags[i] & sameOrPositive) != 0 ? 0 : data.Int16();
        }
    }

    private void WriteFlags(FontBuffer data)
    {
        for (var i = 0; i < PointCount; i++)
        {
            flags[i] = (byte)(
                (IsOnCurve[i] ? OnCurve : 0)
                | (i == 0 && Overlaps ? Overlap : 0)
                | StepFlags(StepsX[i], ShortX, SameOrPositiveX)
                | StepFlags(StepsY[i], ShortY, SameOrPositiveY)
            );
        }

        for (var i = 0; i < PointCount; i++)
        {
            var repeats = 0;
            while (repeats < byte.MaxValue && i + repeats + 1 < PointCount && flags[i + repeats + 1] == flags[i])
                repeats++;
            data.Byte(flags[i] | (repeats > 0 ? Repeat : 0));
            if (repeats > 0)
                data.Byte(repeats);
            i += repeats;
        }
    }

    private void WriteSteps(FontBuffer data, int[] steps, int isShort)
    {
        for (var i = 0; i < PointCount; i++)
        {
            if ((flags[i] & isShort) != 0)
                data.Byte(Math.Abs(steps[i]));
            else if (steps[i] != 0)
                data.Int16(steps[i]);
        }
    }
}
