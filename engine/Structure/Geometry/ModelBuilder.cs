using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Structure.Geometry.Frames;
using ReconstructionSuite.Engine.Structure.Planar;

namespace ReconstructionSuite.Engine.Structure.Geometry;

/// <summary>From the building as it is typed to the model that is computed.</summary>
public static class ModelBuilder
{
    /// <summary>A plan wider than this has a mistyped coordinate or unit, m.</summary>
    private const double WidestPlan = 500;

    /// <exception cref="BadInputException">Names everything that cannot be modelled.</exception>
    public static BuildingModel Build(Building building)
    {
        var origin = PlanOrigin.Of(building);
        var problems = new GeometryProblems(origin.At);
        VerifyExtent(building, origin, problems);
        problems.ThrowIfAny();

        var plans = new List<StoreyPlan>();
        var sound = new List<bool>();
        for (var index = 0; index < building.Storeys.Count; index++)
        {
            var before = problems.Count;
            plans.Add(new StoreyPlan(building, index, origin, problems));
            sound.Add(problems.Count == before);
        }

        var storeys = plans.Select(plan => new StoreyBuilder(building, plans, plan.Index, origin, problems)).ToList();
        foreach (var plan in plans.Skip(1).Where(plan => plans[plan.Index - 1].Ends.Any())) VerifySeats(plan, plans[plan.Index - 1], problems);
        foreach (var plan in plans.Where(plan => sound[plan.Index] && plan.Runs.Count + plan.Frame.Columns.Count == 0))
        {
            problems.Add(GeometryProblems.PathOf(plan.Typed), "geometry.storey.only-infills");
        }

        var frame = new FrameLayout(building, plans, origin, problems);
        var built = storeys.Select((storey, index) => storey.Build(sound[index], frame.Beams.FindAll(beam => beam.Storey == index))).ToList();
        problems.ThrowIfAny();

        return new BuildingModel
        {
            Origin = origin.At,
            Storeys = [.. built.SelectMany(part => part.Storeys)],
            Walls = [.. built.SelectMany(part => part.Walls)],
            Junctions = [.. built.SelectMany(part => part.Junctions)],
            Beams = frame.Beams,
            Members = frame.Members,
            Joints = frame.Joints,
            Infills = [.. built.SelectMany(part => part.Infills)],
            Floors = [.. built.SelectMany(part => part.Floors)],
            Balconies = [.. built.SelectMany(part => part.Balconies)],
            Parapets = [.. built.SelectMany(part => part.Parapets)],
        };
    }

    private static void VerifyExtent(Building building, PlanOrigin origin, GeometryProblems problems)
    {
        if (building.Storeys.Count == 0) problems.Add("storeys", "geometry.no-storeys");

        foreach (var storey in building.Storeys)
        {
            if (storey.Walls.Count + storey.Columns.Count == 0) problems.Add(GeometryProblems.PathOf(storey), "geometry.storey.no-walls");

            foreach (var wall in storey.Walls) Verify("walls", wall, [wall.From, wall.To]);
            foreach (var column in storey.Columns) Verify("columns", column, [column.At]);
            foreach (var beam in storey.Beams) Verify("beams", beam, [beam.From, beam.To]);
            foreach (var floor in storey.Floors) Verify("floors", floor, floor.Outline.Concat(floor.Holes.SelectMany(hole => hole)));
            foreach (var stair in storey.Stairs) Verify("stairs", stair, stair.Outline.Concat(stair.Holes.SelectMany(hole => hole)));
            foreach (var parapet in storey.Parapets) Verify("parapets", parapet, [parapet.From, parapet.To]);
            foreach (var load in storey.LineLoads) Verify("lineLoads", load, [load.From, load.To]);

            void Verify(string list, StoreyElement element, IEnumerable<Point> points)
            {
                var farthest = points.Select(point => origin.Local(point).Norm).DefaultIfEmpty().Max();
                if (!(farthest <= WidestPlan)) problems.Add(GeometryProblems.PathOf(storey, list, element), "geometry.far", farthest, WidestPlan);
            }
        }
    }

    private static void VerifySeats(StoreyPlan plan, StoreyPlan below, GeometryProblems problems)
    {
        foreach (var run in plan.Runs)
        {
            var seats = below.Runs.Select(lower => WallSeats.Standing(run.Axis, lower.Axis, lower.Reach)).Where(part => part.Length > 0).ToList();

            // A stretch that stands on a crossing wall, within its thickness, is seated all the same.
            var gaps = new Interval(0, run.Axis.Length).Without(seats).Where(gap => seats.Count == 0 || !IsOnWalls(gap, run, below)).ToList();
            if (gaps is [var gap, ..])
            {
                problems.Add(run.Path, "geometry.wall.on-nothing", problems.Typed(run.Axis.At(gap.Start)), problems.Typed(run.Axis.At(gap.End)),
                    below.Typed.Name);
            }
        }
    }

    private static bool IsOnWalls(Interval gap, WallRun run, StoreyPlan below) =>
        below.Runs.Any(lower => lower.Axis.DistanceTo(run.Axis.At(gap.Start)) <= 1.5 * lower.Reach
            && lower.Axis.DistanceTo(run.Axis.At(gap.End)) <= 1.5 * lower.Reach);
}
