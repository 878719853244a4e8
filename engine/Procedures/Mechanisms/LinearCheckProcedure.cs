using ReconstructionSuite.Contracts.Hazard;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Mechanisms;

namespace ReconstructionSuite.Engine.Procedures.Mechanisms;

internal sealed class LinearCheckProcedure : Procedure<LinearCheckProcedure.Input, LinearCheckProcedure.Output>
{
    internal enum HeightRule { OPCM3431 }

    public override string Name => "mechanism.linear-check";

    protected override Output Compute(Input input, ProcedureContext context)
    {
        var shaking = input.ToShaking();
        ActivationInput.Refuse(input.LimitState is not (LimitState.SLD or LimitState.SLV), "limitState", "mechanism.calc.linear-state");
        ActivationInput.Refuse(input.ElementPeriod is not null && !shaking.Is2019, "elementPeriod", "mechanism.calc.period-edition");
        Require.NotNegative(input.ElementPeriod ?? 0, "elementPeriod");
        var q = input.LimitState == LimitState.SLD ? 1 : Require.Between(input.BehaviourFactor, 1, 5, "behaviourFactor");
        var check = LinearCheck.Of(input.Acceleration(), shaking, q, input.ElementPeriod);
        if (input.HeightRule is not null) check = check with { AtHeight = shaking.OrdinanceAcceleration };

        return new(
            check.Acceleration, check.Ground / q, check.AtHeight / q, check.Demand, check.Index, shaking.Hazard.Ag * check.Index,
            CheckRule.Passes(CheckRule.Utilisation(check.Demand, check.Acceleration)));
    }

    internal sealed record Input : KinematicInput
    {
        public double BehaviourFactor { get; init; } = LinearCheck.DefaultBehaviourFactor;

        public double? ElementPeriod { get; init; }

        public HeightRule? HeightRule { get; init; }
    }

    internal sealed record Output(
        double ActivationAcceleration, double GroundDemand, double HeightDemand, double Demand, double SafetyIndex, double CapacityAg, bool Satisfied);
}
