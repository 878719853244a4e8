using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Hazard;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes;
using ReconstructionSuite.Engine.Codes.Hazard;
using ReconstructionSuite.Engine.Codes.Loads;
using ReconstructionSuite.Engine.Codes.Pushovers;
using ReconstructionSuite.Engine.Structure.Existing;
using ReconstructionSuite.Engine.Structure.Pushovers;

namespace ReconstructionSuite.Services.Analysis.Pushovers;

/// <summary>Sets one curve against the earthquake of each limit state.</summary>
internal sealed class CurveAssessment
{
    /// <summary>A base shear this far below its peak so far has left the peak as the worse state for the footings.</summary>
    private const double PastPeak = 0.95;

    private readonly PushedBuilding _building;
    private readonly PushoverRun _run;
    private readonly CapacityCurve _curve;
    private readonly Oscillator _oscillator;
    private readonly Bilinear? _bilinear;
    private readonly HazardCurve _hazard;
    private readonly SiteAmplification _ground;

    public CurveAssessment(PushedBuilding building, PushoverRun run)
    {
        (_building, _run, _curve) = (building, run, new CapacityCurve(run.Points.Select(point => point.At), BilinearRule.Masonry));
        var (basis, hazard) = (building.Analysed.Basis, building.Analysed.Hazard);
        (_hazard, _ground) = (new HazardCurve(hazard.Curve), new SiteAmplification(hazard.Soil, hazard.Topography, basis.Site.RelativeHeight ?? 1));
        _oscillator = building.BodyOf(run.Case).Oscillator;
        _bilinear = _curve.Bilinear(_oscillator.Participation);
        var states = _bilinear is null ? []
            : building.Analysed.Building.IsExisting() ? MasonryLimitStates.Assessed(basis.Code)
            : MasonryLimitStates.Checked(basis.Code, basis.Use.Class);
        Curve = new PushoverCurve(
            run.Case, [.. run.Points.Select(point => Rounded(point.At))], run.End, run.FailedWall, _oscillator, _bilinear,
            states.ToDictionary(state => state, Safety));
    }

    public PushoverCurve Curve { get; }

    public PushoverRun Run => _run;

    /// <summary>At SLV; 0 for a curve that never rises.</summary>
    public double ScaledIndex => Curve.LimitStates.GetValueOrDefault(LimitState.SLV)?.ScaledIndex ?? 0;

    /// <summary>The same, over all the limit states that set the verdict.</summary>
    public double LeastIndex =>
        Curve.LimitStates.Where(state => SetsVerdict(_building.Analysed, state.Key)).Select(state => state.Value.ScaledIndex).DefaultIfEmpty().Min();

    /// <summary>The base shear, up to the demand of SLV.</summary>
    public double GreatestShear => AtDemand() is var (from, to, share, peak) ? Math.Max(peak.At.Shear, double.Lerp(from.At.Shear, to.At.Shear, share)) : 0;

    public static bool SetsVerdict(AnalysedBuilding building, LimitState state) =>
        !building.Building.IsExisting() || MasonryLimitStates.Required(building.Basis.Use.Class).Contains(state);

    public static bool HasDamageRuleOfExisting(AnalysedBuilding building) => building.Building.IsExisting() && building.Basis.Code != CodeEdition.NTC2008;

    /// <summary>The storey drift that ends SLD: the strictest of a storey's walls holds for all of them.</summary>
    public static double DriftLimit(AnalysedBuilding building, int storey) => building.Loads.Model.Walls.Where(wall => wall.Storey == storey)
        .Min(wall => SeismicDisplacements.DriftRatio(building.Basis.Code, StoreyChecks.ConstructionOf(building.Building, wall)));

    /// <summary>At the demand of SLV, or at the end of the curve if that comes first; and at the peak, if the shear has fallen since.</summary>
    public IEnumerable<FootingState> Footings()
    {
        var (from, to, share, peak) = AtDemand();
        yield return State("demand", i => ((1 - share) * from.Footings[i]) + (share * to.Footings[i]));
        if (double.Lerp(from.At.Shear, to.At.Shear, share) < PastPeak * peak.At.Shear) yield return State("peak", i => peak.Footings[i]);
    }

    /// <summary>By storey, in g: the largest on any of its masses up to the demand of SLV.</summary>
    public double[] Accelerations()
    {
        var (body, shear, accelerations) = (_building.BodyOf(_run.Case), GreatestShear, new double[_building.Levels.Count]);
        foreach (var (level, intensities) in body.Levels.Zip(body.Intensities(_run.Case.Pattern)))
        {
            accelerations[level.Masses[0].Storey] = shear * intensities.Max() / Units.Gravity;
        }

        return accelerations;
    }

