using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Structure.Analyses;
using ReconstructionSuite.Engine.Structure.Geometry;
using ReconstructionSuite.Engine.Structure.Idealisation;
using ReconstructionSuite.Engine.Structure.Planar;

namespace ReconstructionSuite.Engine.Structure.Pushovers;

/// <summary>Under floors with no stiffness each line of walls sways alone, with the masses at its junctions. Circolare C8.7.1.3.1.</summary>
public static class WallLines
{
    /// <summary>A wall within 10 degrees of the push hands little of it to the walls across it.</summary>
    private static readonly double MostSine = double.SinPi(10.0 / 180);

    /// <summary>No floor has any stiffness, walls alone hold the masses, and every mass belongs to one line along X and to one along Y.</summary>
    public static bool CanBePushed(Building building, BuildingModel model, WallFrame frame) =>
        model.Members.Count == 0
        && !frame.Masses.Exists(mass => mass.IsDiaphragm)
        && model.Floors.All(floor => floor.IsStair || floor.IsLoose(building))
        && model.Walls.All(wall => Array.Exists(PushoverCases.Axes, axis => wall.Axis.Sine(axis) <= MostSine))
        && Array.TrueForAll(PushoverCases.Axes, axis => Along(axis, model, frame).ToList() is var lines
            && lines.Sum(line => line.Levels.Sum(level => level.Masses.Count)) == frame.Masses.Count
            && lines.TrueForAll(line => line.Line!.Any(wall => wall.Storey == 0)));

    public static IEnumerable<PushedBody> Along(Point axis, BuildingModel model, WallFrame frame)
    {
        var junctions = model.Junctions.ToDictionary(junction => junction.Id);
        return
            from line in Grouping.Connected(
                [.. model.Walls.Where(wall => wall.Axis.Sine(axis) <= MostSine)], (ModelWall a, ModelWall b) => Meet(a, b) || StandsOn(a, b) || StandsOn(b, a))
            let places = line.SelectMany(wall => wall.Crossings).Select(crossing => junctions[crossing.Junction]).Select(at => (at.Storey, at.At)).ToHashSet()
            let levels = frame.Masses.Where(mass => places.Contains((mass.Storey, mass.Node.At)))
                .GroupBy(mass => mass.Storey).OrderBy(level => level.Key).ToList()
            where levels.Count > 0
            select PushedBody.ByHeight(levels.ConvertAll(level => new Level(level)), model) with { Line = line };
    }

    private static bool Meet(ModelWall a, ModelWall b) => a.Crossings.Any(own => b.Crossings.Any(other => other.Junction == own.Junction));

    private static bool StandsOn(ModelWall upper, ModelWall lower) =>
        upper.Storey == lower.Storey + 1 && WallSeats.Standing(upper.Axis, lower.Axis, lower.Reach).Overlap(new(0, lower.Length)) > Tolerances.Snap;
}
