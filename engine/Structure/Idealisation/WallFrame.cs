using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Mechanics.Frames;
using ReconstructionSuite.Engine.Structure.Existing;
using ReconstructionSuite.Engine.Structure.Geometry;
using ReconstructionSuite.Engine.Structure.Planar;

namespace ReconstructionSuite.Engine.Structure.Idealisation;

/// <summary>The equivalent frame (telaio equivalente) of a building's walls, with its columns, beams and braces.</summary>
public sealed class WallFrame
{
    /// <summary>The share of the moduli that is left after cracking, unless the project sets it. NTC 7.2.6.</summary>
    public const double DefaultCracking = 0.5;

    private readonly Dictionary<string, WallSections> _sections;
    private readonly WallNodes _nodes;
    private readonly WallJoints _joints;

    /// <summary>By the id of a joint of the skeleton.</summary>
    private readonly Dictionary<string, RigidFloors?> _floorOf;

    public WallFrame(Building building, CodeEdition edition, LoadsResult loads, IReadOnlyDictionary<string, PierFixings> fixings)
    {
        var model = loads.Model;
        var cracking = building.Analysis.CrackedStiffness ?? DefaultCracking;
        _sections = model.Walls.ToDictionary(wall => wall.Id, wall => new WallSections(building, edition, wall, cracking, fixings));
        var soil = building.Foundations.Springs ? new SoilSprings(building, model) : null;
        _nodes = new WallNodes(Model, model, soil);

        var members = new WallMembers(Model, _nodes, building.Analysis.SpandrelsCouple ?? true, new WallSpandrels(building, model, edition));
        foreach (var wall in model.Walls) members.Add(wall, _sections[wall.Id]);

        var walls = model.Walls.ToDictionary(wall => wall.Id);
        _joints = new WallJoints(Model, _nodes, wall => _sections[wall.Id]);
        foreach (var junction in model.Junctions) _joints.Add(junction, [.. junction.Walls.Select(id => walls[id])], model.Storeys[junction.Storey].Top);

        var diaphragms = RigidFloors.Of(model);
        _floorOf = model.Joints.ToDictionary(joint => joint.Id, joint => diaphragms.Find(floor => floor.Holds(joint.Storey, joint.At)));
        Skeleton = new Skeleton(
            Model, building, edition, model, member => _floorOf[member.Start.Joint] is { } floor && floor == _floorOf[member.End.Joint]);
        SupportJoints(model, soil);
        for (var storey = 0; storey < model.Storeys.Count; storey++) FloorMembranes.Add(Model, building, model, storey, _joints.Junctions, Skeleton);

        AddFloors(model, new MassPlan(loads, diaphragms));
        (Piers, Couplings, Sections) = (members.Piers, members.Couplings, [.. members.Sections, .. _joints.Sections]);
    }

    public FrameModel Model { get; } = new();

    public Skeleton Skeleton { get; }

    public IReadOnlyList<FramePier> Piers { get; }

    public IReadOnlyList<FrameCoupling> Couplings { get; }

    public IReadOnlyList<FrameJoint> Joints => _joints.Links;

    public IReadOnlyList<SectionProbe> Sections { get; }

    public List<FrameMass> Masses { get; } = [];

    /// <summary>How the top of a wall moves in plan at one of its ends.</summary>
    public Point MotionAt(ModelWall wall, double end, FrameResponse response)
    {
        var crossing = wall.Crossings.FirstOrDefault(crossing => crossing.Holds && Math.Abs(crossing.At - end) <= Tolerances.Snap);
        if (crossing is not null) return _joints.Junctions[crossing.Junction].Motion(response);

        var node = _nodes.Tops[wall.Piers[end > 0 ? ^1 : 0].Id];
        return node.Motion(response) + node.Twist(response) * (wall.Axis.At(end) - node.At).Left;
    }

