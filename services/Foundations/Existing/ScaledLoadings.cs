using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Hazard;
using ReconstructionSuite.Engine.Structure.Existing;
using ReconstructionSuite.Engine.Structure.Planar;
using ReconstructionSuite.Services.Foundations.Actions;

namespace ReconstructionSuite.Services.Foundations.Existing;

/// <summary>The seismic loadings of the footings under a multiple of the earthquake.</summary>
internal sealed class ScaledLoadings(AnalysedBuilding building, PushoverResult? pushover, IEnumerable<FootingLoading> loadings)
{
    private readonly FootingLoading gravity = FootingLoading.SeismicGravity(building);
    private readonly FootingLoading[] shaken = [.. loadings.Where(loading => loading.Seismic)];

    /// <summary>Only its ground is shaken harder. The loadings scale the effects on the columns, which must not be scaled twice.</summary>
    public AnalysedBuilding Building(double factor) => ScaledEarthquake.Of(building, factor) with { Analysis = building.Analysis };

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
        if (pushover?.Footings.Any(state => state.Combination == loading.Combination) != true) return factor;

        // Lines of walls that are pushed alone load the footings together, under the name that theirs start with.
        var name = loading.Combination[nameof(LimitState.SLV).Length..loading.Combination.LastIndexOf('(')].Trim();
        var curves = pushover.Curves.Where(curve => curve.Case.Name == name).ToList() is [_, ..] own
            ? own
            : pushover.Curves.Where(curve => curve.Case.Name.StartsWith(name + ' ', StringComparison.Ordinal));
        return curves.Max(curve => curve.LimitStates.GetValueOrDefault(LimitState.SLV)?.QStar is > 0 and var q ? Math.Min(1, factor * q) / Math.Min(1, q) : 1);
    }
}
