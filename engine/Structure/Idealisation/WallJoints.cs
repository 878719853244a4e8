using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Engine.Mechanics.Frames;
using ReconstructionSuite.Engine.Structure.Geometry;
using ReconstructionSuite.Engine.Structure.Planar;

namespace ReconstructionSuite.Engine.Structure.Idealisation;

/// <summary>
/// Ties walls together where they meet, through a node at each junction: along each wall by its axial stiffness, and vertically by
/// its shear stiffness. That is finite, so a long wall does not act whole as a flange. X-LAM walls are no flanges.
/// </summary>
internal sealed class WallJoints(FrameModel frame, WallNodes nodes, Func<ModelWall, WallSections> sectionsOf)
{
    /// <summary>Across walls in one line nothing holds the junction and nothing loads it; this keeps it in place, kN/m.</summary>
    private const double Anchor = 1000;

    public Dictionary<string, FrameNode> Junctions { get; } = [];

    public List<FrameJoint> Links { get; } = [];

    public List<SectionProbe> Sections { get; } = [];

    public void Add(Junction junction, IReadOnlyList<ModelWall> walls, double level)
    {
        var node = Junctions[junction.Id] = FrameNode.Add(frame, junction.At, level);
        var sides = walls.Select(wall => Side.Of(wall, junction)).ToList();
        foreach (var side in sides) AddTies(node, side);
        if (!sides.Any(side => side.Crossing.Holds))
        {
            frame.AddConnector(new Connector(node.Index, null, FrameNode.Horizontal(walls[0].Axis.Direction.Left), Anchor));
        }

        var bonded = sides.FindAll(side => side.Wall.Bonded && !sectionsOf(side.Wall).IsXlam
            && side.Piers is [{ GravityOnly: false } pier] && pier.Extent.Contains(side.Crossing.At));
        if (bonded.Count < 2) return;

        foreach (var side in bonded) AddLink(node, side, walls.Min(wall => wall.Height));
    }

    /// <summary>The mean distance from the junction to the pier's material, over which a force spreads into it.</summary>
    private static double Spreading(Side side, Pier pier)
    {
        var (before, after) = (side.Crossing.At - pier.Start, pier.End - side.Crossing.At);
        return Math.Max(side.Wall.Thickness / 2, (before * Math.Abs(before) + after * Math.Abs(after)) / (2 * pier.Length));
    }

    private void AddTies(FrameNode junction, Side side)
    {
        var stiffness = sectionsOf(side.Wall).Stretch * side.Wall.Height / 2 / side.Piers.Count;
        foreach (var pier in side.Piers) Connect(junction, side, pier, FrameNode.Horizontal(side.Wall.Axis.Direction), stiffness);
    }

    private void AddLink(FrameNode junction, Side side, double lowest)
    {
        var link = Connect(junction, side, side.Piers[0], new Vector3D(0, 0, 1), sectionsOf(side.Wall).Shear * side.Wall.Height);
        Links.Add(new FrameJoint(side.Wall, side.Piers[0], link, Math.Min(lowest, side.Piers[0].Height)));
        Sections.Add(new SectionProbe(side.Crossing.Id, SectionPlace.Joint, response => new InPlaneForces(0, response.ConnectorForce(link), 0)));
    }

    /// <param name="rigidity">A modulus times an area, kN.</param>
    private int Connect(FrameNode junction, Side side, Pier pier, Vector3D direction, double rigidity)
    {
        var top = nodes.Tops[pier.Id];
        return frame.AddConnector(
            new Connector(top.Index, junction.Index, direction, rigidity / Spreading(side, pier)) { OffsetI = top.ArmTo(junction.At) });
    }

    /// <param name="Piers">The one at the junction, or the two beside the opening that is there.</param>
    private sealed record Side(ModelWall Wall, WallCrossing Crossing, IReadOnlyList<Pier> Piers)
    {
        public static Side Of(ModelWall wall, Junction junction)
        {
            var crossing = wall.Crossings.First(crossing => crossing.Junction == junction.Id);
            return new(wall, crossing, wall.Piers.FirstOrDefault(pier => pier.Extent.Contains(crossing.At)) is { } at
                ? [at]
                : [wall.Piers.Last(pier => pier.End < crossing.At), wall.Piers.First(pier => pier.Start > crossing.At)]);
        }
    }
}
