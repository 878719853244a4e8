using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Structure.Geometry;
using ReconstructionSuite.Engine.Structure.Planar;

namespace ReconstructionSuite.Services.Foundations.Layout;

/// <summary>A straight line along which the foundations run.</summary>
/// <param name="Id">Of the wall, or else of the first beam or infill that it follows.</param>
/// <param name="Columns">Those that stand on it, in order.</param>
internal sealed record GroundLine(string Id, Segment Axis, ModelWall? Wall, IReadOnlyList<ColumnFoot> Columns)
{
    public IReadOnlyList<ModelInfill> Infills { get; init; } = [];
}

/// <summary>
/// The lines of the lowest storey: its walls, its beams between columns, and its infills. A column that these leave free in one direction
/// is linked to its neighbours in that direction.
/// </summary>
internal sealed class GroundLines
{
    /// <summary>m. No link is longer.</summary>
    private const double LongestLink = 12;

    /// <summary>The cosine of the angle by which a link may stray from the direction in which its column is free.</summary>
    private const double LinkCone = 0.85;

    /// <summary>m. An infill this near a line stands on it, or ends on it.</summary>
    private const double Beside = 0.3;

    private readonly List<ModelWall> walls;
    private readonly IReadOnlyList<ColumnFoot> feet;
    private readonly List<Piece> pieces = [];

    private GroundLines(List<ModelWall> walls, IReadOnlyList<ColumnFoot> feet) => (this.walls, this.feet) = (walls, feet);

    /// <summary>The walls come first.</summary>
    public static GroundLine[] Of(BuildingModel model, IReadOnlyList<ColumnFoot> feet)
    {
        var layout = new GroundLines(model.WallsOf(0), feet);
        ModelInfill[] infills = [.. model.Infills.Where(infill => infill.Storey == 0)];
        foreach (var beam in model.Beams.Where(beam => beam.Storey == 0)) layout.AddBeam(beam);
        layout.AddInfills(infills);
        layout.AddLinks();

        GroundLine[] lines = [.. layout.Lines().Select(line => line with { Columns = layout.Standing(line) })];
        var carried = infills.ToLookup(infill => lines.Index().MinBy(line => Distance(line.Item.Axis, infill)).Index);
        return [.. lines.Select((line, k) => line with { Infills = [.. carried[k]] })];
    }

    private static double Distance(Segment axis, ModelInfill infill) => Math.Max(axis.DistanceTo(infill.From), axis.DistanceTo(infill.To));

    private static bool Collinear(Segment a, Segment b, double within) =>
        a.IsParallelTo(b.Direction) && Math.Abs(a.Offset(b.From)) <= within && Math.Abs(a.Offset(b.To)) <= within;

    /// <summary>From each column under the beam to the next column or wall, on their axes.</summary>
    private void AddBeam(ModelBeam beam)
    {
        var axis = beam.Axis;
        Point[] columns = [.. feet.Where(foot => axis.DistanceTo(foot.At) <= foot.Reach).Select(foot => foot.At)];
        var onWalls = walls.SelectMany(wall =>
            (axis.LinesMeet(wall.Axis) is { } point && !axis.IsParallelTo(wall.Axis.Direction) ? [point] : new[] { wall.From, wall.To })
            .Where(stop => axis.DistanceTo(stop) <= wall.Reach && wall.Axis.DistanceTo(stop) <= beam.Reach));
        Point[] stops = [.. columns.Concat(onWalls.Where(stop => !columns.Any(column => column.DistanceTo(stop) < Beside))).OrderBy(axis.Along)];
        foreach (var (from, to) in stops.Zip(stops.Skip(1)).Where(pair => columns.Contains(pair.First) || columns.Contains(pair.Second)))
        {
            Add(beam.Id, from, to);
        }
    }

    private void AddInfills(ModelInfill[] infills)
    {
        Segment[] laid = [.. Lines().Select(line => line.Axis)];
        ModelInfill[] bare = [.. infills.Where(infill => !laid.Any(axis => Distance(axis, infill) <= Beside))];
        Segment[] met = [.. laid, .. bare.Select(infill => new Segment(infill.From, infill.To))];
        foreach (var infill in bare) Add(infill.Id, End(infill, infill.From), End(infill, infill.To));

        Point End(ModelInfill infill, Point end)
        {
            var touched = feet.Where(foot => infill.Columns.Contains(foot.Column) && foot.Plan.Covers(end, infill.Thickness));
            if (touched.MinBy(foot => foot.At.DistanceTo(end)) is { } column) return column.At;

            var axis = new Segment(infill.From, infill.To);
            return met.Where(other => !axis.IsParallelTo(other.Direction) && other.DistanceTo(end) <= Beside)
                .Select(other => axis.LinesMeet(other)!.Value).Where(point => point.DistanceTo(end) <= 2 * Beside)
                .DefaultIfEmpty(end).MinBy(point => point.DistanceTo(end));
        }
    }

