using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Xlam;
using ReconstructionSuite.Engine.Text;

namespace ReconstructionSuite.Engine.Procedures.Xlam;

internal sealed class WallProcedure : Procedure<WallProcedure.Input, WallProcedure.Output>
{
    public override string Name => "xlam.wall";

    protected override Output Compute(Input input, ProcedureContext context)
    {
        var wall = new WallPanel(input.Laminate(), input.Boards(), Require.Between(input.BoardWidth, 20, 1000, "boardWidth"));
        if (wall.Layers.Crossings == 0) throw new BadInputException("layers", Messages.Get("xlam.input.no-layer", 90));

        var (height, length) = (Require.Positive(input.Height, "height"), Require.Positive(input.Length, "length"));
        var (flow, buckling) = (input.Shear / length, Require.Positive(input.BucklingLength ?? height, "bucklingLength"));
        var factor = WallPanel.BucklingFactor(wall.Slenderness(buckling));
        var resistance = factor * Design(wall.Boards.Fc0k) * wall.Layers.Along * length;
        var output = new Output(
            wall.NetShearStress(flow), wall.TorsionStress(flow),
            CheckRule.Utilisation(wall.NetShearStress(flow), Design(Require.Positive(input.Material.FvNetK, "material.fvNetK"))),
            CheckRule.Utilisation(wall.TorsionStress(flow), Design(Require.Positive(input.Material.FtorK, "material.ftorK"))),
            wall.ShearModulus, wall.Slenderness(buckling), factor, resistance,
            Math.Max(0, input.Axial) / resistance + Math.Abs(input.OutOfPlaneMoment) / (wall.Layers.Flexible(buckling).Modulus * Design(wall.Boards.Fmk)));
        if (input.Anchors is not { } anchors) return output;

        var arm = Require.Between(Require.Positive(anchors.LeverArm ?? Rocking.UsualArm * length, "anchors.leverArm"), 0, length, "anchors.leverArm");
        var tension = Rocking.Centred(length, arm).Tension(input.Axial, input.Shear * height + input.TopMoment);
        var holdDown = Require.Positive(anchors.HoldDownStiffness, "anchors.holdDownStiffness");
        var brackets = Require.Positive(anchors.BracketCount, "anchors.bracketCount");
        var unrocked = wall.Flexibility(length, height) + 1 / (brackets * Require.Positive(anchors.BracketStiffness, "anchors.bracketStiffness"));
        return output with
        {
            HoldDownForce = tension,
            BracketForce = Math.Abs(input.Shear) / brackets,
            LateralStiffness = 1 / (unrocked + Math.Pow(height / arm, 2) / holdDown),
            TopDisplacement = Math.Abs(input.Shear) * unrocked + tension / holdDown * height / arm,
        };

        double Design(double characteristic) => input.Design(characteristic, input.Kmod);
    }

    internal sealed record Input : PanelInput
    {
        public required double Height { get; init; }

        public required double Length { get; init; }

        public double BoardWidth { get; init; } = 150;

        public double? BucklingLength { get; init; }

        public double Axial { get; init; }

        public double Shear { get; init; }

        public double TopMoment { get; init; }

        public double OutOfPlaneMoment { get; init; }

        public double Kmod { get; init; } = 1.1;

        public AnchorInput? Anchors { get; init; }
    }

    internal sealed record AnchorInput(double HoldDownStiffness, double BracketStiffness, int BracketCount, double? LeverArm = null);

    internal sealed record Output(
        double NetShearStress, double TorsionStress, double NetShearUtilisation, double TorsionUtilisation, double EffectiveShearModulus,
        double RelativeSlenderness, double BucklingFactor, double AxialResistance, double BucklingUtilisation,
        double? HoldDownForce = null, double? BracketForce = null, double? LateralStiffness = null, double? TopDisplacement = null);
}
