using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Engine.Mechanics.Frames;
using ReconstructionSuite.Engine.Structure.Planar;

namespace ReconstructionSuite.Engine.Structure.Idealisation;

/// <summary>A joint on a wall moves with the wall, and turns on its own.</summary>
internal static class WallBearings
{
    /// <summary>Far stiffer than any wall or member, in kN/m or kN·m.</summary>
    private const double Stiff = 1e9;

    /// <param name="isInFloor">A rigid floor holds the joint in plan already.</param>
    public static void Add(FrameModel frame, FrameNode joint, IEnumerable<ModelMember> members, IEnumerable<WallNode> ofWall, bool isInFloor)
    {
        var bearer = ofWall.MinBy(node => node.Parts.Min(part => part.DistanceTo(joint.At)))!.Node;
        foreach (var direction in isInFloor ? [Vector3D.UnitZ] : new[] { Vector3D.UnitX, Vector3D.UnitY, Vector3D.UnitZ })
        {
            frame.AddConnector(new Connector(joint.Index, bearer.Index, direction, Stiff) { OffsetJ = bearer.ArmTo(joint.At) });
        }

        if (!isInFloor) frame.AddConnector(new Connector(joint.Index, null, Vector3D.UnitZ, 1) { Rotational = true });
        HoldAgainstTwist(frame, joint.Index, members);
    }

    /// <summary>The seat stops a beam from rolling over. The slight springs hold a joint that only pins meet.</summary>
    public static void HoldAgainstTwist(FrameModel frame, int node, IEnumerable<ModelMember> members)
    {
        var beams = members.Where(member => member.Kind == MemberKind.Beam).ToList();
        if (beams.Count > 0 && beams.TrueForAll(beam => Math.Abs(beam.Heading.Cross(beams[0].Heading)) < Tolerances.Parallel))
        {
            frame.AddConnector(new Connector(node, null, FrameNode.Horizontal(beams[0].Heading), Stiff) { Rotational = true });
        }

        foreach (var axis in new[] { Vector3D.UnitX, Vector3D.UnitY }) frame.AddConnector(new Connector(node, null, axis, 0.1) { Rotational = true });
    }
}
