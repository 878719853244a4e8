using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Engine.Mechanics.Frames;
using ReconstructionSuite.Engine.Mechanics.Nonlinear.Laws;
using ReconstructionSuite.Engine.Structure.Geometry;
using ReconstructionSuite.Engine.Structure.Idealisation;
using ReconstructionSuite.Engine.Structure.Planar;

namespace ReconstructionSuite.Engine.Structure.Pushovers;

/// <summary>
/// Puts steel frames beside their walls: two rails, with an elastic-plastic spring between them at mid-height. Three links hold each rail, so it takes
/// no weight, and its overturning goes to the two ends of the piers that it spans.
/// </summary>
internal sealed class SteelFrameLinks(WallFrame frame, FrameLaws laws)
{
    /// <summary>Over the stiffness of the frame.</summary>
    private const double Stiff = 1000;

    /// <summary>With what a unit force in the link puts on the pier's footing.</summary>
    public List<(FramePier Pier, int Connector, InPlaneForces Unit)> OnFootings { get; } = [];

    /// <param name="spanned">The piers of the wall that the frame is fixed to.</param>
    public void Add(ModelWall wall, IReadOnlyList<Pier> spanned, double stiffness, double strength)
    {
        var piers = frame.Piers.Where(pier => spanned.Contains(pier.Pier)).OrderBy(pier => pier.Pier.Start).ToList();
        var (foot, top) = (AddRail(wall, piers, Stiff * stiffness, atFoot: true), AddRail(wall, piers, Stiff * stiffness, atFoot: false));
        var middle = (foot.Level + top.Level) / 2;
        var spring = frame.Model.AddConnector(new Connector(top.Index, foot.Index, FrameNode.Horizontal(wall.Axis.Direction), stiffness)
        {
            OffsetI = top.ArmTo(top.At, middle),
            OffsetJ = foot.ArmTo(foot.At, middle),
        });
        laws.Connectors[spring] = AxialLaw.Either(strength);
    }

    private FrameNode AddRail(ModelWall wall, List<FramePier> piers, double stiffness, bool atFoot)
    {
        var axis = wall.Axis;
        var (along, longest) = (FrameNode.Horizontal(axis.Direction), piers.MaxBy(pier => pier.Pier.Length)!);
        var rail = FrameNode.Add(frame.Model, axis.At(wall.Length / 2), NodeOf(longest).Level);
        Link(longest, longest.Pier.Centre, along, new(0, 1, 0));
        Link(piers[0], piers[0].Pier.Start, Vector3D.UnitZ, new(-1, 0, piers[0].Pier.Length / 2));
        Link(piers[^1], piers[^1].Pier.End, Vector3D.UnitZ, new(-1, 0, -piers[^1].Pier.Length / 2));

        // Nothing loads it out of its plane.
        frame.Model.AddConnector(new Connector(rail.Index, null, FrameNode.Horizontal(axis.Direction.Left), stiffness));
        foreach (var about in new[] { along, Vector3D.UnitZ })
        {
            frame.Model.AddConnector(new Connector(rail.Index, null, about, stiffness) { Rotational = true });
        }

        return rail;

        FrameNode NodeOf(FramePier pier) => atFoot ? pier.Foot : pier.Top;

        void Link(FramePier pier, double at, Vector3D direction, InPlaneForces unit)
        {
            var link = frame.Model.AddConnector(new Connector(rail.Index, NodeOf(pier).Index, direction, stiffness)
            {
                OffsetI = rail.ArmTo(axis.At(at)),
                OffsetJ = NodeOf(pier).ArmTo(axis.At(at)),
            });
            if (atFoot && wall.Storey == 0) OnFootings.Add((pier, link, unit));
        }
    }
}
