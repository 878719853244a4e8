using ReconstructionSuite.Engine.Mechanics.Frames;
using ReconstructionSuite.Engine.Mechanics.Nonlinear.Hinges;
using ReconstructionSuite.Engine.Mechanics.Nonlinear.Laws;

namespace ReconstructionSuite.Engine.Mechanics.Nonlinear;

/// <summary>From the chord, each with the sign of the end moment that does positive work on it. In a sway they have opposite signs.</summary>
public readonly record struct EndRotations(double AtI, double AtJ);

/// <summary>One plane of a member that has a law.</summary>
/// <param name="AtI">The moment there, with the sign of the member's diagram.</param>
/// <param name="Plastic">The part of the rotations that its hinges have taken.</param>
public readonly record struct PlaneState(double AtI, double AtJ, EndRotations Rotations, EndRotations Plastic, EndCompressions Compression);

/// <summary>A view of an analysis at its latest point. It changes as the analysis goes on.</summary>
public sealed class FrameState
{
    private readonly NonlinearFrame frame;
    private readonly Equilibrium equilibrium;

    internal FrameState(NonlinearFrame frame, Equilibrium equilibrium) => (this.frame, this.equilibrium) = (frame, equilibrium);

    /// <summary>The largest force out of balance at any node, over the largest applied.</summary>
    public double Imbalance => equilibrium.Imbalance == 0 ? 0 : equilibrium.Imbalance / equilibrium.ForceScale;

    public bool IsYielding => Array.Exists(equilibrium.Hinges, hinge => hinge is not ChordHinge && hinge.Active != 0);

    public bool HasYielded =>
        Array.Exists(equilibrium.Hinges, hinge => hinge is BendingHinge { Yielded: not YieldModes.None } or AxialHinge { HasFlowed: true });

    /// <summary>With that under the held loads.</summary>
    public double Motion(int node, Freedom freedom) => frame.Motion(equilibrium.Motions, equilibrium.Trial.HeldShare, node, freedom);

    /// <summary>In the axes of the member's chord, and so without the push of its tilted axial force.</summary>
    public SectionForces ForcesAtI(int member)
    {
        var beam = frame.Parts.Beams[member];
        return beam.ForcesAtI(equilibrium.Trial.Forces.AsSpan(frame.Parts.FirstRows[member], beam.Count), frame.Parts.FixedEnds[member]);
    }

    public EndCompressions Compression(int member)
    {
        var beam = frame.Parts.Beams[member];
        var natural = equilibrium.Trial.Forces.AsSpan(frame.Parts.FirstRows[member], beam.Count);
        return new(ForcesAtI(member).N, beam.ForcesAt(beam.Length, natural, frame.Parts.Loads[member]).N);
    }

    /// <summary>For a plane that has a law. It is cheap enough to read for every member at every point.</summary>
    public PlaneState Plane(int member, BendingPlane plane) =>
        ((BendingHinge)equilibrium.Hinges[frame.Parts.BendingOf[(member, plane)]]).State(equilibrium.Trial);

    public double ConnectorForce(int connector) => equilibrium.Trial.Forces[frame.Parts.ConnectorRows[connector]];
}
