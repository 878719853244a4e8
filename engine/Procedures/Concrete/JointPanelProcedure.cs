using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Concrete;
using ReconstructionSuite.Engine.Codes.Concrete.Existing;
using ReconstructionSuite.Engine.Text;

namespace ReconstructionSuite.Engine.Procedures.Concrete;

public sealed class JointPanelProcedure : Procedure<JointPanelProcedure.Input, JointPanelProcedure.Output>
{
    public override string Name => "rc.joint-panel";

    protected override Output Compute(Input input, ProcedureContext context)
    {
        if (input.Beams.Count is not (1 or 2)) throw new BadInputException("beams", Messages.Get("existing-rc.input.beam-count"));

        var found = new FoundStrengths(Require.Between(input.Fcm, 1, 150, "fcm"), 0, Require.Between(input.ConfidenceFactor, 1, 2, "confidenceFactor"));
        var zone = new PanelZone(
            Require.Between(input.JointWidth, 0.01, 10, "jointWidth"), Require.Between(input.JointDepth, 0.01, 10, "jointDepth"),
                found.For(StrengthBasis.Design).Fcd);
        var shear = Math.Abs(input.Beams.Select((beam, i) => Pull(beam, $"beams[{i}]")).Sum() - input.ColumnShear);
        var (tension, compression, tensionLimit, compressionLimit) = zone.Stresses(input.AxialForce, shear);
        return new(
            zone.Strength, shear, tension, compression, tensionLimit, compressionLimit, CheckRule.Passes(tension / tensionLimit),
            CheckRule.Passes(compression / compressionLimit));
    }

    private static double Pull(Beam beam, string path) => beam switch
    {
        { Force: { } force, Moment: null, LeverArm: null, BarArea: null, SteelStress: null } => force,
        { Force: null, Moment: { } moment, LeverArm: { } arm, BarArea: null, SteelStress: null } =>
            moment / Require.Between(arm, 0.01, 10, $"{path}.leverArm"),
        { Force: null, Moment: null, LeverArm: null, BarArea: { } area, SteelStress: { } stress } =>
            Units.BarForce(Require.NotNegative(area, $"{path}.barArea"), Require.NotNegative(stress, $"{path}.steelStress")),
        _ => throw new BadInputException(path, Messages.Get("existing-rc.input.beam-pull")),
    };

    public sealed record Beam(double? Force = null, double? Moment = null, double? LeverArm = null, double? BarArea = null, double? SteelStress = null);

    public sealed record Input(
        double JointWidth, double JointDepth, IReadOnlyList<Beam> Beams, double Fcm, double ConfidenceFactor, double AxialForce, double ColumnShear = 0);

    public sealed record Output(
        double ConcreteStrength, double JointShear, double DiagonalTension, double DiagonalCompression, double TensionLimit, double CompressionLimit,
        bool TensionSatisfied, bool CompressionSatisfied);
}
