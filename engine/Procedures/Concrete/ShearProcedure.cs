using ReconstructionSuite.Engine.Codes;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Concrete;

namespace ReconstructionSuite.Engine.Procedures.Concrete;

public sealed class ShearProcedure : Procedure<ShearProcedure.Input, ShearProcedure.Output>
{
    public override string Name => "rc.shear";

    protected override Output Compute(Input input, ProcedureContext context)
    {
        var concrete = input.Concrete();
        var (width, depth) = (Require.Between(input.WebWidth, 0.01, 50, "webWidth"), Require.Between(input.EffectiveDepth, 0.01, 50, "effectiveDepth"));
        var stress = input.AxialForce == 0 ? 0 : Units.KPaToMPa(input.AxialForce / Require.Positive(Require.Given(input.GrossArea, "grossArea"), "grossArea"));
        var steel = Require.NotNegative(input.TensionSteelArea, "tensionSteelArea");
        var plain = stress < 0 ? 0 : SectionShear.WithoutStirrups(concrete, width, depth, steel, stress);
        TrussResistance? truss = input.Stirrups is not { } stirrups ? null : SectionShear.WithStirrups(
            concrete,
            width,
            Require.Between(input.LeverArm ?? 0.9 * depth, 0.005, depth, "leverArm"),
            Require.Positive(stirrups.Area, "stirrups.area") / Require.Between(stirrups.Spacing, 0.01, 5, "stirrups.spacing"),
            stress,
            input.CotTheta is { } cot ? Require.Between(cot, 1, SectionShear.FlattestStrut, "cotTheta") : null,
            Require.Between(stirrups.Angle, 30, 90, "stirrups.angle"),
            Require.Between(input.StrutReduction, 0.1, 1, "strutReduction"));
        var capacity = truss?.Resistance ?? plain;
        return new(
            plain, truss?.CotTheta, truss?.Steel, truss?.Struts, capacity, input.ShearForce is { } shear ? CheckRule.Utilisation(shear, capacity) : null);
    }

    public sealed record Stirrups(double Area, double Spacing, double Angle = 90);

    public sealed record Input : SectionMaterials
    {
        public required double WebWidth { get; init; }

        public required double EffectiveDepth { get; init; }

        public double TensionSteelArea { get; init; }

        public double AxialForce { get; init; }

        public double? GrossArea { get; init; }

        public Stirrups? Stirrups { get; init; }

        public double? CotTheta { get; init; }

        public double? LeverArm { get; init; }

        public double StrutReduction { get; init; } = SectionShear.StrutShare;

        public double? ShearForce { get; init; }
    }

    public sealed record Output(
        double ConcreteOnlyCapacity, double? CotTheta, double? SteelCapacity, double? StrutCapacity, double Capacity, double? Utilisation);
}
