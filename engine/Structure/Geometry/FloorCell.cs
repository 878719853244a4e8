using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Structure.Planar;

namespace ReconstructionSuite.Engine.Structure.Geometry;

/// <summary>A line that crosses a strip, by how far along the span it is at the strip's two sides.</summary>
internal readonly record struct StripLine(double AtStart, double AtEnd)
{
    public double Middle => (AtStart + AtEnd) / 2;

    public double At(double fraction) => AtStart + fraction * (AtEnd - AtStart);
}

internal sealed record StripSupport(ModelLine Wall, StripLine Line);

/// <summary>A trapezium of floor with one load path: it spans between two supports, overhangs one, or lies on a wall.</summary>
/// <param name="Span">The unit direction of the span.</param>
/// <param name="Strip">Its sides, measured across the span.</param>
/// <param name="Before">The support at its near end, if any.</param>
internal sealed record FloorCell(Point Span, Interval Strip, StripLine Near, StripLine Far, StripSupport? Before, StripSupport? After)
{
    /// <summary>The wall within whose thickness the cell lies, if it has no span.</summary>
    public ModelLine? LiesOn { get; init; }

    /// <summary>For an overhang, the next support back, which holds it down.</summary>
    public StripSupport? Behind { get; init; }

    public double BackSpan => Behind is null ? 0 : Math.Abs(Behind.Line.Middle - Supports.First().Line.Middle);

    public double LengthAtStart => Math.Max(0, Far.AtStart - Near.AtStart);

    public double LengthAtEnd => Math.Max(0, Far.AtEnd - Near.AtEnd);

    public double Area => Strip.Length * (LengthAtStart + LengthAtEnd) / 2;

    public Point[] Corners => [.. Ends(Near), .. Enumerable.Reverse(Ends(Far))];

    public Point Middle => PointAlgebra.Mean(Corners);

    public IEnumerable<StripSupport> Supports => new[] { Before, After }.OfType<StripSupport>();

    /// <summary>All that take a share of its load.</summary>
    public IEnumerable<StripSupport> Carriers => Behind is null ? Supports : Supports.Append(Behind);

    public Point[] Ends(StripLine line) => [line.AtStart * Span + Strip.Start * Span.Left, line.AtEnd * Span + Strip.End * Span.Left];

    /// <summary>How far across the strip a point lies, 0 to 1.</summary>
    public double Across(Point point) => (Strip.Clamp(point.Dot(Span.Left)) - Strip.Start) / Strip.Length;

    /// <summary>The share of a load at this point that a support takes, by the lever rule.</summary>
    public double ShareOf(StripSupport support, Point point)
    {
        if (Carriers.ToList() is not [var first, var second]) return 1;

        var (from, to) = (first.Line.At(Across(point)), second.Line.At(Across(point)));
        var toSecond = Math.Abs(to - from) < Tolerances.Rounding ? 0.5 : (point.Dot(Span) - from) / (to - from);
        if (Behind is null) toSecond = Math.Clamp(toSecond, 0, 1);
        return support == second ? toSecond : 1 - toSecond;
    }
}
