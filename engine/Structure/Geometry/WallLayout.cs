using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Structure.Planar;

namespace ReconstructionSuite.Engine.Structure.Geometry;

/// <summary>Turns a storey's typed walls into runs that do not depend on how they were typed: snapped, merged, joined and pointed one way.</summary>
internal static class WallLayout
{
    private const double ShortestWall = 0.2;
    private const double NarrowestPier = 0.05;

    public static List<WallRun> Of(Building building, Storey storey, PlanOrigin origin, GeometryProblems problems)
    {
        var typed = storey.Walls.OrderBy(wall => wall.Name, StringComparer.Ordinal).Select(wall => Read(building, storey, wall, origin, problems));
        var runs = Arrange([.. typed.OfType<WallRun>()], problems);
        foreach (var run in runs) Verify(run, runs, problems);
        return runs;
    }

    /// <summary>Beams are arranged as walls are.</summary>
    public static List<WallRun> Arrange(List<WallRun> typed, GeometryProblems problems)
    {
        var merged = Grouping.Connected(Snap(typed, problems), Continues).SelectMany(Merge).ToList();
        return [.. merged.Select(run => Orient(JoinEnds(run, merged))).OrderBy(run => run.Name, StringComparer.Ordinal)];
    }

    private static WallRun? Read(Building building, Storey storey, Wall wall, PlanOrigin origin, GeometryProblems problems)
    {
        var path = GeometryProblems.PathOf(storey, "walls", wall);
        var axis = new Segment(origin.Local(wall.From), origin.Local(wall.To));
        if (axis.Length <= Tolerances.Snap)
        {
            problems.Add(path, "geometry.wall.short", axis.Length, ShortestWall);
            return null;
        }

        var openings = new List<OpeningRun>();
        foreach (var (index, opening) in wall.Openings.Index())
        {
            var openingPath = FormattableString.Invariant($"{path}.openings[{index}]");
            var end = opening.At + opening.Width;
            if (end > axis.Length + Tolerances.Snap) problems.Add(openingPath, "geometry.opening.outside", opening.At, end, axis.Length);
            else openings.Add(new OpeningRun(openingPath, axis.At(opening.At), axis.At(end), opening.Sill, opening.Sill + opening.Height));
        }

        return new WallRun(wall.Name, path, wall.Type, building.WallTypes[wall.Type].Thickness, wall.Bonded, axis, openings);
    }

    private static List<WallRun> Snap(List<WallRun> runs, GeometryProblems problems)
    {
        var snapped = new Dictionary<Point, Point>();
        foreach (var cluster in Grouping.Connected(
            [.. runs.SelectMany(run => run.Ends).Distinct()], (Point a, Point b) => a.DistanceTo(b) <= Tolerances.Snap))
        {
            var mean = PointAlgebra.Mean(cluster);
            foreach (var point in cluster) snapped[point] = mean;
        }

        var moved = runs.ConvertAll(run => run with { Axis = new Segment(snapped[run.Axis.From], snapped[run.Axis.To]) });
        foreach (var lost in moved.Where(run => run.Axis.Length == 0)) problems.Add(lost.Path, "geometry.wall.short", 0, ShortestWall);
        return moved.FindAll(run => run.Axis.Length > 0);
    }

    private static bool Continues(WallRun a, WallRun b)
    {
        if (a.Type != b.Type || a.Bonded != b.Bonded || a.Ends.Intersect(b.Ends).ToList() is not [var shared]) return false;

        var whole = new Segment(a.Ends.First(end => end != shared), b.Ends.First(end => end != shared));
        return whole.DistanceTo(shared) <= Tolerances.Snap && whole.Length > Math.Max(a.Axis.Length, b.Axis.Length);
    }

