using ReconstructionSuite.Contracts.Assessment;
using ReconstructionSuite.Contracts.Hazard;
using ReconstructionSuite.Engine.Codes.Assessment;

namespace ReconstructionSuite.Engine.Procedures.Assessment;

internal sealed class RiskClassProcedure : Procedure<RiskClassProcedure.Input, RiskClassProcedure.Output>
{
    public override string Name => "risk.class";

    protected override Output Compute(Input input, ProcedureContext context)
    {
        var slope = SeismicRisk.HazardSlope(input.RockAcceleration is { } ag ? Require.Between(ag, 0.001, 1, "rockAcceleration") : null);
        var periods = new CapacityPeriods(Period(LimitState.SLD), Period(LimitState.SLV))
        {
            Operation = input.Capacity.ContainsKey(LimitState.SLO) ? Period(LimitState.SLO) : null,
            Collapse = input.Capacity.ContainsKey(LimitState.SLC) ? Period(LimitState.SLC) : null,
        };
        var (index, rating) = (Index(LimitState.SLV), SeismicRisk.Rate(periods, Index(LimitState.SLV)));
        double? byPeriod = Demand(LimitState.SLV).ReturnPeriod is null
            ? null
            : Math.Pow(periods.LifeSafety / DemandPeriod(LimitState.SLV), SeismicRisk.HazardSlope());
        return new(index, periods.LifeSafety, byPeriod, rating.Pam, rating.PamClass, rating.Isv, rating.IsvClass, rating.Class);

        Earthquake Demand(LimitState state) => Require.Given(input.Demand.GetValueOrDefault(state), $"demand.{state}");

        Earthquake Capacity(LimitState state) => Require.Given(input.Capacity.GetValueOrDefault(state), $"capacity.{state}");

        double DemandPeriod(LimitState state) => Positive(Demand(state).ReturnPeriod, $"demand.{state}.returnPeriod");

        double Index(LimitState state) =>
            Require.NotNegative(Require.Given(Capacity(state).Pga, $"capacity.{state}.pga"), $"capacity.{state}.pga")
            / Positive(Demand(state).Pga, $"demand.{state}.pga");

        double Period(LimitState state) => Capacity(state).ReturnPeriod is { } years
            ? Require.Positive(years, $"capacity.{state}.returnPeriod")
            : SeismicRisk.CapacityPeriod(DemandPeriod(state), Index(state), slope);
    }

    private static double Positive(double? value, string path) => Require.Positive(Require.Given(value, path), path);

    internal sealed record Earthquake(double? ReturnPeriod = null, double? Pga = null);

    internal sealed record Input(
        IReadOnlyDictionary<LimitState, Earthquake> Demand, IReadOnlyDictionary<LimitState, Earthquake> Capacity, double? RockAcceleration = null);

    internal sealed record Output(
        double RiskIndexPga, double CapacityReturnPeriodSlv, double? RiskIndexReturnPeriod, double Pam, RiskClass PamClass, double Isv, RiskClass IsvClass,
        RiskClass RiskClass);
}