    private void AddLinks()
    {
        Segment[] laid = [.. Lines().Select(line => line.Axis)];
        foreach (var foot in feet)
        {
            Point[] held = [.. laid.Where(axis => axis.DistanceTo(foot.At) <= foot.Reach).Select(axis => axis.Direction)];
            if (held.Any(direction => Math.Abs(direction.Cross(held[0])) > 0.5)) continue;

            Point[] near =
            [
                .. feet.Select(other => other.At).Concat(walls.Select(wall => wall.Axis.At(wall.Axis.Nearest(foot.At))))
                    .Where(point => point.DistanceTo(foot.At) is var distance && distance > foot.Reach && distance <= LongestLink),
            ];
            Point[] free = held.Length == 0 ? [foot.Heading, foot.Heading.Left] : [held[0].Left];
            List<Point> ends =
            [
                .. free.SelectMany(direction => new[] { direction, -1 * direction }).SelectMany(sense => Grouping.Nearest(
                    near.Where(point => (point - foot.At).Dot(sense) >= LinkCone * point.DistanceTo(foot.At)), point => point.DistanceTo(foot.At))),
            ];
            if (held.Length + ends.Count == 0) ends = Grouping.Nearest(near, point => point.DistanceTo(foot.At));
            foreach (var end in ends) Add(foot.Column + "/link", foot.At, end);
        }
    }

    private void Add(string id, Point from, Point to)
    {
        if (from.DistanceTo(to) > Tolerances.Snap) pieces.Add(new Piece(id, new Segment(from, to)));
    }

    /// <summary>The walls, and then the pieces, joined where they continue each other and cut where a wall stands on them.</summary>
    private IEnumerable<GroundLine> Lines()
    {
        foreach (var wall in walls) yield return new GroundLine(wall.Id, wall.Axis, wall, []);

        var rows = new List<List<Piece>>();
        foreach (var piece in pieces)
        {
            if (rows.Find(row => Collinear(row[0].Axis, piece.Axis, Tolerances.Snap)) is { } row) row.Add(piece);
            else rows.Add([piece]);
        }

        var uses = new Dictionary<string, int>();
        foreach (var row in rows)
        {
            // It runs the same way as the walls in line with it, so that their footings can be continuous.
            var axis = row[0].Axis;
            var inLine = walls.FindAll(wall => Collinear(row[0].Axis, wall.Axis, wall.Reach));
            if (inLine.Count > 0 && inLine[0].Axis.Direction.Dot(axis.Direction) < 0) axis = new Segment(axis.To, axis.From);

            Interval[] walled = [.. inLine.Select(wall => axis.Shadow(wall.From, wall.To))];
            Interval[] shadows = [.. row.Select(piece => axis.Shadow(piece.Axis.From, piece.Axis.To))];
            foreach (var part in Interval.Union(shadows).SelectMany(whole => whole.Without(walled)).Where(part => part.Length > Beside / 2))
            {
                var id = row[Array.FindIndex(shadows, shadow => shadow.Overlap(part) > 0)].Id;
                var use = uses[id] = uses.GetValueOrDefault(id) + 1;
                yield return new GroundLine(use == 1 ? id : $"{id}/{use}", new Segment(axis.At(part.Start), axis.At(part.End)), null, []);
            }
        }
    }

    /// <summary>Of several walls that touch a column, only the nearest carry it.</summary>
    private ColumnFoot[] Standing(GroundLine line) =>
    [
        .. feet.Where(foot => line.Axis.DistanceTo(foot.At) is var distance && distance <= foot.Reach + (line.Wall?.Thickness ?? 0) / 2
                && (line.Wall is null || walls.TrueForAll(wall => wall.Axis.DistanceTo(foot.At) > distance - Tolerances.Rounding)))
            .OrderBy(foot => line.Axis.Along(foot.At)),
    ];

    private sealed record Piece(string Id, Segment Axis);
}
