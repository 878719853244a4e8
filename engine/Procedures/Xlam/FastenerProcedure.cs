using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Timber;
using ReconstructionSuite.Engine.Codes.Xlam;
using ReconstructionSuite.Engine.Text;

namespace ReconstructionSuite.Engine.Procedures.Xlam;

internal sealed class FastenerProcedure : Procedure<FastenerProcedure.Input, FastenerProcedure.Output>
{
    public override string Name => "xlam.fastener";

    protected override Output Compute(Input input, ProcedureContext context)
    {
        if (input.Members.Count != (input.PlateThickness is null ? 2 : 1)) throw new BadInputException("members", Messages.Get("xlam.input.members"));

        var diameter = Require.Between(input.Diameter, 1, 50, "diameter");
        var yieldMoment = input.YieldMoment is { } given
            ? 1e6 * Require.Positive(given, "yieldMoment")
            : Fastener.Yield(diameter, Require.Positive(input.TensileStrength, "tensileStrength"));
        var fastener = new Johansen(input.Type, diameter, yieldMoment, Require.NotNegative(input.WithdrawalCapacity, "withdrawalCapacity"))
        {
            TwoHingeFactor = Require.Positive(input.TwoHingeFactor, "twoHingeFactor"),
        };
        var members = input.Members.Select((member, i) => new JointMember(
            Require.Positive(member.Thickness, $"members[{i}].thickness"),
            Johansen.Embedment(member.Embedment, diameter, Require.Positive(member.Density, $"members[{i}].density"), member.Angle))).ToList();
        var mode = input.PlateThickness is { } plate
            ? fastener.SteelToTimber(Require.Positive(plate, "plateThickness"), members[0])
            : fastener.TimberToTimber(members[0], members[1]);
        var design = Fasteners.Design(mode.Capacity, Require.Positive(input.Kmod, "kmod"), Require.Positive(input.GammaM, "gammaM"));
        return new(
            members.ConvertAll(member => member.Embedment), mode.Capacity, design * (input.Dissipative ? Johansen.CyclicShare : 1),
            fastener.SlipModulus(Require.Positive(input.MeanDensity, "meanDensity"), input.PlateThickness is not null), mode.Hinged);
    }

    internal sealed record MemberInput(double Thickness, EmbedmentRule Embedment, double Density = 350, double Angle = 0);

    internal sealed record Input(
        FastenerType Type, double Diameter, IReadOnlyList<MemberInput> Members, double? YieldMoment = null, double TensileStrength = Fasteners.NailStrength,
        double? PlateThickness = null, double WithdrawalCapacity = 0, double TwoHingeFactor = 1.15, double MeanDensity = 420, double Kmod = 1.1,
        double GammaM = TimberFactors.GammaConnection, bool Dissipative = false);

    internal sealed record Output(IReadOnlyList<double> EmbedmentStrength, double CharacteristicShear, double DesignShear, double SlipModulus, bool Hinged);
}
