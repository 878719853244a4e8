using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Engine.Mechanics.Grillages;
using ReconstructionSuite.Engine.Structure.Planar;

namespace ReconstructionSuite.Services.Foundations.Layout;

/// <summary>The part of a strip that belongs to one pier or column: out to the middle of the openings or spans beside it.</summary>
/// <param name="Element">On which its bearing is reported.</param>
internal sealed record Stretch(string Element, int FirstStation, int LastStation);

/// <summary>The footing along one line. Positions are those of the line.</summary>
/// <param name="Crossed">Another strip runs across it, and so keeps it from rolling over.</param>
/// <param name="Plan">With what runs on past the ends of the line.</param>
internal sealed record Strip(GroundLine Line, GridBeam Beam, IReadOnlyList<Stretch> Stretches, bool Crossed, FootingPlan Plan)
{
    public string Id { get; } = IdOf(Line.Id);

    /// <summary>Its own sizes and ground.</summary>
    public required FootingDesign Design { get; init; }

    public Segment Axis => Line.Axis;

    public ModelWall? Wall => Line.Wall;

    public IReadOnlyList<Pier> Piers => Line.Wall?.Piers ?? [];

    /// <summary>m², with each crossing shared among the strips that meet there.</summary>
    public double Area { get; } = Beam.Cells.Sum(cell => cell.Area);

    /// <summary>How wide the wall and the columns on it are, across it; or else its infills.</summary>
    public IReadOnlyList<double> Stems { get; } = Line.Wall is null && Line.Columns.Count == 0
        ? [Line.Infills.Select(infill => infill.Thickness).DefaultIfEmpty().Min()]
        : [.. Line.Columns.Select(foot => foot.Plan.Across(Line.Axis.Direction.Left)), .. Line.Wall is { } wall ? [wall.Thickness] : Array.Empty<double>()];

    /// <summary>From which the flanges stand out: the wall, or the narrowest column.</summary>
    public double Stem => Wall?.Thickness ?? Stems.Min();

    public static string IdOf(ModelWall wall) => IdOf(wall.Id);

    public static string IdOf(string line) => line + "/footing";
}

/// <summary>A column, and its place on each strip that passes under it.</summary>
internal sealed record Seat(ColumnFoot Foot, IReadOnlyList<GridPlace> Places);

/// <summary>Strips that are joined into one grid. Joints and places name them by their order in <paramref name="Strips"/>.</summary>
internal sealed record Footprint(IReadOnlyList<Strip> Strips, IReadOnlyList<GridJoint> Joints, IReadOnlyList<Seat> Seats)
{
    /// <summary>The ends of tie beams that rest on it.</summary>
    public IReadOnlyList<(GridPlace Place, DeadWeight Weight)> Weights { get; init; } = [];
}
