using System.Text.Json.Serialization;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Loads;
using ReconstructionSuite.Engine.Codes.Timber;
using ReconstructionSuite.Engine.Codes.Xlam;

namespace ReconstructionSuite.Engine.Procedures.Xlam;

internal sealed class PanelProcedure : Procedure<PanelProcedure.Input, PanelProcedure.Output>
{
    internal enum Method
    {
        [JsonStringEnumMemberName("shear-analogy")]
        ShearAnalogy,
        Gamma,
    }

    public override string Name => "xlam.panel";

    protected override Output Compute(Input input, ProcedureContext context)
    {
        var layers = input.Laminate();
        var byGamma = input.Method == Method.Gamma;
        double? span = byGamma || input.Loads is not null || input.Span is not null ? Require.Positive(Require.Given(input.Span, "span"), "span") : null;
        var section = byGamma ? layers.Flexible(span!.Value) : layers.Rigid();
        var bending = section.Modulus * Require.Positive(input.SystemFactor, "systemFactor") * input.Design(input.Material.Fmk, input.Kmod);
        var rolling = section.RollingArea * input.Design(Require.Positive(input.Material.Frk, "material.frk"), input.Kmod);
        var output = new Output(layers.Thickness, layers.NeutralAxis, layers.Rigid().Stiffness, layers.ShearStiffness, bending)
        {
            RollingShearResistance = double.IsFinite(rolling) ? rolling : null,
            Fire = input.Fire is { } fire ? Burn(layers, fire, input.Material.Fmk) : null,
        };
        if (span is not { } length) return output;

        output = output with { GammaOuter = layers.OuterGamma(length), GammaBendingStiffness = layers.Flexible(length).Stiffness };
        if (input.Loads is not { } loads) return output;

        var (g1, g2, q) = (Require.NotNegative(loads.G1, "loads.g1"), Require.NotNegative(loads.G2, "loads.g2"), Require.NotNegative(loads.Q, "loads.q"));
        var (gamma, beam) = (PartialFactors.Of(CodeEdition.NTC2018), new MemberSpan(length));
        var ultimate = gamma.G1.Unfavourable * g1 + gamma.G2.Unfavourable * g2 + gamma.Q * q;
        var sustained = g1 + g2 + Require.Between(loads.Psi2, 0, 1, "loads.psi2") * q;
        var strip = new PanelStrip(section.Stiffness, byGamma ? double.PositiveInfinity : layers.ShearStiffness);
        var unit = strip.Deflection(beam.Bending, beam.Moment);
        return output with
        {
            BendingStress = ultimate * beam.Moment / section.Modulus,
            RollingShearStress = ultimate * beam.Shear / section.RollingArea,
            BendingUtilisation = CheckRule.Utilisation(ultimate * beam.Moment, bending),
            RollingShearUtilisation = ultimate * beam.Shear / rolling,
            InstantDeflection = unit * (g1 + g2 + q),
            FinalDeflection = unit * (g1 + g2 + q + Require.NotNegative(input.Kdef, "kdef") * sustained),
            Frequency = sustained > 0 ? FloorVibration.Frequency(sustained * beam.Bending / strip.Apparent(length)) : null,
        };
    }

    private static FireOutput Burn(Laminate layers, FireInput input, double fmk)
    {
        var fire = new Charring(
            Require.NotNegative(input.Minutes, "fire.minutes"), Require.Positive(input.CharringRate, "fire.charringRate"),
            Require.NotNegative(input.ZeroStrengthLayer, "fire.zeroStrengthLayer"), input.LayersFallOff);
        var depth = fire.Depth(layers);
        return new(depth, Math.Max(0, layers.Thickness - depth - fire.Weakened), fire.Residual(layers).Rigid().Modulus * Charring.StrengthFactor * fmk);
    }

    internal sealed record Input : PanelInput
    {
        public Method Method { get; init; }

        public double? Span { get; init; }

        public LoadInput? Loads { get; init; }

        public double Kmod { get; init; } = 0.8;

        public double Kdef { get; init; } = XlamPanel.Kdef(1);

        public double SystemFactor { get; init; } = 1;

        public FireInput? Fire { get; init; }
    }

    internal sealed record LoadInput(double G1, double G2 = 0, double Q = 0, double Psi2 = 0);

    internal sealed record FireInput(double Minutes, double CharringRate = 0.65, double ZeroStrengthLayer = Charring.FloorZeroStrength,
        bool LayersFallOff = false);

    internal sealed record FireOutput(double CharDepth, double ResidualThickness, double BendingResistance);

    internal sealed record Output(
        double Thickness, double NeutralAxis, double BendingStiffness, double ShearStiffness, double BendingResistance, double? RollingShearResistance = null,
        double? GammaOuter = null, double? GammaBendingStiffness = null, double? BendingStress = null, double? RollingShearStress = null,
        double? BendingUtilisation = null, double? RollingShearUtilisation = null, double? InstantDeflection = null, double? FinalDeflection = null,
        double? Frequency = null, FireOutput? Fire = null);
}
