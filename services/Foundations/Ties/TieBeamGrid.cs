using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Structure.Planar;
using ReconstructionSuite.Services.Foundations.Actions;
using ReconstructionSuite.Services.Foundations.Layout;
using ReconstructionSuite.Services.Foundations.Reinforcement;

namespace ReconstructionSuite.Services.Foundations.Ties;

/// <summary>The beams that join pads or pile caps to each other and to the walls, and carry the infills (travi di collegamento).</summary>
internal sealed class TieBeamGrid
{
    /// <summary>m. An end this near a line rests on it.</summary>
    private const double Touch = 0.16;

    private static readonly TieBeams Usual = new() { Width = 0.3, Height = 0.5 };

    private readonly FootingDesign design;
    private readonly TieBeams size;
    private readonly GroundLine[] walls;
    private readonly List<TieBeam> beams = [];
    private readonly HashSet<string> unsupported = [];
    private readonly Dictionary<string, DeadWeight> onColumns = [];
    private readonly Dictionary<string, double> shaken = [];
    private readonly List<PlacedWeight> onWalls = [];

    /// <param name="footing">The pad or the cap of a column.</param>
    public TieBeamGrid(AnalysedBuilding building, Func<ColumnFoot, FootingPlan> footing)
    {
        design = new FootingDesign(building);
        size = design.Footing.TieBeams ?? Usual;
        Lines = GroundLines.Of(design.Model, design.Feet);
        walls = [.. Lines.Where(line => line.Wall is not null)];
        foreach (var line in Lines.Where(line => line.Wall is null)) Lay(line, footing);

        // Those that rest on other beams hand their weight on first.
        foreach (var beam in beams.OrderBy(beam => beam.Start.IsOnFooting && beam.End.IsOnFooting))
        {
            HandOn(beam, beam.Start, beam.Reaction(atEnd: false));
            HandOn(beam, beam.End, beam.Reaction(atEnd: true));
        }
    }

    public IReadOnlyList<GroundLine> Lines { get; }

    /// <summary>The ends that rest on the footing of a wall.</summary>
    public IReadOnlyList<PlacedWeight> OnWalls => onWalls;

    /// <summary>The beams and their infills, on the footing of the column at a joint.</summary>
    public DeadWeight WeightOn(string joint) => onColumns.GetValueOrDefault(joint);

    /// <summary>The part of that which moves with the ground, kN.</summary>
    public double ShakenOn(string joint) => shaken.GetValueOrDefault(joint);

    public void Design(FindingsBuilder findings)
    {
        var tied = Lines.SelectMany(line => line.Columns).Select(foot => foot.Id).ToHashSet();
        foreach (var foot in design.Feet.Where(foot => design.Feet.Count + walls.Length > 1 && !tied.Contains(foot.Id)))
        {
            findings.NotChecked(foot.Id, "foundation.not-checked.untied");
        }

        foreach (var id in unsupported) findings.NotChecked(id, "foundation.not-checked.tie-support");
        if (beams.Count == 0) return;

        design.RequireRoomForBars("foundations.tieBeams", Math.Min(size.Width, size.Height));
        findings.Assume(null, "foundation.assume.ties");
        if (design.Footing.TieBeams is null) findings.Assume("foundations.tieBeams", "foundation.assume.tie-size", size.Width, size.Height);
        var reinforcement = new BeamReinforcement(design, size.Width, size.Height, size.Bars, size.Stirrups);
        var heaviest = design.Building.Loads.Combinations.Where(combination => combination.Kind == CombinationKind.Ultimate)
            .MaxBy(combination => combination.Factors[0])!;
        var gravity = FootingLoading.SeismicGravity(design.Building);
        foreach (var beam in beams.Where(beam => beam.Clear.Length > Tolerances.Snap))
        {
            var (moment, shear) = beam.Effects(size.Height, weight => heaviest.Factors[0] * weight.G1 + heaviest.Factors[1] * weight.G2);
            var lasting = new Peak(beam.Effects(size.Height, gravity.Factored).Moment, gravity.Combination);
            var demand = new BeamDemand(true, new Peak(moment, heaviest.Name), lasting, new Peak(shear, heaviest.Name))
            {
                Tie = TieForce.Between(design.Building, [.. new[] { beam.Start.Foot, beam.End.Foot }.OfType<ColumnFoot>()]),
            };
            reinforcement.Check(beam.Id, beam.Clear.Length, demand, _ => [], findings);
            FootingTakeOff.Measure(design, beam.Id, beam.Clear.Length, size.Width, size.Height, 2 * beam.Clear.Length, findings);
            findings.Add(new FootingShape(beam.Id, beam.Axis.Band(beam.Clear, size.Width / 2)));
        }
    }

