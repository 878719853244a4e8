using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Concrete;
using ReconstructionSuite.Engine.Codes.Concrete.Frames;
using static ReconstructionSuite.Engine.Procedures.Concrete.CapacityDesignInput;

namespace ReconstructionSuite.Engine.Procedures.Concrete;

public sealed class CapacityDesignProcedure : Procedure<CapacityDesignInput, CapacityDesignProcedure.Output>
{
    public override string Name => "rc.capacity-design";

    protected override Output Compute(CapacityDesignInput input, ProcedureContext context)
    {
        var design = new CapacityDesign(input.Edition, input.DuctilityClass == WallBendingProcedure.Ductility.A ? Ductility.A : Ductility.B);
        var concrete = new ConcreteProperties(Require.Between(input.Fck, 5, 90, "fck"), Require.Between(input.Fyk, 100, 1000, "fyk"));
        return new(
            input.Beam is { } beam ? Beam(design, beam) : null,
            input.Node is { } node ? Node(design, node) : null,
            input.Column is { } column ? Column(design, concrete, column) : null,
            input.Joint is { } joint ? Joint(design, concrete, joint) : null,
            input.Confinement is { } confinement ? Confinement(concrete, confinement) : null);
    }

    private static double Size(double size, string path) => Require.Between(size, 0.01, 50, path);

    private static bool Within(double demand, double capacity) => demand <= 0 || CheckRule.Passes(CheckRule.Utilisation(demand, capacity));

    private static BeamShears Beam(CapacityDesign design, BeamBlock beam)
    {
        var hinges = design.BeamShears(beam.Left.Moments("beam.left"), beam.Right.Moments("beam.right"), Size(beam.ClearSpan, "beam.clearSpan"));
        var gravity = Require.NotNegative(beam.GravityLoad, "beam.gravityLoad") * beam.ClearSpan / 2;
        return new(gravity + hinges.StartHogging, gravity - hinges.EndHogging, gravity + hinges.EndHogging, gravity - hinges.StartHogging);
    }

    private static NodeBalance Node(CapacityDesign design, NodeBlock node)
    {
        var required = design.RequiredColumnSum(Sum(node.BeamCapacities, "node.beamCapacities"));
        return new(required, Within(required, Sum(node.ColumnCapacities, "node.columnCapacities")));

        static double Sum(IReadOnlyList<double> moments, string path) => moments.Select((moment, i) => Require.NotNegative(moment, $"{path}[{i}]")).Sum();
    }

    private static ColumnDemands Column(CapacityDesign design, ConcreteProperties concrete, ColumnBlock column)
    {
        var ratio = CapacityDesign.AxialRatio(concrete, Size(column.Width, "column.width") * Size(column.Depth, "column.depth"), column.AxialForce);
        var height = Size(column.ClearHeight, "column.clearHeight");
        return new(
            design.ColumnShear(column.Top.Moment(design, "column.top"), column.Bottom.Moment(design, "column.bottom"), height), ratio,
            Within(ratio, design.AxialLimit), ColumnRules.CriticalLength(column.Depth, height));
    }

    private static JointDemands Joint(CapacityDesign design, ConcreteProperties concrete, JointBlock joint)
    {
        var (width, depth) = (Size(joint.ColumnWidth, "joint.columnWidth"), Size(joint.ColumnDepth, "joint.columnDepth"));
        var core = new JointCore(
            concrete, joint.Type == JointType.Interior, JointCore.EffectiveWidth(width, depth, Size(joint.BeamWidth, "joint.beamWidth")),
            Require.Between(joint.ColumnBarDistance, 0.01, depth, "joint.columnBarDistance"), Size(joint.BeamBarDistance, "joint.beamBarDistance"),
            Require.NotNegative(joint.TopSteel, "joint.topSteel"), Require.NotNegative(joint.BottomSteel, "joint.bottomSteel"), design.JointFactor);
        var (shear, ratio) = (core.Shear(joint.ColumnShear), CapacityDesign.AxialRatio(concrete, width * depth, joint.AxialForce));
        var uncracked = core.HoopsForConfinement(shear, ratio);
        return new(core.Width, shear, core.Struts(ratio), double.IsFinite(uncracked) ? uncracked : null, core.HoopsAfterCracking(ratio));
    }

    private static ConfinementDemands Confinement(ConcreteProperties concrete, ConfinementBlock block)
    {
        var (width, depth) = (Size(block.Width, "confinement.width"), Size(block.Depth, "confinement.depth"));
        Require.Between(block.HeldBarGaps.Count, 4, 500, "confinement.heldBarGaps");
        var core = new ConfinedCore(
            Require.Between(block.CoreWidth, 0.01, width, "confinement.coreWidth"), Require.Between(block.CoreDepth, 0.01, depth, "confinement.coreDepth"),
            block.HeldBarGaps.Select((gap, i) => gap * Size(gap, $"confinement.heldBarGaps[{i}]")).Sum(), Size(block.Spacing, "confinement.spacing"),
            Require.Between(block.HoopDiameter, 1, 60, "confinement.hoopDiameter"), Size(block.HoopLength, "confinement.hoopLength"));
        var ductility = ConfinedCore.CurvatureDuctility(
            Require.Between(block.Q0, 1, 10, "confinement.q0"), Require.Positive(block.Period, "confinement.period"),
            Require.Positive(block.Tc, "confinement.tc"));
        var required = core.RequiredProduct(concrete, ductility, CapacityDesign.AxialRatio(concrete, width * depth, block.AxialForce), Math.Min(width, depth));
        var ratio = core.MechanicalRatio(concrete);
        return new(ductility, core.Efficiency, ratio, required, Within(required, core.Efficiency * ratio) && Within(ConfinedCore.LeastMechanicalRatio, ratio));
    }

    public sealed record BeamShears(double LeftShearMax, double LeftShearMin, double RightShearMax, double RightShearMin);

    public sealed record NodeBalance(double RequiredColumnSum, bool Satisfied);

    public sealed record ColumnDemands(double DesignShear, double AxialRatio, bool AxialSatisfied, double CriticalLength);

    public sealed record JointDemands(double EffectiveWidth, double ShearDemand, double StrutCapacity, double? HoopsForConfinement, double HoopsAfterCracking);

    public sealed record ConfinementDemands(double CurvatureDuctility, double Efficiency, double MechanicalRatio, double RequiredProduct, bool Satisfied);

    public sealed record Output(BeamShears? Beam, NodeBalance? Node, ColumnDemands? Column, JointDemands? Joint, ConfinementDemands? Confinement);
}
