using ReconstructionSuite.Engine.Codes.Concrete;
using ReconstructionSuite.Engine.Codes.Concrete.Existing;
using ReconstructionSuite.Engine.Codes.Concrete.Frames;

namespace ReconstructionSuite.Engine.Procedures.Concrete;

public sealed class ExistingMemberProcedure : Procedure<ExistingMemberProcedure.Input, ExistingMemberProcedure.Output>
{
    public override string Name => "rc.existing-member";

    protected override Output Compute(Input input, ProcedureContext context)
    {
        var (width, depth) = (Require.Between(input.Width, 0.01, 20, "width"), Require.Between(input.Depth, 0.01, 20, "depth"));
        var found = new FoundStrengths(
            Require.Between(input.Fcm, 1, 150, "fcm"), Require.Between(input.Fym, 100, 2000, "fym"),
                Require.Between(input.ConfidenceFactor, 1, 2, "confidenceFactor"));
        var tension = Require.NotNegative(input.TensionSteel, "tensionSteel") + Require.NotNegative(input.WebSteel, "webSteel");
        var stirrups = Require.NotNegative(input.Stirrups.Area, "stirrups.area") / Require.Between(input.Stirrups.Spacing, 0.01, 5, "stirrups.spacing");
        var rotation = new ChordRotation(
            width, depth, Require.Between(input.ShearSpan, 0.01, 100, "shearSpan"), found.For(StrengthBasis.Ductile), tension,
            Require.NotNegative(input.CompressionSteel, "compressionSteel"), Require.Between(input.BarDiameter, 3, 60, "barDiameter"))
        {
            Primary = input.Primary,
            SeismicDetailing = input.SeismicDetailing,
            LapFactor = input.Lap is { } lap ? Laps.RotationFactor(lap.Type, Require.NotNegative(lap.Length, "lap.length"), input.BarDiameter) : 1,
            Efficiency = input.Confinement is { } core ? Efficiency(core, input) : 0,
            Stirrups = stirrups,
        };
        var shear = new MemberShear(
            width, depth, Require.Between(input.EffectiveDepth, 0.005, depth, "effectiveDepth"), input.ShearSpan, found.For(StrengthBasis.Design),
            tension + input.CompressionSteel, stirrups)
        {
            Secondary = input.Primary ? null : rotation.Strengths,
            PlasticCap = Require.Between(input.PlasticDuctilityCap, 0, 20, "plasticDuctilityCap"),
        };

        var (axial, curvature) = (input.AxialForce, Require.Positive(input.YieldCurvature, "yieldCurvature"));
        var ductility = Require.NotNegative(input.DuctilityDemand, "ductilityDemand");
        return new(
            rotation.Efficiency, rotation.Yield(curvature), ChordRotation.LifeSafetyShare * rotation.Ultimate(axial), rotation.Ultimate(axial),
                rotation.HingeLength,
            input.UltimateCurvature is { } ultimate
                ? rotation.UltimateByHinge(curvature, Require.Between(ultimate, curvature, 100, "ultimateCurvature")) : null,
            shear.Truss(axial).Resistance, shear.StrutLimit(axial), shear.Cyclic(axial, ductility), shear.Capacity(axial, ductility));
    }

    private static double Efficiency(Core core, Input input)
    {
        var longest = Math.Max(input.Width, input.Depth);
        var gapSquares = core.HeldBarGaps.Select((gap, i) => Math.Pow(Require.Positive(gap, $"confinement.heldBarGaps[{i}]"), 2)).Sum();
        return new ConfinedCore(
            Require.Between(core.CoreWidth, 0.005, longest, "confinement.coreWidth"), Require.Between(core.CoreDepth, 0.005, longest, "confinement.coreDepth"),
            gapSquares, input.Stirrups.Spacing, 0, 0).Efficiency;
    }

    public sealed record Legs(double Area, double Spacing);

    public sealed record Core(double CoreWidth, double CoreDepth, IReadOnlyList<double> HeldBarGaps);

    public sealed record Splice(double Length, LapType Type);

    public sealed record Input(
        double Width, double Depth, double EffectiveDepth, double ShearSpan, double Fcm, double Fym, double ConfidenceFactor, double TensionSteel,
        double CompressionSteel, double BarDiameter, Legs Stirrups, double YieldCurvature, double DuctilityDemand, double AxialForce = 0, bool Primary = true,
        double WebSteel = 0, Core? Confinement = null, bool SeismicDetailing = false, Splice? Lap = null, double? UltimateCurvature = null,
        double PlasticDuctilityCap = MemberShear.DefaultPlasticCap);

    public sealed record Output(
        double ConfinementEfficiency, double RotationSld, double RotationSlv, double RotationSlc, double PlasticHingeLength, double? RotationSlcHingeModel,
        double StaticShear, double StrutLimit, double CyclicShear, double ShearCapacity);
}
