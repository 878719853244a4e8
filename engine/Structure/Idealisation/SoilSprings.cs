using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes;
using ReconstructionSuite.Engine.Codes.Concrete;
using ReconstructionSuite.Engine.Codes.Foundations;
using ReconstructionSuite.Engine.Mechanics.Frames;
using ReconstructionSuite.Engine.Mechanics.Grillages;
using ReconstructionSuite.Engine.Structure.Geometry;
using ReconstructionSuite.Engine.Structure.Planar;

namespace ReconstructionSuite.Engine.Structure.Idealisation;

/// <summary>What the ground and a footing oppose to the foot of a pier or a column: kN/m, and kN·m for each radian.</summary>
/// <param name="Heading">A unit vector in plan: along the wall, or along the column's depth.</param>
/// <param name="RockingAlong">Against leaning towards <paramref name="Heading"/>, and so about the axis at right angles to it.</param>
public readonly record struct SoilSpring(Point Heading, double Vertical, double RockingAlong, double RockingAcross)
{
    /// <summary>The node neither slides nor twists in plan.</summary>
    public void Support(FrameModel frame, int node)
    {
        frame.Restrain(node, Freedom.Ux, Freedom.Uy, Freedom.Rz);
        frame.AddConnector(new Connector(node, null, Vector3D.UnitZ, Vertical));
        frame.AddConnector(new Connector(node, null, FrameNode.Horizontal(Heading.Left), RockingAlong) { Rotational = true });
        frame.AddConnector(new Connector(node, null, FrameNode.Horizontal(Heading), RockingAcross) { Rotational = true });
    }
}

/// <summary>Winkler springs for a building on shallow foundations that give a subgrade modulus. NTC 2018 7.2.6.</summary>
public sealed class SoilSprings(Building building, BuildingModel model)
{
    /// <summary>The cosine of the angle within which another column counts as the next along a line.</summary>
    private const double InLine = 0.85;

    private readonly Foundation footing = building.Foundations;
    private readonly Point[] feet = [.. model.Joints.Where(joint => joint.Storey < 0).Select(joint => joint.At)];
    private readonly ILookup<string, ModelMember> columns = model.Members.Where(member => member.Kind == MemberKind.Column)
        .ToLookup(member => member.Start.Joint);

    private double Modulus => footing.SubgradeModulus!.Value;

    /// <summary>Of a metre's width of the footing, kN·m².</summary>
    private double Bending =>
        Units.MPaToKPa(ConcreteProperties.Of((ConcreteMaterial)building.Materials[footing.Material]).ElasticModulus) * Math.Pow(footing.Height, 3) / 12;

    /// <summary>1/λ.</summary>
    private double Spread => WinklerGrid.CharacteristicLength(Bending, Modulus, 1);

    /// <summary>A rigid base, out to the middle of the openings beside the pier.</summary>
    public SoilSpring Under(ModelWall wall, Pier pier)
    {
        var start = wall.Openings.Select(opening => opening.Extent.Middle).LastOrDefault(middle => middle < pier.Centre, 0);
        var end = wall.Openings.Select(opening => opening.Extent.Middle).FirstOrDefault(middle => middle > pier.Centre, wall.Length);
        var width = footing.Kind == FoundationKind.Raft ? wall.Thickness + Spread + (wall.OuterFaceLength > 0 ? RaftOverhang : Spread) : footing.Width;
        return Rigid(wall.Axis.Direction, end - start, width);
    }

    /// <summary>A rigid pad; or on strips and rafts, an elastic arm towards each neighbour, which takes the ground up to half way there.</summary>
    public SoilSpring Under(ModelJoint joint)
    {
        var column = columns[joint.Id].FirstOrDefault();
        var heading = column?.Heading ?? new Point(1, 0);
        if (footing.Kind == FoundationKind.Pads)
        {
            var (length, width) = FootingSizes.Pad(footing, column?.Id ?? joint.Id);
            return Rigid(heading, length, width);
        }

        var (along, across) = (Arms(joint.At, heading), Arms(joint.At, heading.Left));
        var raft = footing.Kind == FoundationKind.Raft;
        var (lengthAlong, lengthAcross) = (Reach(along), Reach(across));
        var area = raft ? lengthAlong * lengthAcross : footing.Width * Math.Max(footing.Width, lengthAlong + lengthAcross - footing.Width);
        return new(heading, Modulus * area, Rocking(along, lengthAlong, lengthAcross), Rocking(across, lengthAcross, lengthAlong));

        double Reach(double[] arms) =>
            arms.Sum(arm => Math.Min(arm / 2, Spread)) + (2 - arms.Length) * (raft ? RaftOverhang + footing.Height / 2 : footing.Width / 2);

        // A long arm gives 2·EI·λ. With none, the footing can only roll on the ground.
        double Rocking(double[] arms, double length, double breadth) => arms.Length > 0
            ? arms.Length * 2 * Bending * (raft ? breadth : footing.Width) / Spread
            : Modulus * breadth * Math.Pow(length, 3) / 12;
    }

    private double RaftOverhang => footing.Overhang ?? FootingSizes.UsualRaftOverhang;

    private SoilSpring Rigid(Point heading, double length, double width)
    {
        var vertical = Modulus * length * width;
        return new(heading, vertical, vertical * length * length / 12, vertical * width * width / 12);
    }

    /// <summary>The distances to the next column, one for each sense of a direction in which there is one.</summary>
    private double[] Arms(Point at, Point direction) =>
    [
        .. new[] { direction, -1 * direction }
            .Select(sense =>
                feet.Where(foot => (foot - at).Dot(sense) > InLine * foot.DistanceTo(at) + Tolerances.Snap).Min(foot => (double?)foot.DistanceTo(at)))
            .OfType<double>(),
    ];
}
