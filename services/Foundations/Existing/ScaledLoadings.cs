using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Hazard;
using ReconstructionSuite.Engine.Structure.Planar;
using ReconstructionSuite.Services.Foundations.Actions;

namespace ReconstructionSuite.Services.Foundations.Existing;

/// <summary>The seismic loadings of the footings under a multiple of the earthquake.</summary>
internal sealed class ScaledLoadings(AnalysedBuilding building, PushoverResult? pushover, IEnumerable<FootingLoading> loadings)
{
    private readonly FootingLoading gravity = FootingLoading.SeismicGravity(building);
    private readonly FootingLoading[] shaken = [.. loadings.Where(loading => loading.Seismic)];

    public IReadOnlyList<FootingLoading> At(double factor) => Array.ConvertAll(shaken, whole =>
    {
        var share = Share(whole, factor);
        return whole with
        {
            GroundAcceleration = factor * whole.GroundAcceleration,
            OnPier = pier => (1 - share) * gravity.OnPier(pier) + share * whole.OnPier(pier),
            OnColumn = foot => (1 - share) * gravity.OnColumn(foot) + share * whole.OnColumn(foot),
        };
    });

    /// <summary>The forces of a pushover follow its bilinear: they are all there once the building yields, at 1/q* of the earthquake.</summary>
    private double Share(FootingLoading loading, double factor)
    {
        var curve = pushover?.Curves.FirstOrDefault(curve => loading.Combination.StartsWith($"SLV {curve.Case.Name} (", StringComparison.Ordinal));
        if (curve is null) return factor;

        return curve.LimitStates.GetValueOrDefault(LimitState.SLV)?.QStar is > 0 and var q ? Math.Min(1, factor * q) / Math.Min(1, q) : 1;
    }
}
