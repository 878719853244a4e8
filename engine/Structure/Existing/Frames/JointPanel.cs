using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Checking;
using ReconstructionSuite.Engine.Codes.Concrete.Existing;
using ReconstructionSuite.Engine.Structure.Planar;

namespace ReconstructionSuite.Engine.Structure.Existing.Frames;

/// <summary>The end of a beam that pulls on a joint.</summary>
/// <param name="Share">The cosine between the panel's heading and the way the beam leaves the joint.</param>
/// <param name="Sagging">The most that its bars can pass on, As·fym·FC, with their lever arm. Infinite if they are not known.</param>
public sealed record PanelBeam(ModelMember Member, MemberSide Side, double Share, BarPull Sagging, BarPull Hogging)
{
    /// <summary>On the moment of its hinge in a pushover. The slip of a jacket shortens the lever arm, and the bars pull no less.</summary>
    public double HingeFactor { get; init; } = 1;
}

/// <param name="Most">kN.</param>
/// <param name="LeverArm">m.</param>
public readonly record struct BarPull(double Most, double LeverArm);

/// <summary>The joint at the head of an existing column, in one direction. It is not fully confined.</summary>
/// <param name="Axis">Of the column below.</param>
/// <param name="Heading">A unit vector in plan, along the panel.</param>
public sealed record JointPanel(ModelMember Below, ModelMember? Above, BendingAxis Axis, Point Heading, IReadOnlyList<PanelBeam> Beams, PanelZone Zone)
{
    public string Joint => Below.End.Joint;

    /// <summary>A work adds to it.</summary>
    public bool IsStrengthened { get; init; }

    /// <summary>Along the panel. A column's local z is its heading, and its y is that turned a quarter clockwise.</summary>
    public double ShearAbove(StationForces foot) => Above is null ? 0 : foot.Vz * Above.Heading.Dot(Heading) - foot.Vy * Above.Heading.Left.Dot(Heading);

    /// <summary>The force of the beams' bars. Those that hog on opposite sides offset each other.</summary>
    /// <param name="beamMoments">My at each face, with its own sign, in the order of <see cref="Beams"/>.</param>
    /// <param name="yielding">False lets the bars take any force.</param>
    public double Pull(ReadOnlySpan<double> beamMoments, bool yielding = true)
    {
        var sum = 0.0;
        for (var i = 0; i < beamMoments.Length; i++)
        {
            var bars = beamMoments[i] > 0 ? Beams[i].Sagging : Beams[i].Hogging;
            var force = beamMoments[i] / bars.LeverArm;
            sum += Beams[i].Share * (yielding ? Math.Clamp(force, -bars.Most, bars.Most) : force);
        }

        return Math.Abs(sum);
    }

    /// <summary>Vj, as a magnitude.</summary>
    public double Shear(ReadOnlySpan<double> beamMoments, double columnShear) => Math.Abs(Pull(beamMoments) - Math.Abs(columnShear));

    /// <param name="axialForce">Of the column above.</param>
    public PanelStresses Stresses(double axialForce, double shear) => Zone.Stresses(axialForce, shear);

    public Working TensionWorking(double axialForce, double shear) => Zone.ExplainTension(axialForce, shear);

    public Working CompressionWorking(double axialForce, double shear) => Zone.ExplainCompression(axialForce, shear);
}
