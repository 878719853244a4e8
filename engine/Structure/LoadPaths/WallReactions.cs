using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Mechanics.Frames;
using ReconstructionSuite.Engine.Structure.Geometry;
using ReconstructionSuite.Engine.Structure.Idealisation;
using ReconstructionSuite.Engine.Structure.Planar;
using ReconstructionSuite.Engine.Text;

namespace ReconstructionSuite.Engine.Structure.LoadPaths;

/// <summary>What beams and columns put on the walls that carry them, from their own frame on unyielding supports and held against sway.</summary>
internal static class WallReactions
{
    public static List<BearingLoad> Of(
        Building building, CodeEdition edition, BuildingModel model, IReadOnlyDictionary<string, IReadOnlyList<SpanLoad>> loads, int cases)
    {
        var onWalls = model.Joints.Where(joint => joint.Wall is not null).ToList();
        if (onWalls.Count == 0) return [];

        var frame = new FrameModel();
        var skeleton = new Skeleton(frame, building, edition, model, member => member.Kind == MemberKind.Beam);
        foreach (var joint in model.Joints)
        {
            var node = skeleton.Nodes[joint.Id].Index;
            if (joint.Storey < 0) frame.Fix(node);
            else frame.Restrain(node, Freedom.Ux, Freedom.Uy, Freedom.Rz);
            if (joint.Wall is null) continue;

            frame.Restrain(node, Freedom.Uz);
            WallBearings.HoldAgainstTwist(frame, node, model.Members.Where(member => joint.Members.Contains(member.Id)));
        }

        var solver = Factorise(frame);
        var responses = Enumerable.Range(0, cases).Select(loadCase =>
        {
            var applied = new FrameLoads();
            foreach (var member in skeleton.Members) member.Apply(applied, loads[member.Member.Id], loadCase);
            return solver.Solve(applied);
        }).ToList();
        var sections = MemberSection.All(building, model, edition);
        return onWalls.ConvertAll(joint =>
        {
            var (wall, members) = (model.Walls.First(wall => wall.Id == joint.Wall), model.Members.Where(member => joint.Members.Contains(member.Id)).ToList());

            // A beam that ends on a wall bears a third of the thickness in from the face, as a floor does.
            var arm = members is [{ Kind: MemberKind.Beam } beam]
                ? Math.Sign(Math.Round(wall.Axis.Offset(0.5 * (beam.Start.At + beam.End.At)), 2)) * wall.Thickness / 6
                : wall.Axis.Offset(joint.At);
            return new BearingLoad(
                members[0].Id, wall.Id, wall.Axis.Nearest(joint.At), arm, members.Min(member => sections[member.Type].Width),
                responses.ConvertAll(response => response.Reaction(skeleton.Nodes[joint.Id].Index).Linear.Z));
        });
    }

    private static LinearFrame Factorise(FrameModel frame)
    {
        try
        {
            return LinearFrame.Factorise(frame);
        }
        catch (MechanismException)
        {
            throw new BadInputException("storeys", Messages.Get("analysis.mechanism"));
        }
    }
}