    /// <summary>A span between each two footings along a line, and out to its ends.</summary>
    private void Lay(GroundLine line, Func<ColumnFoot, FootingPlan> footing)
    {
        var axis = line.Axis;
        List<TieEnd> ends = [.. line.Columns.Select(foot => new TieEnd(axis.At(axis.Nearest(foot.At)), footing(foot).ToEdge(axis.Direction), foot, false))];
        foreach (var point in walls.Select(wall => axis.Crossing(wall.Axis)).OfType<Point>().Concat([axis.From, axis.To]))
        {
            if (ends.Exists(end => end.At.DistanceTo(point) <= Math.Max(Touch, end.Foot?.Reach ?? 0))) continue;

            var onWall = walls.Any(wall => wall.Axis.DistanceTo(point) <= Math.Max(Touch, wall.Wall!.Thickness / 2 + Tolerances.Snap));
            ends.Add(new TieEnd(point, (onWall ? design.Footing.Width : size.Width) / 2, null, onWall));
        }

        TieEnd[] ordered = [.. ends.OrderBy(end => axis.Along(end.At))];
        TieBeam[] spans = [.. ordered.Zip(ordered.Skip(1)).Select((pair, k) => new TieBeam($"{line.Id}/tie-{k + 1}", pair.First, pair.Second))];
        foreach (var span in spans)
        {
            span.Shaken = design.Concrete.UnitWeight * size.Width * size.Height * span.Clear.Length;
            span.Add(span.Clear, new DeadWeight(span.Shaken, 0));
        }

        foreach (var infill in line.Infills)
        {
            var parts = spans.Select(span => new Interval(0, span.Axis.Length).Clamp(span.Axis.Shadow(infill.From, infill.To))).ToArray();
            var carried = parts.Sum(part => part.Length);
            if (carried < Tolerances.Snap) unsupported.Add(infill.Id);
            foreach (var (span, part) in spans.Zip(parts).Where(pair => pair.Second.Length > 0))
            {
                span.Add(part, part.Length / carried * design.WeightOf(infill));
                span.Shaken += part.Length / carried * design.LowerWeight(infill.Length * infill.Thickness);
            }
        }

        beams.AddRange(spans);
    }

    private void HandOn(TieBeam beam, TieEnd end, DeadWeight weight)
    {
        if (end.Foot is { } foot)
        {
            onColumns[foot.Id] = WeightOn(foot.Id) + weight;
            shaken[foot.Id] = ShakenOn(foot.Id) + beam.Shaken / 2;
        }
        else if (end.OnWall)
        {
            onWalls.Add(new PlacedWeight(end.At, weight));
        }
        else if (beams.Find(other => other.Start.IsOnFooting && other.End.IsOnFooting && other.Axis.DistanceTo(end.At) <= Touch) is { } carrier)
        {
            var at = carrier.Axis.Nearest(end.At);
            carrier.Add(new Interval(at, at), weight);
            carrier.Shaken += beam.Shaken / 2;
        }
        else
        {
            unsupported.Add(beam.Id);
        }
    }
}
