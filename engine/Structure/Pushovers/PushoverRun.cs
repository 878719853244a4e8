using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes;
using ReconstructionSuite.Engine.Codes.Pushovers;
using ReconstructionSuite.Engine.Mechanics.Frames;
using ReconstructionSuite.Engine.Mechanics.Nonlinear;
using ReconstructionSuite.Engine.Mechanics.Nonlinear.Laws;
using ReconstructionSuite.Engine.Structure.Idealisation;
using ReconstructionSuite.Engine.Structure.Planar;

namespace ReconstructionSuite.Engine.Structure.Pushovers;

/// <summary>A point of a curve, with what the checks read there.</summary>
/// <param name="Drifts">By storey of the masonry: the largest drift ratio of its piers, beyond that under gravity.</param>
/// <param name="Imbalance">The largest force out of balance, over the largest applied.</param>
public sealed record RunPoint(CurvePoint At, double[] Drifts, InPlaneForces[] Footings, double Imbalance);

/// <summary>One pushover of a building, taken to its end.</summary>
public sealed class PushoverRun
{
    /// <summary>The first step takes the elastic building to this acceleration, g. A later one is a share of the way so far, within a cap.</summary>
    private const double FirstStep = 0.04, Growth = 0.25, LateGrowth = 0.06, CapDrift = 0.0002;

    /// <summary>Keeps the corners of the curve, on which its secant and its peak depend.</summary>
    private const double Straightness = 0.02;

    /// <summary>Twice the greatest drift limit of any pier.</summary>
    private const double HopelessDrift = 0.032;

    private const int MostPoints = 5000;

    private readonly PushedBuilding _building;
    private readonly Pushover _push;
    private readonly SignificantWalls _walls;
    private readonly double[] _restingDrifts;
    private readonly List<RunPoint> _points = [];

    /// <param name="stepScale">On the length of every step.</param>
    public PushoverRun(PushedBuilding building, PushoverCase push, double stepScale = 1)
    {
        (_building, Case, _push) = (building, push, building.Loaded.Push(building.Pattern(push), building.Control(push)));
        (_walls, _restingDrifts) = (new SignificantWalls(building, push), [.. building.Frame.Piers.Select(Drift)]);
        Record();
        End = Follow(stepScale);
    }

    public PushoverCase Case { get; }

    public IReadOnlyList<RunPoint> Points => _points;

    public CurveEnd End { get; }

    /// <summary>For <see cref="CurveEnd.WallFailed"/>.</summary>
    public string? FailedWall { get; private set; }

    /// <summary>The displacement by which every pier of a significant wall had yielded in one storey; infinite if none did.</summary>
    public double WallYielded => _walls.FirstYielded(_push);

    public SolverEffort Effort => _push.Effort;

    /// <summary>The members that yielded. One that is cut into several beams has the earliest events of them.</summary>
    public IEnumerable<MemberDamage> Damage() =>
        from member in _building.Frame.Piers.Select(pier => (pier.Pier.Id, pier.Member, Plane: BendingPlane.AboutZ))
            .Concat(_building.Frame.Couplings.Select(beam => (beam.Id, beam.Member, Plane: BendingPlane.AboutY)))
        where _building.Laws.Bending.ContainsKey((member.Member, member.Plane))
        let history = _push.History(member.Member, member.Plane)
        where history != default
        group history by member.Id into parts
        select new MemberDamage(parts.Key, parts.Min(part => part.Flexure), parts.Min(part => part.Shear), parts.Min(part => part.Loss));

    /// <summary>Those that failed, with the displacement at which they did.</summary>
    public IEnumerable<(string Element, double Displacement)> LostRingBeams() =>
        from beam in _building.Frame.Couplings
        where beam.IsRingBeam && _building.Laws.Bending.ContainsKey((beam.Member, BendingPlane.AboutY))
        let loss = _push.History(beam.Member, BendingPlane.AboutY).Loss
        where loss is not null
        select (beam.Id, loss.Value);

    private CurveEnd Follow(double stepScale)
    {
        var (analysis, storeys) = (_building.Analysed.Analysis, _building.Analysed.Loads.Model.Storeys);
        var first = FirstStep * Units.Gravity * Math.Pow((Case.IsAlongX() ? analysis.PeriodX : analysis.PeriodY) / (2 * Math.PI), 2);
        var (cap, peak) = (CapDrift * storeys.Min(storey => storey.Top - storey.Base), 0.0);
        while (_points.Count < MostPoints)
        {
            var done = _push.Displacement;
            var step = Math.Min(Math.Max(first, Growth * done), Math.Max(cap, LateGrowth * done));
            var outcome = _push.Advance(done + (stepScale * step), stepScale * Straightness);
            if (outcome == PushOutcome.Collapsed) return CurveEnd.GravityCollapse;
            if (outcome == PushOutcome.NotConverged) break;

            Record();
            peak = Math.Max(peak, _push.LoadFactor);
            if (peak <= 0 || BilinearRule.Masonry.IsSpent(_push.LoadFactor, peak)) return CurveEnd.LossOfStrength;
            if (_points[^1].Drifts.Max() > HopelessDrift) return CurveEnd.DriftExhausted;
            if (_push.IsDropping && (FailedWall = _walls.Failed(_push)) is not null) return CurveEnd.WallFailed;
        }

        return CurveEnd.NotConverged;
    }

    private void Record()
    {
        var (piers, drifts) = (_building.Frame.Piers, new double[_building.TopStorey + 1]);
        for (var i = 0; i < piers.Count; i++)
        {
            var pier = piers[i];
            if (pier.Wall.Storey >= drifts.Length) continue;

            drifts[pier.Wall.Storey] = Math.Max(drifts[pier.Wall.Storey], Math.Abs(Drift(pier) - _restingDrifts[i]) / pier.DriftHeight);
        }

        _points.Add(new RunPoint(new CurvePoint(_push.Displacement, _push.LoadFactor), drifts, _building.OnFootings(_push.State), _push.State.Imbalance));
    }

    private double Drift(FramePier pier) => (Motion(pier.Top) - Motion(pier.Foot)).Dot(pier.Direction);

    private Point Motion(FrameNode node) => new(_push.State.Motion(node.Index, Freedom.Ux), _push.State.Motion(node.Index, Freedom.Uy));
}
