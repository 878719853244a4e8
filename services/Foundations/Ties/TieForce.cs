using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Hazard;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Foundations;
using ReconstructionSuite.Services.Foundations.Actions;
using ReconstructionSuite.Services.Foundations.Layout;

namespace ReconstructionSuite.Services.Foundations.Ties;

/// <summary>The push or pull that keeps two footings at their distance in an earthquake. NTC 7.2.5.</summary>
/// <param name="Load">The mean of the vertical loads that it joins, kN.</param>
/// <param name="Acceleration">amax, g.</param>
internal sealed record TieForce(string Combination, double Share, double Load, double Acceleration)
{
    public double Force => Share * Load * Acceleration;

    /// <summary>The greatest between any two neighbours of a row, or between a single column and a wall. Null with no column.</summary>
    public static TieForce? Between(AnalysedBuilding building, IReadOnlyList<ColumnFoot> row)
    {
        if (row.Count == 0) return null;

        // NTC 2018 takes ag at SLC here; NTC 2008 names no limit state.
        var hazard = building.Hazard.LimitStates[building.Basis.Code == CodeEdition.NTC2008 ? LimitState.SLV : LimitState.SLC];
        var gravity = FootingLoading.SeismicGravity(building);
        double[] loads = [.. row.Select(foot => Math.Abs(gravity.OnColumn(foot).N))];
        var mean = loads.Zip(loads.Skip(1), (first, second) => (first + second) / 2).DefaultIfEmpty(loads[0]).Max();
        return new TieForce(gravity.Combination, GeotechnicalFactors.TieShare(building.Hazard.Soil), mean, hazard.Ag * hazard.S);
    }

    public Working Explain() => new Working()
        .Given("α", Share, "", "foundation.symbol.tie-share")
        .Given("N_sd", Load, "kN", "foundation.symbol.tied-load")
        .Given("a_max", Acceleration, "g", "foundation.symbol.tie-acceleration")
        .Step("N_Ed", "{α} · {N_sd} · {a_max}", Force, "kN", "foundation.symbol.tie-force");
}
