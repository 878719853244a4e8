using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Structure.Planar;

namespace ReconstructionSuite.Engine.Structure.Geometry;

/// <summary>Cuts a floor into strips along its span, at every corner and at every end of a wall or beam, so that the areas are exact.</summary>
internal static class FloorStrips
{
    /// <summary>A cell with no support and no wall under it is returned too, for the caller to refuse.</summary>
    public static List<FloorCell> Of(
        IReadOnlyList<Point> outline, IReadOnlyList<IReadOnlyList<Point>> holes, double spanDegrees, IReadOnlyList<ModelLine> walls)
    {
        var span = PointAlgebra.Heading(spanDegrees);
        var sides = Segment.Sides(outline).ToList();
        var supports = walls.Where(wall => !wall.Axis.IsParallelTo(span)).ToList();
        Point[] cuts =
        [
            .. outline,
            .. holes.SelectMany(hole => hole),
            .. walls.SelectMany(wall => new[] { wall.From, wall.To }),
            .. walls.OfType<ModelWall>().SelectMany(wall => wall.Crossings.Select(crossing => wall.Axis.At(crossing.At))),
            .. walls.OfType<ModelBeam>().SelectMany(beam => supports.Select(wall => beam.Axis.Crossing(wall.Axis))).OfType<Point>(),
            .. supports.SelectMany(wall => sides.Select(wall.Axis.Crossing)).OfType<Point>(),
        ];

        var cells = new List<FloorCell>();
        foreach (var strip in Region.Of(outline).Extent(span.Left).Split(cuts.Select(cut => cut.Dot(span.Left))))
        {
            var edges = sides.Select(side => Crossing(side, span, strip)).OfType<StripLine>().OrderBy(edge => edge.Middle).ToList();
            var crossed = supports.Select(wall => Crossing(wall.Axis, span, strip) is { } line ? new StripSupport(wall, line) : null)
                .OfType<StripSupport>().OrderBy(support => support.Line.Middle).ToList();
            for (var i = 0; i + 1 < edges.Count; i += 2)
            {
                var whole = new FloorCell(span, strip, edges[i], edges[i + 1], null, null);
                cells.AddRange(Divide(whole, crossed.FindAll(support => Bears(whole, support))).Select(cell => Settle(cell, walls)));
            }
        }

        return cells;
    }

    private static StripLine? Crossing(Segment line, Point span, Interval strip)
    {
        var (from, to) = (line.From.Dot(span.Left), line.To.Dot(span.Left));
        if (from < strip.Middle == to < strip.Middle) return null;

        return new StripLine(At(strip.Start), At(strip.End));

        double At(double across) => line.At((across - from) / (to - from) * line.Length).Dot(span);
    }

    /// <summary>A floor that is drawn to the face of a wall, short of its axis, still bears on it.</summary>
    private static bool Bears(FloorCell cell, StripSupport support)
    {
        var reach = support.Wall.Reach / support.Wall.Axis.Sine(cell.Span);
        var line = support.Line;
        return line.AtStart >= cell.Near.AtStart - reach && line.AtEnd >= cell.Near.AtEnd - reach
            && line.AtStart <= cell.Far.AtStart + reach && line.AtEnd <= cell.Far.AtEnd + reach;
    }

    private static IEnumerable<FloorCell> Divide(FloorCell whole, List<StripSupport> supports)
    {
        for (var i = 0; i <= supports.Count; i++)
        {
            var (before, after) = (supports.ElementAtOrDefault(i - 1), supports.ElementAtOrDefault(i));
            var cell = whole with
            {
                Near = before is not null && before.Line.Middle > whole.Near.Middle ? before.Line : whole.Near,
                Far = after is not null && after.Line.Middle < whole.Far.Middle ? after.Line : whole.Far,
                Before = before,
                After = after,
                Behind = before is null ? supports.ElementAtOrDefault(1) : after is null ? supports.ElementAtOrDefault(i - 2) : null,
            };
            if (cell.Far.Middle - cell.Near.Middle > 1e-9) yield return cell;
        }
    }

    /// <summary>A floor that is drawn to the outer faces leaves slivers on top of the walls, which neither span nor overhang.</summary>
    private static FloorCell Settle(FloorCell cell, IReadOnlyList<ModelLine> walls)
    {
        if (cell.Supports.Count() == 2) return cell;

        var corners = cell.Corners;
        var under = walls.Where(
            wall => corners.All(corner => Math.Abs(wall.Axis.Offset(corner)) <= wall.Reach && wall.Axis.DistanceTo(corner) <= 2 * wall.Reach));
        var wall = under.OrderBy(wall => cell.Supports.Any(support => support.Wall == wall) ? 0 : 1).ThenBy(wall => wall.Axis.DistanceTo(cell.Middle))
            .FirstOrDefault();
        return wall is null ? cell : cell with { Before = null, After = null, Behind = null, LiesOn = wall };
    }
}
