using ReconstructionSuite.Contracts.Loads;
using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Structure.Geometry;
using ReconstructionSuite.Engine.Structure.LoadPaths;
using ReconstructionSuite.Engine.Structure.Planar;

namespace ReconstructionSuite.Engine.Structure.Idealisation;

/// <summary>
/// Gives every seismic weight to whatever holds it in plan: a rigid floor, or else the junctions or joints on either side along its wall or beam.
/// So the mass of a wall across the motion reaches the walls that hold it, and none is dropped.
/// </summary>
internal sealed class MassPlan
{
    public MassPlan(LoadsResult loads, List<RigidFloors> diaphragms)
    {
        OfDiaphragms = diaphragms.ToDictionary(diaphragm => diaphragm, _ => new MassLump());
        OfJunctions = loads.Model.Junctions.ToDictionary(junction => junction.Id, _ => new MassLump());
        OfJoints = loads.Model.Joints.Where(joint => joint.Storey >= 0 && !diaphragms.Exists(floor => floor.Holds(joint.Storey, joint.At)))
            .ToDictionary(joint => joint, _ => new MassLump());

        var ofFloors = loads.WallWeights.ToLookup(weight => weight.RigidFloor);
        foreach (var (diaphragm, lump) in OfDiaphragms)
        {
            foreach (var floor in diaphragm.Floors)
            {
                lump.Add(ofFloors[floor.Id].Sum(weight => weight.Weight), floor.Shape.Centroid, floor.Shape.GyrationSquared);
            }
        }

        var ofWalls = ofFloors[null].ToLookup(weight => weight.Wall);
        foreach (var wall in loads.Model.Walls)
        {
            var holders = HoldersOf(wall);
            foreach (var weight in ofWalls[wall.Id]) Share(wall, weight, holders);
        }

        var loose = OfJoints.ToLookup(joint => joint.Key.Storey);
        foreach (var beam in loads.Model.Beams)
        {
            var joints = loose[beam.Storey].Where(joint => joint.Key.Members.Any(beam.Spans.Contains))
                .Select(joint => new Holder(new(beam.Axis.Along(joint.Key.At), beam.Axis.Along(joint.Key.At)), joint.Value));
            List<Holder> holders = [.. FloorsAlong(beam), .. joints];
            if (holders.Count == 0) holders.Add(new Holder(new(0, beam.Length), Nearest(loads.Model, beam.Storey, beam.From)));
            foreach (var weight in ofWalls[beam.Id]) Share(beam, weight, holders);
        }

        foreach (var weight in loads.PointWeights) Add(loads.Model, weight);
    }

    public Dictionary<RigidFloors, MassLump> OfDiaphragms { get; }

    public Dictionary<string, MassLump> OfJunctions { get; }

    /// <summary>Those that no rigid floor holds.</summary>
    public Dictionary<ModelJoint, MassLump> OfJoints { get; }

    private static void Share(ModelLine wall, WallWeight weight, List<Holder> holders)
    {
        var spread = new Spread(new Interval(weight.Start, weight.End), weight.Bias);
        foreach (var piece in spread.Part.Split(holders.SelectMany(holder => new[] { holder.Part.Start, holder.Part.End })))
        {
            var portion = spread.Within(piece);
            var force = portion.Fraction * weight.Weight;
            var floors = holders.FindAll(holder => holder.Part.Length > 0 && holder.Part.Contains(piece.Middle));
            foreach (var floor in floors) floor.Lump.Add(force / floors.Count, wall.Axis.At(portion.At), piece.Length * piece.Length / 12);
            if (floors.Count == 0) ShareByLever(wall, force, portion.At, holders);
        }
    }

    private static void ShareByLever(ModelLine wall, double force, double at, List<Holder> holders)
    {
        var before = Grouping.Nearest(holders.Where(holder => holder.Part.Middle <= at), holder => at - holder.Part.End);
        var after = Grouping.Nearest(holders.Where(holder => holder.Part.Middle > at), holder => holder.Part.Start - at);
        var toAfter = before.Count == 0 ? 1 : after.Count == 0 ? 0
            : Math.Clamp((at - before[0].Part.End) / (after[0].Part.Start - before[0].Part.End), 0, 1);
        foreach (var holder in before) holder.Lump.Add(force * (1 - toAfter) / before.Count, wall.Axis.At(holder.Part.End));
        foreach (var holder in after) holder.Lump.Add(force * toAfter / after.Count, wall.Axis.At(holder.Part.Start));
    }

    private void Add(BuildingModel model, PointWeight weight)
    {
        if (OfDiaphragms.FirstOrDefault(floor => floor.Key.Holds(weight.Storey, weight.At)).Value is { } floor)
        {
            floor.Add(weight.Weight, weight.At, weight.Length * weight.Length / 12);
            return;
        }

        var nearest = Grouping.Nearest(Holders(model, weight.Storey), holder => holder.At.DistanceTo(weight.At));
        foreach (var (at, lump) in nearest) lump.Add(weight.Weight / nearest.Count, OfDiaphragms.ContainsValue(lump) ? weight.At : at);
    }

    private MassLump Nearest(BuildingModel model, int storey, Point point) => Holders(model, storey).MinBy(holder => holder.At.DistanceTo(point)).Lump;

    private IEnumerable<(Point At, MassLump Lump)> Holders(BuildingModel model, int storey) =>
        OfJoints.Where(joint => joint.Key.Storey == storey).Select(joint => (joint.Key.At, joint.Value))
            .Concat(OfDiaphragms.Where(floor => floor.Key.Storey == storey)
                .SelectMany(floor => floor.Key.Floors.SelectMany(part => part.Outline).Select(corner => (corner, floor.Value))))
            .Concat(model.Junctions.Where(junction => junction.Storey == storey && OfJunctions[junction.Id].Mass > 0)
                .Select(junction => (junction.At, OfJunctions[junction.Id])));

    private List<Holder> FloorsAlong(ModelLine line) => [.. OfDiaphragms.SelectMany(pair => pair.Key.Along(line).Select(part => new Holder(part, pair.Value)))];

    private List<Holder> HoldersOf(ModelWall wall)
    {
        var floors = FloorsAlong(wall);
        var junctions = wall.Crossings.Where(crossing => crossing.Holds && !floors.Any(floor => floor.Part.Contains(crossing.At)));
        return [.. floors, .. junctions.Select(crossing => new Holder(new(crossing.At, crossing.At), OfJunctions[crossing.Junction]))];
    }

    private sealed record Holder(Interval Part, MassLump Lump);
}
