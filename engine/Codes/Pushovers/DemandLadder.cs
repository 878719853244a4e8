using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Hazard;
using ReconstructionSuite.Engine.Codes.Hazard;

namespace ReconstructionSuite.Engine.Codes.Pushovers;

/// <summary>
/// The demand on one curve under each of a site's earthquakes, in close steps of the return period. It is the search of <see cref="SeismicCapacity"/>,
/// done once for the hundreds of members of a frame.
/// </summary>
public sealed class DemandLadder
{
    private const int BelowFirstRow = 20, BetweenRows = 8;

    private readonly HazardCurve _hazard;
    private readonly SiteAmplification _ground;
    private readonly List<(double Demand, double Pga, double ReturnPeriod)> _rungs = [default];

    /// <param name="demand">The displacement that an earthquake asks for.</param>
    /// <param name="exactAt">Return periods that get a rung, so that an index is 1 just where its check is fully used.</param>
    public DemandLadder(HazardCurve hazard, SiteAmplification ground, Func<LimitStateHazard, double> demand, IEnumerable<double> exactAt)
    {
        (_hazard, _ground) = (hazard, ground);
        var (first, last) = (hazard.Points[0].ReturnPeriod, hazard.Points[^1].ReturnPeriod);
        var weakest = ground.Apply(hazard.At(first));
        for (var step = 1; step < BelowFirstRow; step++) Add(weakest with { Ag = weakest.Ag * step / BelowFirstRow });

        var periods = from pair in hazard.Points.Zip(hazard.Points.Skip(1))
                      from step in Enumerable.Range(0, BetweenRows)
                      select pair.First.ReturnPeriod * Math.Pow(pair.Second.ReturnPeriod / pair.First.ReturnPeriod, (double)step / BetweenRows);
        foreach (var period in periods.Concat(exactAt).Append(last).Where(period => period >= first && period <= last).Order())
        {
            Add(ground.Apply(hazard.At(period)));
        }

        // On soft soil the demand can dip as the return period grows, and the first crossing is the one that counts.
        void Add(LimitStateHazard earthquake) =>
            _rungs.Add((Math.Max(_rungs[^1].Demand, demand(earthquake)), earthquake.Ag * earthquake.S, earthquake.ReturnPeriod));
    }

    /// <summary>The ag·S of the earthquake that reaches a displacement, g; at most that of the last row.</summary>
    public double Pga(double displacement) => Find(displacement) is var (after, share) ? double.Lerp(_rungs[after - 1].Pga, _rungs[after].Pga, share) : 0;

    public SafetyIndex Index(double displacement, LimitStateHazard demand)
    {
        var ((after, share), pga) = (Find(displacement), Pga(displacement));
        var period = after > BelowFirstRow ? double.Lerp(_rungs[after - 1].ReturnPeriod, _rungs[after].ReturnPeriod, share)
            : SeismicCapacity.Find(_hazard, _ground, earthquake => earthquake.Ag * earthquake.S, pga).ReturnPeriod;
        return new(pga / (demand.Ag * demand.S), period, displacement > _rungs[^1].Demand);
    }

    private (int After, double Share) Find(double displacement)
    {
        var after = 1;
        while (after < _rungs.Count - 1 && _rungs[after].Demand < displacement) after++;
        var (low, high) = (_rungs[after - 1].Demand, _rungs[after].Demand);
        return (after, displacement >= high ? 1 : (displacement - low) / (high - low));
    }
}
