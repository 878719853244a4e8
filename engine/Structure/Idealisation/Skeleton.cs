using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes;
using ReconstructionSuite.Engine.Mechanics.Frames;
using ReconstructionSuite.Engine.Structure.Planar;

namespace ReconstructionSuite.Engine.Structure.Idealisation;

/// <summary>Puts the columns, beams and braces into a frame, on their axes. Their supports are for the caller to add.</summary>
public sealed class Skeleton
{
    /// <summary>Of the torsional stiffness of concrete, once it has cracked.</summary>
    private const double CrackedTorsion = 0.1;

    /// <summary>The share of a stiffness that is kept where the model ignores it.</summary>
    private const double Ignored = 1e-6;

    private readonly FrameModel _frame;

    /// <param name="isInFloor">Whether a rigid floor holds both ends of a beam.</param>
    public Skeleton(FrameModel frame, Building building, CodeEdition edition, BuildingModel model, Func<ModelMember, bool> isInFloor)
    {
        _frame = frame;
        Nodes = model.Joints.ToDictionary(joint => joint.Id, joint => FrameNode.Add(frame, joint.At, joint.Level));
        var sections = MemberSection.All(building, model, edition).ToDictionary(type => type.Key, type => Cracked(building, type.Key, type.Value));

        // A rigid floor would tie the foot of a sloping beam, and make a strut of it with a thrust that nothing is checked for.
        Members = [.. model.Members.Select(member => Add(
            member, sections[member.Type] is var section && isInFloor(member) ? section with { Area = Ignored * section.Area } : section))];
        Uprights = Members.Where(member => member.Member.Kind != MemberKind.Beam).ToLookup(member => member.Member.Storey);
    }

    /// <summary>By the id of the joint.</summary>
    public IReadOnlyDictionary<string, FrameNode> Nodes { get; }

    public IReadOnlyList<SkeletonMember> Members { get; }

    /// <summary>The columns and braces, by storey.</summary>
    public ILookup<int, SkeletonMember> Uprights { get; }

    private static FrameSection Cracked(Building building, string type, MemberSection section)
    {
        var material = building.Materials[building.MemberTypes[type].Material];
        var (bending, torsion) = material is ConcreteMaterial ? (building.Analysis.CrackedStiffness ?? WallFrame.DefaultCracking, CrackedTorsion) : (1, 1);
        var shearArea = material is SteelMaterial ? (double?)null : bending * section.Area / 1.2;
        var (e, g) = (Units.MPaToKPa(section.Material.ElasticModulus), Units.MPaToKPa(section.Material.ShearModulus));
        return new(e, g, section.Area, bending * section.Iy, bending * section.Iz, torsion * section.Torsion) { ShearAreaY = shearArea, ShearAreaZ = shearArea };
    }

    private SkeletonMember Add(ModelMember member, FrameSection section)
    {
        var plan = member.Start.At.DistanceTo(member.End.At);
        string[] joints = [member.Start.Joint, .. member.Inner, member.End.Joint];
        double[] shares = [0, .. member.Inner.Select(joint => (Nodes[joint].At - member.Start.At).Dot(member.Heading) / plan), 1];
        var pieces = new List<FramePiece>();
        for (var i = 0; i + 1 < joints.Length; i++)
        {
            var (first, last) = (Nodes[joints[i]], Nodes[joints[i + 1]]);
            var index = _frame.AddMember(new FrameMember(first.Index, last.Index, section)
            {
                Roll = member.Kind == MemberKind.Column ? 180 + double.RadiansToDegrees(Math.Atan2(member.Heading.Y, member.Heading.X)) : 0,
                OffsetI = Arm(first, shares[i]),
                OffsetJ = Arm(last, shares[i + 1]),
                ReleasesI = i == 0 ? ReleasesAt(member, member.Start) | (member.Kind == MemberKind.Brace ? Releases.T : Releases.None) : Releases.None,
                ReleasesJ = i + 2 == joints.Length ? ReleasesAt(member, member.End) : Releases.None,
            });
            pieces.Add(new FramePiece(index, shares[i] * member.Length, shares[i + 1] * member.Length, first, last));
        }

        return new SkeletonMember(member, pieces);

        Vector3D Arm(FrameNode node, double share) =>
            node.ArmTo(member.Start.At + share * (member.End.At - member.Start.At), double.Lerp(member.Start.Level, member.End.Level, share));
    }

    /// <summary>A pinned beam keeps its weak axis, or a bay with no rigid floor would fold flat.</summary>
    private static Releases ReleasesAt(ModelMember member, MemberEnd end) =>
        !end.Pinned ? Releases.None : member.Kind == MemberKind.Beam ? Releases.My : Releases.My | Releases.Mz;
}
