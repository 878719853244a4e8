using ReconstructionSuite.Engine.Mechanics.Nonlinear.Laws;
using ReconstructionSuite.Engine.Structure.Existing.Frames;

namespace ReconstructionSuite.Engine.Structure.Pushovers.Frames;

/// <summary>A hinge of a column.</summary>
/// <param name="At">As a share of the length between the joints.</param>
/// <param name="Negative">For a moment of that sign in the solver's axes.</param>
internal readonly record struct ColumnHinge(double At, EndCapacity Negative, EndCapacity Positive);

/// <summary>A hinge at each face of a column, whose moment follows the axial force.</summary>
/// <param name="share">Of the section's moment.</param>
internal sealed class ColumnLaw(ColumnHinge foot, ColumnHinge head, double share) : BendingLaw
{
    public override bool FollowsAxialForce => true;

    public override int Limits(EndCompressions compression, Span<BendingLimit> limits)
    {
        (limits[0], limits[1]) = (Limit(foot, compression.AtI), Limit(head, compression.AtJ));
        return 2;
    }

    private BendingLimit Limit(in ColumnHinge hinge, double compression) => new(
        1 - hinge.At, hinge.At, 0, -share * hinge.Negative.YieldMoment(compression), share * hinge.Positive.YieldMoment(compression), YieldModes.Flexure);
}
