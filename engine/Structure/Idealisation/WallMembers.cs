using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Mechanics.Frames;
using ReconstructionSuite.Engine.Structure.Existing;
using ReconstructionSuite.Engine.Structure.Geometry;
using ReconstructionSuite.Engine.Structure.Planar;
using ReconstructionSuite.Engine.Structure.Xlam;

namespace ReconstructionSuite.Engine.Structure.Idealisation;

/// <summary>Adds the piers, spandrels and ring beams of walls to the frame.</summary>
internal sealed class WallMembers(FrameModel frame, WallNodes nodes, bool spandrelsCouple, WallSpandrels spandrels)
{
    /// <summary>Less masonry than this beside the ring beam is no spandrel, m.</summary>
    private const double ShallowestSpandrel = 0.1;

    /// <summary>A beam between rigid zones that nearly touch keeps this length, m.</summary>
    private const double ShortestBeam = 0.02;

    /// <summary>A seat is as stiff as this height of its pier, m.</summary>
    private const double SeatHeight = 0.1;

    public List<FramePier> Piers { get; } = [];

    public List<FrameCoupling> Couplings { get; } = [];

    public List<SectionProbe> Sections { get; } = [];

    public void Add(ModelWall wall, WallSections sections)
    {
        foreach (var pier in wall.Piers) AddPier(wall, pier, sections.Of(pier), sections.Springs(pier));
        for (var i = 0; i < wall.Openings.Count; i++) AddOver(wall, i, sections);
    }

    private void AddPier(ModelWall wall, Pier pier, FrameSection section, PierSprings? springs)
    {
        var (foot, top, centre) = (nodes.Feet[pier.Id], nodes.Tops[pier.Id], wall.Axis.At(pier.Centre));

        // Pinned lintels leave an X-LAM pier no rigid zones.
        if (springs is not null) pier = pier with { RigidFoot = 0, EffectiveHeight = top.Level - foot.Level };

        var (start, seat) = (foot.Level + pier.RigidFoot, springs is { } under ? AddSeat(wall, foot, centre, section, under) : foot);
        var member = frame.AddMember(new FrameMember(seat.Index, top.Index, section)
        {
            Roll = double.RadiansToDegrees(Math.Atan2(wall.Axis.Direction.Y, wall.Axis.Direction.X)) - 90,
            OffsetI = seat.ArmTo(centre, start),
            OffsetJ = top.ArmTo(centre, start + pier.EffectiveHeight),
        });
        var added = new FramePier(wall, pier, member, foot, top);
        Piers.Add(added);
        Sections.Add(new SectionProbe(pier.Id, SectionPlace.Base, added.AtBase));
        Sections.Add(new SectionProbe(pier.Id, SectionPlace.Top, added.AtTop));
    }

    /// <summary>A node that slips and rocks on the foot, in the wall's plane, and otherwise follows it.</summary>
    private FrameNode AddSeat(ModelWall wall, FrameNode foot, Point centre, FrameSection section, PierSprings springs)
    {
        var seat = FrameNode.Add(frame, centre, foot.Level);
        var (along, across, up) = (FrameNode.Horizontal(wall.Axis.Direction), FrameNode.Horizontal(wall.Axis.Direction.Left), new Vector3D(0, 0, 1));
        var firm = section.E * section.Area / SeatHeight;
        Join(along, springs.Slip, firm);
        Join(across, firm, springs.Turn);
        Join(up, firm, firm);
        return seat;

        void Join(Vector3D direction, double stiffness, double turning)
        {
            frame.AddConnector(new Connector(seat.Index, foot.Index, direction, stiffness) { OffsetJ = foot.ArmTo(centre) });
            frame.AddConnector(new Connector(seat.Index, foot.Index, direction, turning) { Rotational = true });
        }
    }

    private void AddOver(ModelWall wall, int index, WallSections sections)
    {
        var (opening, ringBeam) = (wall.Openings[index], sections.Type.RingBeam);
        var carried = nodes.OverOpenings.Where(node => node.Parts[0].Wall.Id == wall.Id && opening.Extent.Contains(node.Parts[0].Extent.Middle));
        List<Zone> zones =
        [
            new(nodes.Tops[wall.Piers[index].Id], wall.Piers[index].Extent),
            .. carried.Select(node => new Zone(node.Node, node.Parts[0].Extent)).OrderBy(zone => zone.Extent.Start),
            new(nodes.Tops[wall.Piers[index + 1].Id], wall.Piers[index + 1].Extent),
        ];

        // A beam that carries a pier must bend, whatever the other spandrels do.
        var (carries, may) = (zones.Count > 2, spandrelsCouple && !sections.Type.GravityOnly);
        var ringCouples = carries || (may && WallSpandrels.RingBeamSteel(sections.Type) > 0);
        var couples = ringCouples || (may && (sections.IsConcrete || spandrels.TieOf(wall).Resistance > 0));
        var hasSpandrel = ringBeam is null || opening.SpandrelDepth - ringBeam.Depth >= ShallowestSpandrel - Tolerances.Rounding;
        foreach (var (first, second) in zones.Zip(zones.Skip(1)).Where(pair => pair.First.Node != pair.Second.Node))
        {
            if (hasSpandrel) AddBeam(new(wall, opening, 0, IsRingBeam: false, hasSpandrel), first, second, sections.Spandrel(opening), couples);
            if (ringBeam is not null) AddBeam(new(wall, opening, 0, IsRingBeam: true, hasSpandrel), first, second, sections.RingBeam(ringBeam), ringCouples);
        }
    }

    /// <summary>It lies at the level of the floor, so that a rigid floor leaves it no axial force.</summary>
    private void AddBeam(FrameCoupling beam, Zone first, Zone second, FrameSection section, bool couples)
    {
        var (wall, id) = (beam.Wall, beam.Id);
        var gap = new Interval(first.Extent.End, second.Extent.Start);
        var half = Math.Max(gap.Length, ShortestBeam) / 2;
        var member = frame.AddMember(new FrameMember(first.Node.Index, second.Node.Index, section)
        {
            OffsetI = first.Node.ArmTo(wall.Axis.At(gap.Middle - half)),
            OffsetJ = second.Node.ArmTo(wall.Axis.At(gap.Middle + half)),
            Truss = !couples,
        });
        if (!couples) return;

        Couplings.Add(beam with { Member = member });
        Sections.Add(new SectionProbe(id, SectionPlace.Start, response => InPlane(response.ForcesAtI(member))));
        Sections.Add(new SectionProbe(id, SectionPlace.End, response => InPlane(response.ForcesAtJ(member))));
    }

    private static InPlaneForces InPlane(SectionForces forces) => new(forces.N, forces.Vz, forces.My);

    private sealed record Zone(FrameNode Node, Interval Extent);
}
