using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Structure.Planar;
using ReconstructionSuite.Services.Foundations.Layout;

namespace ReconstructionSuite.Services.Foundations.Ties;

/// <summary>What an end of a tie beam rests on: the footing of a column, the strip of a wall, or else another tie beam.</summary>
/// <param name="Face">From the end to the edge of that footing, m.</param>
internal sealed record TieEnd(Point At, double Face, ColumnFoot? Foot, bool OnWall)
{
    public bool IsOnFooting => Foot is not null || OnWall;
}

/// <summary>A simple span that carries its weights with no help from the ground.</summary>
internal sealed class TieBeam(string id, TieEnd start, TieEnd end)
{
    /// <summary>An even weight is taken as this many point loads.</summary>
    private const int Pieces = 16;

    private readonly List<(double At, DeadWeight Weight)> weights = [];

    public string Id => id;

    public TieEnd Start => start;

    public TieEnd End => end;

    public Segment Axis { get; } = new(start.At, end.At);

    /// <summary>Between the footings.</summary>
    public Interval Clear => new(start.Face, Math.Max(start.Face, Axis.Length - end.Face));

    /// <summary>The mass that it brings to the footings in an earthquake, kN.</summary>
    public double Shaken { get; set; }

    public void Add(Interval extent, DeadWeight weight)
    {
        for (var k = 0.5; k < Pieces; k++) weights.Add((extent.Start + extent.Length * k / Pieces, 1.0 / Pieces * weight));
    }

    public DeadWeight Reaction(bool atEnd) =>
        weights.Aggregate(default(DeadWeight), (sum, load) => sum + (atEnd ? load.At / Axis.Length : 1 - load.At / Axis.Length) * load.Weight);

    /// <summary>The span reaches into each footing by half the beam's height, or to its centre.</summary>
    public (double Moment, double Shear) Effects(double height, Func<DeadWeight, double> factored)
    {
        var span = new Interval(0, Axis.Length).Clamp(new Interval(Clear.Start - height / 2, Clear.End + height / 2));
        (double At, double Force)[] loads = [.. weights.Where(load => span.Contains(load.At)).Select(load => (load.At, factored(load.Weight))).Order()];
        var first = loads.Sum(load => load.Force * (span.End - load.At)) / span.Length;
        double shear = first, moment = 0, greatest = 0, at = span.Start;
        foreach (var load in loads)
        {
            moment += shear * (load.At - at);
            (greatest, shear, at) = (Math.Max(greatest, moment), shear - load.Force, load.At);
        }

        return (greatest, Math.Max(first, -shear));
    }
}