    private void SupportJoints(BuildingModel model, SoilSprings? soil)
    {
        foreach (var joint in model.Joints)
        {
            var node = Skeleton.Nodes[joint.Id];
            if (joint.Storey < 0 && soil is not null) soil.Under(joint).Support(Model, node.Index);
            else if (joint.Storey < 0) Model.Fix(node.Index);
            if (joint.Wall is null) continue;

            WallBearings.Add(
                Model, node, model.Members.Where(member => joint.Members.Contains(member.Id)),
                _nodes.Free.Where(bearer => bearer.Parts.Any(part => part.Wall.Id == joint.Wall)), _floorOf[joint.Id] is not null);
        }
    }

    private void AddFloors(BuildingModel model, MassPlan masses)
    {
        var masters =
            masses.OfDiaphragms.ToDictionary(pair => pair.Key, pair => FrameNode.Add(Model, pair.Value.Centre, model.Storeys[pair.Key.Storey].Top));
        var slaves = masters.Keys.ToDictionary(diaphragm => diaphragm, _ => new List<int>());
        foreach (var node in _nodes.Free)
        {
            var holding = masters.Keys.Where(diaphragm => node.Parts.Any(part => diaphragm.Holds(part.Wall, part.Extent))).ToList();
            if (holding is [var only]) slaves[only].Add(node.Node.Index);
            else holding.ForEach(diaphragm => Tie(node, masters[diaphragm]));
            HoldOutOfPlane(node, twistIsHeld: holding.Count == 1);
        }

        foreach (var (joint, floor) in _floorOf.Where(joint => joint.Value is not null)) slaves[floor!].Add(Skeleton.Nodes[joint].Index);
        foreach (var (diaphragm, lump) in masses.OfDiaphragms)
        {
            Model.AddDiaphragm(masters[diaphragm].Index, slaves[diaphragm]);
            AddMass(new FrameMass(masters[diaphragm], diaphragm.Storey, lump.Mass, lump.Inertia));
        }

        foreach (var junction in model.Junctions.Where(junction => masses.OfJunctions[junction.Id].Mass > 1e-6))
        {
            AddMass(new FrameMass(_joints.Junctions[junction.Id], junction.Storey, masses.OfJunctions[junction.Id].Mass, 0));
        }

        foreach (var (joint, lump) in masses.OfJoints.Where(joint => joint.Value.Mass > 1e-6))
        {
            AddMass(new FrameMass(Skeleton.Nodes[joint.Id], joint.Storey, lump.Mass, 0));
        }
    }

    private void AddMass(FrameMass mass)
    {
        Masses.Add(mass);
        Model.AddMass(mass.Node.Index, new SixVector(new Vector3D(mass.Mass, mass.Mass, 0), new Vector3D(0, 0, mass.Inertia)));
    }

    /// <summary>A wall under two separate floors joins each in its own plane only, and does not make them one body.</summary>
    private void Tie(WallNode node, FrameNode master)
    {
        var wall = node.Parts[0].Wall;
        var stiffness = _sections[wall.Id].Stretch * wall.Height / node.Parts.Sum(part => part.Extent.Length) * 2;
        Model.AddConnector(new Connector(
            node.Node.Index, master.Index, FrameNode.Horizontal(wall.Axis.Direction), stiffness)
        { OffsetJ = master.ArmTo(node.Node.At) });
    }

    /// <summary>
    /// A wall that steps sideways between storeys puts a small couple on its node, which the floors take in reality and which is
    /// checked from the take-down. A spring takes it here, since the wall has no stiffness out of plane.
    /// </summary>
    private void HoldOutOfPlane(WallNode node, bool twistIsHeld)
    {
        var wall = node.Parts[0].Wall;
        var stiffness = 100 * _sections[wall.Id].Stretch * wall.Thickness * wall.Thickness * node.Parts.Sum(part => part.Extent.Length);
        Model.AddConnector(new Connector(node.Node.Index, null, FrameNode.Horizontal(wall.Axis.Direction), stiffness) { Rotational = true });
        if (!twistIsHeld) Model.AddConnector(new Connector(node.Node.Index, null, new Vector3D(0, 0, 1), stiffness) { Rotational = true });
    }
}
