using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Engine.Structure.Planar;

namespace ReconstructionSuite.Engine.Structure.Geometry;

internal sealed record Bay(FloorBay Model, IReadOnlyList<FloorCell> Cells);

/// <summary>Gathers a floor's cells into bays: neighbours on the same supports, with no wall between them.</summary>
internal static class BayLayout
{
    /// <summary>Anything narrower is a leftover of the drawing, and holds no beam, m.</summary>
    private const double NarrowestBay = 0.05;

    public static List<Bay> Of(string floorId, List<FloorCell> cells, IReadOnlyList<ModelLine> walls)
    {
        var groups = cells.Where(cell => cell.Supports.Any())
            .GroupBy(cell => (cell.Before?.Wall.Id, cell.After?.Wall.Id))
            .SelectMany(alike => Grouping.Connected([.. alike], (FloorCell a, FloorCell b) => Adjoin(a, b, walls) || Adjoin(b, a, walls)))
            .Select(group => group.OrderBy(cell => cell.Strip.Start).ToList())
            .Where(group => group.Sum(cell => cell.Strip.Length) >= NarrowestBay)
            .OrderBy(group => Math.Round(group[0].Middle.X, 4)).ThenBy(group => group[0].Middle.Y);
        return [.. groups.Select((group, index) => new Bay(Describe(FormattableString.Invariant($"{floorId}/bay-{index + 1}"), group, walls), group))];
    }

    private static bool Adjoin(FloorCell first, FloorCell next, IReadOnlyList<ModelLine> walls) =>
        Math.Abs(first.Strip.End - next.Strip.Start) < Tolerances.Rounding && !WallsAlong(first, 1, walls, _ => Tolerances.Snap).Any();

    /// <summary>The walls that run along more than half of one side of a cell.</summary>
    private static IEnumerable<ModelLine> WallsAlong(FloorCell cell, int side, IReadOnlyList<ModelLine> walls, Func<ModelLine, double> reach)
    {
        var (near, far) = (cell.Ends(cell.Near)[side], cell.Ends(cell.Far)[side]);
        return walls.Where(wall => wall.Axis.IsParallelTo(cell.Span)
            && Math.Abs(wall.Axis.Offset(0.5 * (near + far))) <= reach(wall)
            && wall.Axis.Shadow(near, far).Overlap(new(0, wall.Length)) > near.DistanceTo(far) / 2 + Tolerances.Rounding);
    }

    private static FloorBay Describe(string id, List<FloorCell> cells, IReadOnlyList<ModelLine> walls)
    {
        var supports = cells[0].Supports.Select(support => support.Wall).ToList();
        var length = cells.Max(Length);
        var sides = WallsAlong(cells[0], 0, walls, wall => wall.Reach).Concat(WallsAlong(cells[^1], 1, walls, wall => wall.Reach));
        return new FloorBay
        {
            Id = id,
            Supports = [.. supports.Select(wall => wall.Id)],
            SideWalls = [.. sides.Select(wall => wall.Id).Distinct()],
            Length = length,
            ClearLength = Math.Max(length / 10, length - supports.Sum(wall => wall.Thickness / 2)),
            Width = cells.Sum(cell => cell.Strip.Length),
            Area = cells.Sum(cell => cell.Area),
            BackSpan = supports.Count == 1 ? cells.Min(cell => cell.BackSpan) : 0,
            Outline = [.. cells.SelectMany(cell => cell.Ends(cell.Near)).Concat(cells.SelectMany(cell => cell.Ends(cell.Far)).Reverse()).Distinct()],
        };
    }

    private static double Length(FloorCell cell)
    {
        var (near, far) = (cell.Before?.Line ?? cell.Near, cell.After?.Line ?? cell.Far);
        return Math.Max(far.AtStart - near.AtStart, far.AtEnd - near.AtEnd);
    }
}
