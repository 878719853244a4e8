using ReconstructionSuite.Contracts.Hazard;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Hazard;
using ReconstructionSuite.Engine.Codes.Pushovers;
using ReconstructionSuite.Engine.Text;

namespace ReconstructionSuite.Engine.Procedures.Pushovers;

internal sealed record FrameN2Input(double? CollapseDisplacement = null, double? DisplacementCapacity = null, RockSpectrumInput[]? Hazard = null)
    : FrameCurveInput;

internal sealed record FrameN2Output(
    double ParticipationFactor, double EquivalentMass, double Stiffness, double YieldForce, double YieldDisplacement, double UltimateDisplacement,
    double Period, double ForceRatio, double DisplacementDemand, bool Satisfied, double DemandPga, double ScaledRiskIndex,
    double? CapacityReturnPeriod, double? CapacityPga, double? RiskIndexPga, double? RiskIndexReturnPeriod);

internal sealed class FrameN2Procedure : Procedure<FrameN2Input, FrameN2Output>
{
    public override string Name => "pushover.n2-rc";

    protected override FrameN2Output Compute(FrameN2Input input, ProcedureContext context)
    {
        var (oscillator, demand) = (input.ToOscillator(), input.ToHazard());
        var collapse = Require.Positive(input.CollapseDisplacement ?? double.PositiveInfinity, "collapseDisplacement");
        var curve = new CapacityCurve(input.ToPoints(), BilinearRule.Frames, collapse);
        var bilinear = curve.Bilinear(oscillator.Participation) ?? throw CurveInput.CurveRefusal();
        var capacity = Math.Min(curve.Ultimate, Require.Positive(input.DisplacementCapacity ?? curve.Ultimate, "displacementCapacity"));
        double Index(LimitStateHazard earthquake) => new N2(oscillator, bilinear, earthquake).ScaledIndex(capacity, double.PositiveInfinity);

        var n2 = new N2(oscillator, bilinear, demand);
        var reached = input.Hazard is null ? null : SeismicCapacity.Find(ToCurve(input), input.ToGround(), trial => 1 / Index(trial), 1);
        return new FrameN2Output(
            oscillator.Participation, oscillator.Mass, bilinear.YieldForce / bilinear.YieldDisplacement, bilinear.YieldForce, bilinear.YieldDisplacement,
            bilinear.UltimateDisplacement, n2.Period, n2.QStar, n2.Demand, CheckRule.Passes(n2.Demand / capacity), demand.Ag * demand.S, Index(demand),
            reached?.ReturnPeriod, reached?.Pga, reached?.SafetyIndex(demand), reached?.ReturnPeriodIndex(demand));
    }

    private static HazardCurve ToCurve(FrameN2Input input)
    {
        Require.Given(input.Spectrum.ReturnPeriod, "spectrum.returnPeriod");
        HazardPoint[] rows = [.. input.Hazard!.Select((row, i) => row.ToRock($"hazard[{i}]."))];
        return rows is [{ ReturnPeriod: > 0 }, ..] && rows.Zip(rows.Skip(1)).All(pair => pair.Second.ReturnPeriod > pair.First.ReturnPeriod)
            ? new(rows)
            : throw new BadInputException("hazard", Messages.Get("framepush.input.hazard"));
    }
}