    /// <summary>The merged wall takes the first name. A chain that curves, however gently, stays in its pieces.</summary>
    private static IEnumerable<WallRun> Merge(List<WallRun> chain)
    {
        if (chain.Count == 1) return chain;

        var first = chain.MinBy(run => run.Name, StringComparer.Ordinal)!;
        var ends = chain.SelectMany(run => run.Ends).ToList();
        var axis = new Segment(ends.MinBy(first.Axis.Along), ends.MaxBy(first.Axis.Along));
        var straight = ends.All(end => axis.DistanceTo(end) <= Tolerances.Snap) && chain.Sum(run => run.Axis.Length) <= axis.Length + Tolerances.Snap;
        return straight ? [first with { Axis = axis, Openings = [.. chain.SelectMany(run => run.Openings)] }] : chain;
    }

    private static WallRun JoinEnds(WallRun run, List<WallRun> all)
    {
        var axis = new Segment(Join(run, run.Axis.From, all), Join(run, run.Axis.To, all));
        return axis.Length > Tolerances.Snap ? run with { Axis = axis } : run;
    }

    /// <summary>An end that lies within another wall's thickness moves to its axis.</summary>
    private static Point Join(WallRun run, Point end, List<WallRun> all)
    {
        var meetings =
            from other in all
            where !other.Axis.IsParallelTo(run.Axis.Direction) && Math.Abs(other.Axis.Offset(end)) <= other.Reach
            let meeting = run.Axis.LinesMeet(other.Axis)!.Value
            where other.Axis.DistanceTo(meeting) <= run.Reach / run.Axis.Sine(other.Axis.Direction) && end.DistanceTo(meeting) <= 2 * other.Reach
            select meeting;
        var nearest = meetings.DefaultIfEmpty(end).MinBy(meeting => end.DistanceTo(meeting));
        return nearest.DistanceTo(end) < 1e-9 ? end : nearest;
    }

    /// <summary>Walls point east, or north if they run that way, so that piers are numbered alike however a wall was typed.</summary>
    private static WallRun Orient(WallRun run)
    {
        var direction = run.Axis.Direction;
        var backwards = Math.Abs(direction.X) > Tolerances.Parallel ? direction.X < 0 : direction.Y < 0;
        var oriented = backwards ? run with { Axis = new Segment(run.Axis.To, run.Axis.From) } : run;
        return oriented with { Openings = [.. run.Openings.OrderBy(opening => oriented.Extent(opening).Start)] };
    }

    private static void Verify(WallRun run, List<WallRun> all, GeometryProblems problems)
    {
        if (run.Axis.Length < ShortestWall - Tolerances.Rounding) problems.Add(run.Path, "geometry.wall.short", run.Axis.Length, ShortestWall);

        foreach (var other in all.TakeWhile(other => !ReferenceEquals(other, run)).Where(other => Overlap(run, other)))
        {
            problems.Add(run.Path, "geometry.wall.overlap", other.Name);
        }

        foreach (var (index, opening) in run.Openings.Index())
        {
            var extent = run.Extent(opening);
            if (Math.Min(extent.Start, run.Axis.Length - extent.End) < NarrowestPier - Tolerances.Rounding)
            {
                problems.Add(opening.Path, "geometry.opening.at-end", NarrowestPier);
            }

            var clash = run.Openings.Take(index).FirstOrDefault(before => extent.Start - run.Extent(before).End < NarrowestPier - Tolerances.Rounding);
            if (clash is not null)
            {
                problems.Add(opening.Path, "geometry.opening.overlap", problems.Typed(clash.Near), problems.Typed(clash.Far), NarrowestPier);
            }
        }
    }

    public static bool Overlap(WallRun a, WallRun b)
    {
        if (!a.Axis.IsParallelTo(b.Axis.Direction)) return false;

        var shared = new Interval(0, a.Axis.Length).Clamp(a.Axis.Shadow(b.Axis.From, b.Axis.To));
        return shared.Length > Tolerances.Snap && b.Axis.DistanceTo(a.Axis.At(shared.Middle)) < (a.Thickness + b.Thickness) / 2 - Tolerances.Snap;
    }
}