    /// <summary>The largest drift ratio of a storey, before the last loss of strength.</summary>
    public double UltimateDrift(int storey) =>
        _run.Points.Take(1 + _run.Points.Count(point => point.At.Displacement < _curve.Ultimate)).Max(point => point.Drifts[storey]);

    /// <summary>The displacement at which a measure of the points first reaches 1; infinite if it never does.</summary>
    public double FirstReaching(Func<RunPoint, double> measure)
    {
        var (points, before) = (_run.Points, 0.0);
        for (var i = 1; i < points.Count; i++)
        {
            var used = measure(points[i]);
            if (used >= 1) return double.Lerp(points[i - 1].At.Displacement, points[i].At.Displacement, (1 - before) / (used - before));
            before = used;
        }

        return double.PositiveInfinity;
    }

    /// <summary>The factor on a limit state's spectrum that reaches a displacement or a limit on q*.</summary>
    public double ScaledIndexAt(LimitState state, double capacity, double qLimit = double.PositiveInfinity) =>
        new N2(_oscillator, _bilinear!, _building.Analysed.Hazard.LimitStates[state]).ScaledIndex(capacity, qLimit);

    /// <summary>The same by return period, over the earthquake of the limit state.</summary>
    public SafetyIndex Search(LimitState state, double capacity, double qLimit)
    {
        var reached = SeismicCapacity.Find(_hazard, _ground, trial => 1 / new N2(_oscillator, _bilinear!, trial).ScaledIndex(capacity, qLimit), 1);
        return new(reached.SafetyIndex(_building.Analysed.Hazard.LimitStates[state]), reached.ReturnPeriod, reached.Range == CapacityRange.Above);
    }

    /// <summary>To a tenth of a micrometre, and a newton.</summary>
    private static CurvePoint Rounded(CurvePoint point) => new(Math.Round(point.Displacement, 7), Math.Round(point.Shear, 3));

    /// <summary>The points on each side of the demand, its place between them, and the highest point before it.</summary>
    private (RunPoint From, RunPoint To, double Share, RunPoint Peak) AtDemand()
    {
        var points = _run.Points;
        var reached = Math.Min(Curve.LimitStates.GetValueOrDefault(LimitState.SLV)?.Demand ?? 0, _curve.Ultimate);
        var after = Enumerable.Range(0, points.Count).First(i => points[i].At.Displacement >= reached || i == points.Count - 1);
        var (from, to) = (points[Math.Max(0, after - 1)], points[after]);
        var share = to.At.Displacement > from.At.Displacement ? (reached - from.At.Displacement) / (to.At.Displacement - from.At.Displacement) : 0;
        return (from, to, share, points.Take(Math.Max(1, after)).MaxBy(point => point.At.Shear)!);
    }

    private FootingState State(string place, Func<int, InPlaneForces> forces) => new(
        $"SLV {_run.Case.Name} ({place})", _run.Case.Heading, _building.Lowest.Index().ToDictionary(pier => pier.Item.Pier.Id, pier => forces(pier.Index)));

    private CurveSafety Safety(LimitState state)
    {
        var (capacity, qLimit) = (Capacity(state), MasonryLimitStates.QStarLimit(state));
        var n2 = new N2(_oscillator, _bilinear!, _building.Analysed.Hazard.LimitStates[state]);
        return new CurveSafety(n2.Period, n2.Acceleration, n2.QStar, n2.Demand, capacity, n2.ScaledIndex(capacity, qLimit), Search(state, capacity, qLimit));
    }

    private double Capacity(LimitState state)
    {
        var (analysed, share) = (_building.Analysed, MasonryLimitStates.ShareOfDrift(state));
        if (state is LimitState.SLV or LimitState.SLC)
        {
            return MasonryLimitStates.ShareOfUltimate(analysed.Basis.Code, state) * _oscillator.Participation * _bilinear!.UltimateDisplacement;
        }

        if (HasDamageRuleOfExisting(analysed))
        {
            return share * MasonryLimitStates.ExistingDamage(
                _oscillator.Participation * _bilinear!.YieldDisplacement, _run.WallYielded,
                FirstReaching(point => point.At.Shear / (MasonryLimitStates.DamageShear * _curve.Peak.Shear)));
        }

        double[] limits = [.. Enumerable.Range(0, _building.TopStorey + 1).Select(storey => share * DriftLimit(analysed, storey))];
        return Math.Min(_curve.Peak.Displacement, FirstReaching(point => point.Drifts.Zip(limits, (drift, limit) => drift / limit).Max()));
    }
}
