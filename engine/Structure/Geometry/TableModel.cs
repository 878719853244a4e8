using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Structure.Planar;

namespace ReconstructionSuite.Engine.Structure.Geometry;

/// <summary>The model of a table of piers: a free-standing wall for each, with no openings, junctions or floors.</summary>
public static class TableModel
{
    public static BuildingModel Build(Building building)
    {
        var origin = PlanOrigin.Of(building);
        var (storeys, walls) = (new List<ModelStorey>(), new List<ModelWall>());
        foreach (var (index, storey) in building.Storeys.Index())
        {
            var own = storey.Walls.Select(wall => Wall(building, index, wall, origin)).ToList();
            var hull = Region.HullOf(own.SelectMany(wall => wall.Axis.Band(new(0, wall.Length), wall.Thickness / 2)));
            var ends = own.SelectMany(wall => new[] { wall.From, wall.To }).ToList();
            var bottom = storeys.LastOrDefault()?.Top ?? 0;
            var size = new Point(ends.Max(end => end.X) - ends.Min(end => end.X), ends.Max(end => end.Y) - ends.Min(end => end.Y));
            storeys.Add(new(storey.Name, bottom, bottom + storey.Height, size.X, size.Y, hull.Area) { Outline = hull.Rings });
            walls.AddRange(own);
        }

        return new BuildingModel { Origin = origin.At, Storeys = storeys, Walls = walls, Junctions = [], Floors = [], Balconies = [], Parapets = [] };
    }

    /// <summary>Rigid only if its piers carry floors, and all of those are.</summary>
    public static Diaphragm DiaphragmOf(Building building, Storey storey) =>
        storey.Piers.Select(pier => pier.Floor).OfType<string>().Select(name => FloorPlate.DiaphragmOf(building.FloorTypes[name]))
            .Distinct().ToList() is [Diaphragm.Rigid] ? Diaphragm.Rigid : Diaphragm.Flexible;

    /// <summary>All the floors of one type that a storey's piers carry.</summary>
    public static string FloorId(string storey, string type) => $"{storey}/floors/{type}";

    private static ModelWall Wall(Building building, int index, Wall wall, PlanOrigin origin)
    {
        var storey = building.Storeys[index];
        var row = storey.Piers.First(pier => pier.Name == wall.Name);
        var (id, height) = ($"{storey.Name}/{wall.Name}", row.Height ?? storey.Height);
        var pier = new Pier
        {
            Id = id + "/pier-1",
            Start = 0,
            End = row.Length,
            Height = height,
            ClearHeight = height,
            EffectiveHeight = height,
            RigidFoot = 0,
            OpeningHeight = 0,
            GravityOnly = false,
            Restraint = row.Held != true ? TopRestraint.None
                : DiaphragmOf(building, storey) == Diaphragm.Rigid ? TopRestraint.RigidFloor
                : TopRestraint.FlexibleFloor,
        };
        return new ModelWall
        {
            Id = id,
            Storey = index,
            Type = wall.Type,
            From = origin.Local(wall.From),
            To = origin.Local(wall.To),
            Length = row.Length,
            NetLength = row.Length,
            Thickness = building.WallTypes[wall.Type].Thickness,
            Height = height,
            OuterFaceLength = row.Inner ? 0 : row.Length,
            Bonded = true,
            Piers = [pier],
            Openings = [],
            Crossings = [],
        };
    }
}
