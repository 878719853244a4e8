using ReconstructionSuite.Contracts.Hazard;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Structure.Pushovers.Frames;
using ReconstructionSuite.Services.Analysis.Pushovers.Frames.Gauges;

namespace ReconstructionSuite.Services.Analysis.Pushovers.Frames;

/// <summary>The gauges along one curve, which has a point added at the demand of each limit state.</summary>
internal sealed class FrameReadings
{
    private readonly HazardResult _hazard;
    private readonly Dictionary<LimitState, double> _demands;
    private readonly Dictionary<Gauge, double[]> _used = [];

    /// <param name="demand">Null before it is known, or for a curve that never rises.</param>
    public FrameReadings(FrameRun run, HazardResult hazard, FrameDemand? demand)
    {
        (Run, _hazard, Demand) = (run, hazard, demand);
        _demands = hazard.LimitStates.ToDictionary(state => state.Key, state => demand?.Under(state.Value) ?? 0);
        var added = from displacement in _demands.Values
                    where displacement > 0 && displacement < run.Points[^1].At.Displacement
                    let after = After(displacement)
                    select run.Points[after - 1].Towards(run.Points[after], displacement);
        Points = [.. run.Points.Concat(added).OrderBy(point => point.At.Displacement)];
    }

    public FrameRun Run { get; }

    public FrameDemand? Demand { get; }

    public IReadOnlyList<FrameSnapshot> Points { get; }

    public double DemandAt(LimitState state) => _demands[state];

    public Working Explain(LimitState state) => Demand!.Explain(_hazard.LimitStates[state]);

    /// <summary>By point.</summary>
    public double[] Of(Gauge gauge)
    {
        if (_used.TryGetValue(gauge, out var used)) return used;

        used = _used[gauge] = new double[Points.Count];
        for (var i = 0; i < used.Length; i++) used[i] = gauge.Used(Points[i]);
        return used;
    }

    /// <summary>Beyond the curve's end, its last shape grows in proportion.</summary>
    public StoreyState StoreyAt(int storey, double displacement)
    {
        var (points, after) = (Run.Points, After(displacement));
        var (from, to) = (displacement > points[^1].At.Displacement ? points[0] : points[after - 1], points[after]);
        return StoreyState.Between(from.Storeys[storey], to.Storeys[storey],
            (displacement - from.At.Displacement) / (to.At.Displacement - from.At.Displacement));
    }

    /// <summary>The first point of the run that is not before a displacement, or else its last.</summary>
    private int After(double displacement) => Math.Clamp(Run.Points.TakeWhile(point => point.At.Displacement < displacement).Count(), 1, Run.Points.Count - 1);
}
