using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Assessment;
using ReconstructionSuite.Contracts.Hazard;
using ReconstructionSuite.Engine.Codes.Hazard;

namespace ReconstructionSuite.Services.Concrete.Existing;

/// <summary>The factors that turn the analysed effects, of SLV with the building's q, into those of the other checks. Circolare C8.7.2.2.1.</summary>
/// <param name="Q">Of the analysis.</param>
/// <param name="Damage">For the elastic spectrum of SLD, at the period of either main mode.</param>
internal sealed record LinearEarthquake(double Q, double Damage)
{
    private const double BrittleQ = 1.5;

    public double Brittle => Math.Max(1, Q / BrittleQ);

    public static LinearEarthquake Of(AnalysedBuilding building)
    {
        var (states, analysis) = (building.Hazard.LimitStates, building.Analysis);
        var (damage, safety) = (ResponseSpectrum.Of(states[LimitState.SLD]), ResponseSpectrum.Of(states[LimitState.SLV]));
        return new(analysis.Behaviour.Q, Math.Max(Ratio(analysis.PeriodX), Ratio(analysis.PeriodY)));

        double Ratio(double period) => damage.Elastic(period) / safety.Design(period, analysis.Behaviour.Q);
    }

    /// <summary>A strength is reached under the same effects, whichever spectrum gives them.</summary>
    public SeismicLimit AtDamage(SeismicLimit limit) => limit with
    {
        State = LimitState.SLD,
        Index = Math.Round(limit.Index * (limit.Family is FailureFamily.Shear or FailureFamily.Joint ? Brittle : 1) / Damage, 5, MidpointRounding.ToZero),
        Case = limit.Case?.Replace(nameof(LimitState.SLV), nameof(LimitState.SLD), StringComparison.Ordinal),
    };
}
