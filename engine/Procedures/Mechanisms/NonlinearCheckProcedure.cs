using ReconstructionSuite.Contracts.Hazard;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Mechanisms;

namespace ReconstructionSuite.Engine.Procedures.Mechanisms;

internal sealed class NonlinearCheckProcedure : Procedure<NonlinearCheckProcedure.Input, NonlinearCheckProcedure.Output>
{
    public override string Name => "mechanism.nonlinear-check";

    protected override Output Compute(Input input, ProcedureContext context)
    {
        var shaking = input.ToShaking() with { Soil = input.SoilCategory };
        var known = input.LimitState == LimitState.SLV || (input.LimitState == LimitState.SLC && shaking.Is2019);
        ActivationInput.Refuse(!known, "limitState", "mechanism.calc.nonlinear-state");
        Require.Positive(input.Alpha0, "alpha0");
        Require.Positive(input.DisplacementLimit ?? 1, "displacementLimit");
        var check = NonlinearCheck.Of(
            input.Acceleration(), Require.Positive(input.CollapseDisplacement, "collapseDisplacement"), input.DisplacementLimit, shaking, input.LimitState);
        return new(
            input.Acceleration(), check.Capacity, check.Period, check.Ground, check.AtHeight, check.Demand, check.Ratio, check.Index,
            CheckRule.Passes(CheckRule.Utilisation(1, check.Index)));
    }

    internal sealed record Input : KinematicInput
    {
        public required double CollapseDisplacement { get; init; }

        public double? DisplacementLimit { get; init; }

        public SoilCategory SoilCategory { get; init; } = SoilCategory.C;
    }

    internal sealed record Output(
        double ActivationAcceleration, double DisplacementCapacity, double Period, double GroundDemand, double HeightDemand, double Demand,
        double DisplacementRatio, double SafetyIndex, bool Satisfied);
}
