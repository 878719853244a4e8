using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Concrete;
using ReconstructionSuite.Engine.Codes.Concrete.Frames;

namespace ReconstructionSuite.Engine.Procedures.Concrete;

/// <summary>Each block is optional.</summary>
public sealed record CapacityDesignInput
{
    public enum JointType { Interior, Exterior }

    public CodeEdition Edition { get; init; } = CodeEdition.NTC2018;

    public required WallBendingProcedure.Ductility DuctilityClass { get; init; }

    public required double Fck { get; init; }

    public double Fyk { get; init; } = ConcreteProperties.B450C;

    public BeamBlock? Beam { get; init; }

    public NodeBlock? Node { get; init; }

    public ColumnBlock? Column { get; init; }

    public JointBlock? Joint { get; init; }

    public ConfinementBlock? Confinement { get; init; }

    public sealed record BeamEnd(double Sagging, double Hogging)
    {
        internal EndMoments Moments(string path) => new(Require.NotNegative(Sagging, path + ".sagging"), Require.NotNegative(Hogging, path + ".hogging"));
    }

    public sealed record BeamBlock(double ClearSpan, double GravityLoad, BeamEnd Left, BeamEnd Right);

    public sealed record NodeBlock(IReadOnlyList<double> BeamCapacities, IReadOnlyList<double> ColumnCapacities);

    public sealed record ColumnEnd(double Capacity, double? BeamSum = null, double? ColumnSum = null)
    {
        internal double Moment(CapacityDesign design, string path) => (BeamSum ?? ColumnSum) is null
            ? Require.NotNegative(Capacity, path + ".capacity")
            : design.ColumnEndMoment(
                Require.NotNegative(Capacity, path + ".capacity"),
                Require.NotNegative(Require.Given(BeamSum, path + ".beamSum"), path + ".beamSum"),
                Require.Positive(Require.Given(ColumnSum, path + ".columnSum"), path + ".columnSum"));
    }

    public sealed record ColumnBlock(double Width, double Depth, double ClearHeight, double AxialForce, ColumnEnd Top, ColumnEnd Bottom);

    public sealed record JointBlock(
        JointType Type, double ColumnWidth, double ColumnDepth, double BeamWidth, double ColumnBarDistance, double BeamBarDistance, double TopSteel,
        double BottomSteel, double ColumnShear = 0, double AxialForce = 0);

    public sealed record ConfinementBlock(
        double Q0, double Period, double Tc, double Width, double Depth, double CoreWidth, double CoreDepth, double Spacing,
        IReadOnlyList<double> HeldBarGaps, double HoopDiameter, double HoopLength, double AxialForce);
}
