using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Hazard;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes;
using ReconstructionSuite.Engine.Codes.Hazard;
using ReconstructionSuite.Engine.Codes.Pushovers;
using ReconstructionSuite.Engine.Structure.Pushovers.Frames;

namespace ReconstructionSuite.Services.Analysis.Pushovers.Frames;

/// <summary>Pushes a frame in one case, and judges the curve by every criterion.</summary>
internal sealed class FrameCurveAssessment
{
    /// <summary>The results list this many of a curve's failures, beside the first of each family.</summary>
    private const int Listed = 8;

    private readonly PushedFrame _frame;
    private readonly FrameCriteria _criteria;
    private readonly IReadOnlyList<double> _forces;
    private readonly DemandLadder? _ladder;

    /// <param name="dissipation">Null for N2.</param>
    public FrameCurveAssessment(PushedFrame frame, FrameCriteria criteria, FrameDirection direction, PushoverCase push, Dissipation? dissipation,
        double stepScale)
    {
        (_frame, _criteria, _forces) = (frame, criteria, direction.Forces(push));
        var (hazard, ground) = (frame.Analysed.Hazard, frame.Analysed.Ground());
        var strongest = ground.Apply(hazard.Curve[^1]);
        var run = new FrameRun(frame, push, _forces, IsEnough, stepScale);

        var before = new FrameReadings(run, hazard, demand: null);
        var collapse = criteria.OfCollapse.Min(criterion => criterion.Judge(before).Displacement);
        var demand = FrameDemand.Of(direction, dissipation, [.. run.Points.Select(point => point.At)], collapse);
        Readings = new FrameReadings(run, hazard, demand);
        _ladder = demand is null ? null
            : new(new HazardCurve(hazard.Curve), ground, demand.Under, hazard.LimitStates.Values.Select(state => state.ReturnPeriod));
        Outcomes = demand is null ? [] : [.. criteria.All.Select(criterion => criterion.Judge(Readings))];
        Curve = new PushoverCurve(
            push, [.. run.Points.Select(point => new CurvePoint(Math.Round(point.At.Displacement, 7), Math.Round(point.At.Shear, 3)))], run.End, EndsAt: null,
            direction.Oscillator, demand?.Bilinear, (demand is null ? [] : hazard.LimitStates.Keys).ToDictionary(state => state, Safety))
        {
            Frame = new(dissipation is null ? DemandMethod.N2 : DemandMethod.CapacitySpectrum, direction.TorsionFactor, Failures()),
        };

        bool IsEnough(IReadOnlyList<CurvePoint> points) =>
            FrameLimitStates.LifeSafetyShare * points[^1].Displacement > FrameDemand.Of(direction, dissipation, points)?.Under(strongest);
    }

    public PushoverCurve Curve { get; }

    public FrameReadings Readings { get; }

    /// <summary>By criterion; none if the curve never rises.</summary>
    public IReadOnlyList<Outcome> Outcomes { get; }

    /// <summary>Of the earthquake that reaches a displacement, g.</summary>
    public double Pga(double displacement) => _ladder!.Pga(displacement);

    public SafetyIndex Index(Outcome outcome, LimitState state)
    {
        var index = _ladder!.Index(outcome.Displacement, _frame.Analysed.Hazard.LimitStates[state]);
        return outcome.Fails ? index : index with { IsLowerBound = true };
    }

    /// <summary>By storey, in g: the largest up to the demand of SLV.</summary>
    public double[] Accelerations()
    {
        var shear = Readings.Points.Where(point => point.At.Displacement <= Readings.DemandAt(LimitState.SLV)).Max(point => point.At.Shear);
        return [.. _frame.Elastic.Levels.Zip(_forces, (level, force) => shear * force / (level.Mass * Units.Gravity))];
    }

    private IEnumerable<(Criterion Criterion, Outcome Outcome)> At(LimitState state) => _criteria.All.Zip(Outcomes).Where(each => each.First.State == state);

    private CurveSafety Safety(LimitState state)
    {
        var first = At(state).MinBy(each => (each.Outcome.Displacement, !each.Outcome.Fails)).Outcome;
        return Readings.Demand!.Safety(_frame.Analysed.Hazard.LimitStates[state], first.Displacement, Index(first, state));
    }

    private CurveFailure[] Failures()
    {
        var failed = At(LimitState.SLV).Where(each => each.Outcome.Fails).OrderBy(each => Math.Round(each.Outcome.Displacement, 7))
            .DistinctBy(each => (each.Criterion.Element, each.Criterion.Family)).ToList();
        return
        [
            .. failed.Take(Listed).Union(failed.DistinctBy(each => each.Criterion.Family)).Select(each => new CurveFailure(
                each.Criterion.Element, each.Criterion.Family, Math.Round(each.Outcome.Displacement, 7), Index(each.Outcome, LimitState.SLV))),
        ];
    }
}
