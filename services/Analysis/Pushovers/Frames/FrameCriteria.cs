using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Assessment;
using ReconstructionSuite.Contracts.Findings;
using ReconstructionSuite.Contracts.Hazard;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Loads;
using ReconstructionSuite.Engine.Codes.Pushovers;
using ReconstructionSuite.Engine.Structure;
using ReconstructionSuite.Engine.Structure.Pushovers.Frames;
using ReconstructionSuite.Services.Analysis.Pushovers.Frames.Gauges;

namespace ReconstructionSuite.Services.Analysis.Pushovers.Frames;

/// <summary>All that each curve of a frame is checked for.</summary>
internal sealed class FrameCriteria
{
    private const string OfRotation = "Circolare C8.7.2.3.1-4", OfBrittle = "Circolare C8.7.2.3.5", OfCurve = "NTC 7.3.4.2, C7.3.4.2";

    private static readonly Rules Yield = Service("framepush.yield", "framepush.yield-operation", OfRotation, "rad");
    private static readonly Rules Drift = Service("framepush.drift", "framepush.drift-operation", "NTC 7.3.6.1", "");
    private static readonly Rules Rotation = Ultimate("framepush.rotation", "framepush.rotation-collapse", OfRotation, "rad");
    private static readonly Rules Shear = Ultimate("framepush.shear", "framepush.shear-collapse", OfBrittle, "kN");
    private static readonly Rules Tension = Ultimate("framepush.joint-tension", "framepush.joint-tension-collapse", OfBrittle, "MPa");
    private static readonly Rules Compression = Ultimate("framepush.joint-compression", "framepush.joint-compression-collapse", OfBrittle, "MPa");
    private static readonly Rules WallRotation = Ultimate("framepush.wall-rotation", "framepush.wall-rotation-collapse", OfRotation, "m");
    private static readonly Rules WallShear = Ultimate("framepush.wall-shear", "framepush.wall-shear-collapse", OfBrittle, "m");
    private static readonly Rules Global = Ultimate("framepush.life-safety", "framepush.collapse", OfCurve, "m");

    private readonly List<Criterion> _all = [];

    public FrameCriteria(PushedFrame frame)
    {
        foreach (var (i, member) in frame.Members.Select(member => member.Member).Index())
        {
            Add(member.Id, FailureFamily.Bending, Rotation, new RotationGauge(frame, i, LimitState.SLC));
            Add(member.Id, FailureFamily.Bending, Yield, new RotationGauge(frame, i, LimitState.SLD));
            Add(member.Id, FailureFamily.Shear, Shear, new ShearGauge(frame, i));
        }

        var indexOf = frame.Members.Index().ToDictionary(member => member.Item.Member.Id, member => member.Index);
        foreach (var panels in frame.Capacities.Panels.GroupBy(panel => panel.Joint))
        {
            Add(panels.Key, FailureFamily.Joint, Tension, new JointGauge(panels, indexOf, inTension: true));
            Add(panels.Key, FailureFamily.Joint, Compression, new JointGauge(panels, indexOf, inTension: false));
        }

        var limit = SeismicDisplacements.DriftRatio(frame.Analysed.Basis.Code, DriftClass.BrittleInfills);
        foreach (var (i, storey) in frame.Analysed.Loads.Model.Storeys.Index()) Add(storey.Name, FailureFamily.Drift, Drift, new DriftGauge(i, limit));

        foreach (var parts in frame.Walls.GroupBy(part => part.Id))
        {
            Add(parts.Key, FailureFamily.Bending, WallRotation, run => parts.Min(part => run.History(part).Loss), "framepush.symbol.wall-loss");
            Add(parts.Key, FailureFamily.Shear, WallShear, run => parts.Min(part => run.History(part).Shear), "framepush.symbol.wall-shear");
        }

        Add(Balance.Building, FailureFamily.Global, Global, Spent, "framepush.symbol.spent");
    }

    public IReadOnlyList<Criterion> All => _all;

    /// <summary>Those whose first failure ends the bilinear.</summary>
    public IEnumerable<Criterion> OfCollapse => _all.Where(criterion => criterion is { Family: FailureFamily.Bending, State: LimitState.SLC });

    private static double? Spent(FrameRun run) => run.End is CurveEnd.BeyondDemand or CurveEnd.NotConverged
        ? null
        : new CapacityCurve(run.Points.Select(point => point.At), BilinearRule.Frames).Ultimate;

    private static Rules Service(string damage, string operation, string clause, string unit) =>
        new((LimitState.SLD, new(damage, CheckKind.Service, clause, unit)), (LimitState.SLO, new(operation, CheckKind.Service, clause, unit)));

    private static Rules Ultimate(string lifeSafety, string collapse, string clause, string unit) =>
        new((LimitState.SLV, new(lifeSafety, CheckKind.Strength, clause, unit)), (LimitState.SLC, new(collapse, CheckKind.Strength, clause, unit)));

    private void Add(string element, FailureFamily family, Rules rules, Gauge gauge) =>
        _all.AddRange(rules.Each.Select(each => new GaugeCriterion(element, family, each.State, each.Rule, gauge)));

    /// <summary>A brittle failure has no margin between SLV and SLC.</summary>
    private void Add(string element, FailureFamily family, Rules rules, Func<FrameRun, double?> happens, string key) => _all.AddRange(rules.Each.Select(
        each => new EventCriterion(element, family, each.State, each.Rule,
            family == FailureFamily.Shear ? 1 : FrameLimitStates.ShareOfUltimate(each.State), happens, key)));

    private sealed record Rules(params (LimitState State, CheckRule Rule)[] Each);
}
