using ReconstructionSuite.Engine.Codes.Foundations;

namespace ReconstructionSuite.Engine.Procedures.Foundations;

internal sealed record FootingWideningInput(double ExistingWidth, double ExistingLoad, double AddedLoad, double DesignPressure, double? SideWidth = null);

internal sealed record FootingWideningOutput(
    double PressureBefore, double PressureUnstrengthened, bool Needed, bool Feasible, double? RequiredSideWidth, double? PressureUnderOld,
    double? PressureUnderNew);

internal sealed class FootingWideningProcedure : Procedure<FootingWideningInput, FootingWideningOutput>
{
    public override string Name => "strengthening.footing-widening";

    protected override FootingWideningOutput Compute(FootingWideningInput input, ProcedureContext context)
    {
        var strip = new StagedWidening(
            Require.Positive(input.ExistingWidth, "existingWidth"), Require.NotNegative(input.ExistingLoad, "existingLoad"),
            Require.NotNegative(input.AddedLoad, "addedLoad"));
        var limit = Require.Positive(input.DesignPressure, "designPressure");
        var (required, alone) = (strip.RequiredSideWidth(limit), strip.PressureUnderOld(0));
        var result = new FootingWideningOutput(strip.PressureBefore, alone, alone > limit, required is not null, required, null, null);
        if (input.SideWidth is not { } side) return result;

        Require.NotNegative(side, "sideWidth");
        return result with { PressureUnderOld = strip.PressureUnderOld(side), PressureUnderNew = strip.PressureUnderNew(side) };
    }
}
