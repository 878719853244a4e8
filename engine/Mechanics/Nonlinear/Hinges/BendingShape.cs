using ReconstructionSuite.Engine.Mechanics.Frames;
using ReconstructionSuite.Engine.Mechanics.Frames.Elements;
using ReconstructionSuite.Engine.Mechanics.Nonlinear.Laws;

namespace ReconstructionSuite.Engine.Mechanics.Nonlinear.Hinges;

/// <summary>The end moments of one plane, and its shear at the I end.</summary>
internal readonly record struct PlaneForces(double AtI, double AtJ, double Shear)
{
    public static PlaneForces Of(BendingPlane plane, SectionForces atI, SectionForces atJ) =>
        plane == BendingPlane.AboutY ? new(atI.My, atJ.My, -atI.Vz) : new(atI.Mz, atJ.Mz, atI.Vy);

    public double Measure(in BendingLimit limit) => (limit.AtI * AtI) + (limit.AtJ * AtJ) + (limit.OfShear * Shear);
}

/// <summary>One of the two deformations of a plane. A release leaves it absent, with no stiffness.</summary>
/// <param name="Unit">For a unit force in it.</param>
internal readonly record struct BendingMode(int Row, double Stiffness, PlaneForces Unit);

/// <summary>What never changes in the bending of a member in one plane.</summary>
/// <param name="Held">From the member's own loads, with its nodes held.</param>
internal sealed record BendingShape(BendingMode X, BendingMode Y, int Stretch, double StretchStiffness, PlaneForces Held, EndCompressions HeldCompression)
{
    /// <param name="first">The row of the beam's first deformation; the others follow it.</param>
    public static BendingShape Of(Beam beam, int first, BendingPlane plane, IReadOnlyList<MemberLoad> loads)
    {
        BendingMode x = default, y = default;
        for (var k = 0; k < beam.Count; k++)
        {
            var unit = PlaneForces.Of(plane, beam.UnitForcesAt(0, k), beam.UnitForcesAt(beam.Length, k));
            if (unit != default) (x, y) = (new BendingMode(first + k, beam.Stiffness(k), unit), x);
        }

        var (atI, atJ) = (beam.ForcesAt(0, [], loads), beam.ForcesAt(beam.Length, [], loads));
        return new(x, y, first + Beam.Stretch, beam.Stiffness(Beam.Stretch), PlaneForces.Of(plane, atI, atJ), new(atI.N, atJ.N));
    }

    /// <summary>Those on which the end moments do the same work as the forces of the two deformations. A released end has none.</summary>
    public EndRotations Rotations(double x, double y)
    {
        var (first, second) = (X.Unit, Y.Unit);
        if (Y.Row != DeformationRows.Absent)
        {
            var determinant = (first.AtI * second.AtJ) - (first.AtJ * second.AtI);
            return new(((x * second.AtJ) - (y * first.AtJ)) / determinant, ((y * first.AtI) - (x * second.AtI)) / determinant);
        }

        return X.Row == DeformationRows.Absent ? default : Math.Abs(first.AtI) > Math.Abs(first.AtJ) ? new(x / first.AtI, 0) : new(0, x / first.AtJ);
    }

    /// <summary>The greater of the two end rotations, measured from the chord. Each deformation is their sum, their difference, or one of them.</summary>
    public double Drift(double[] deformations) =>
        (Math.Abs(deformations[X.Row]) + Math.Abs(deformations[Y.Row])) / (Y.Row == DeformationRows.Absent ? 1 : 2);
}
