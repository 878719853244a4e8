using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Structure.Planar;

namespace ReconstructionSuite.Engine.Structure.Geometry.Frames;

/// <summary>A joint while its members are being found.</summary>
internal sealed class JointDraft(string id, Point at, double level)
{
    public string Id { get; } = id;

    public Point At { get; } = at;

    public double Level { get; } = level;

    /// <summary>The one whose head it is; on the foundations, the one whose foot it is.</summary>
    public PlacedColumn? Column { get; init; }

    public WallRun? Wall { get; init; }

    public List<WallRun> Beams { get; } = [];

    public List<string> Members { get; } = [];

    public bool IsSupport => Column is not null || Wall is not null;
}

/// <summary>The joints of one level: the top of a storey, or the foundations.</summary>
internal sealed class JointPlan
{
    /// <summary>How far a ring beam spreads a column's load along a wall, roughly, m.</summary>
    private const double Spread = 0.5;

    private readonly StoreyPlan? _below, _above;
    private readonly double _level;

    /// <param name="below">Null for the foundations.</param>
    public JointPlan(StoreyPlan? below, StoreyPlan? above, double level)
    {
        (_below, _above, _level) = (below, above, level);
        if (below is null)
        {
            Joints.AddRange(above!.Frame.Columns.Select(column => new JointDraft(above.IdOf($"{column.Name}/footing"), column.At, 0) { Column = column }));
            return;
        }

        var beams = below.Frame.Beams;
        foreach (var column in below.Frame.Columns)
        {
            Joints.Add(new JointDraft(below.IdOf($"{column.Name}/joint"), column.At, LevelAt(column.At, column.Half(column.Heading))) { Column = column });
            Joints[^1].Beams.AddRange(beams.Where(beam => column.Meets(beam.Axis)));
        }

        foreach (var beam in beams)
        {
            var crossings = below.Runs.Concat(beams).Where(other => !other.Axis.IsParallelTo(beam.Axis.Direction))
                .Select(other => beam.Axis.Crossing(other.Axis)).OfType<Point>();
            foreach (var at in beam.Ends.Concat(crossings).OrderBy(beam.Axis.Along)) OnBeam(beam, at);
        }
    }

    public List<JointDraft> Joints { get; } = [];

    /// <summary>The joint at which a column or a brace bears here, made if need be. Null if there is nothing to bear on.</summary>
    /// <param name="name">For a joint that belongs to no beam.</param>
    /// <param name="onStrongest">Where walls meet, it bears on the one that has the most masonry there, and not on the nearest.</param>
    public JointDraft? Under(Point at, string name, bool onStrongest = false)
    {
        if (Joints.Find(joint => joint.Column?.Contains(at) ?? joint.At.DistanceTo(at) <= Tolerances.Snap) is { } known) return known;
        if (_below is null) return null;

        var beam = _below.Frame.Beams.Where(beam => beam.Axis.DistanceTo(at) <= beam.Reach).MinBy(beam => beam.Axis.DistanceTo(at));
        if (beam is not null) return OnBeam(beam, beam.Axis.At(beam.Axis.Nearest(at)));
        if ((onStrongest ? StrongestAt(at) : WallAt(at)) is not { } wall) return null;

        Joints.Add(new JointDraft(name + "/foot", at, _level) { Wall = wall });
        return Joints[^1];
    }

    /// <summary>In order along it.</summary>
    public List<JointDraft> Along(WallRun beam) => [.. Joints.Where(joint => joint.Beams.Contains(beam)).OrderBy(joint => beam.Axis.Along(joint.At))];

    private WallRun? WallAt(Point at) => _below!.Runs.Where(wall => wall.Axis.DistanceTo(at) <= wall.Reach).MinBy(wall => wall.Axis.DistanceTo(at));

    private WallRun? StrongestAt(Point at) => _below!.Runs.Where(wall => wall.Axis.DistanceTo(at) <= wall.Reach).MaxBy(wall =>
    {
        var (along, width) = (wall.Axis.Nearest(at), wall.Thickness - 2 * Math.Abs(wall.Axis.Offset(at)));
        return (Math.Round(width * new Interval(0, wall.Axis.Length).Overlap(new(along - Spread, along + Spread)), 4), Math.Round(wall.Axis.Length, 4));
    });

    private JointDraft OnBeam(WallRun beam, Point at)
    {
        var (wall, reach) = (WallAt(at), Math.Min(beam.Reach, 0.1));
        var joint = Joints.Find(joint => joint.Column?.Contains(at) ?? joint.At.DistanceTo(at) <= (wall is not null && joint.Wall == wall ? wall.Reach : reach));
        if (joint is null)
        {
            var number = Joints.Count(other => other.Column is null && other.Beams.FirstOrDefault() == beam) + 1;
            joint = new JointDraft(_below!.IdOf(FormattableString.Invariant($"{beam.Name}/node-{number}")), at, LevelAt(at, beam.Reach)) { Wall = wall };
            Joints.Add(joint);
        }

        if (!joint.Beams.Contains(beam)) joint.Beams.Add(beam);
        return joint;
    }

    /// <summary>Up at a sloping roof, unless the next storey stands there.</summary>
    private double LevelAt(Point at, double reach)
    {
        if (_below!.Decks.TrueForAll(deck => deck.Typed.Slope is null) || (_above?.Frame.Columns.Exists(column => column.Contains(at)) ?? false)) return _level;

        var over = Grouping.Nearest(_below.Decks.Where(deck => deck.Shape.DistanceTo(at) <= reach + Tolerances.Snap), deck => deck.Shape.DistanceTo(at));
        return _level + Math.Max(-_below.Typed.Height / 2, Math.Round(over.Select(deck => deck.Rise(at)).DefaultIfEmpty().Max(), 7));
    }
}
