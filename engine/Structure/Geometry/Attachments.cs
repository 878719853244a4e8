using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Structure.Planar;

namespace ReconstructionSuite.Engine.Structure.Geometry;

/// <summary>Places what stands on a storey or hangs from it: balconies, parapets, and line and point loads.</summary>
internal sealed class Attachments(Building building, StoreyPlan plan, List<ModelLine> walls, PlanOrigin origin, GeometryProblems problems)
{
    /// <summary>A line load is carried in pieces no longer than this, m.</summary>
    private const double LongestPiece = 0.25;

    public static IEnumerable<Segment> Pieces(Segment line)
    {
        var count = (int)Math.Ceiling(line.Length / LongestPiece - Tolerances.Rounding);
        return Enumerable.Range(0, count).Select(i => new Segment(line.At(line.Length * i / count), line.At(line.Length * (i + 1) / count)));
    }

    public List<ModelBalcony> Balconies(Region enclosure) =>
        [.. plan.Typed.Balconies.OrderBy(balcony => balcony.Name, StringComparer.Ordinal).Select(balcony => Place(balcony, enclosure))
            .OfType<ModelBalcony>()];

    /// <param name="top">The elevation of the top of the storey.</param>
    public List<ModelParapet> Parapets(double top) =>
        [.. plan.Typed.Parapets.OrderBy(parapet => parapet.Name, StringComparer.Ordinal).Select(parapet => Place(parapet, top)).OfType<ModelParapet>()];

    /// <param name="infills">Those of the storey above.</param>
    public void VerifyLoads(List<WallRun> infills)
    {
        foreach (var infill in infills) Supported(Pieces(infill.Axis).Select(piece => piece.At(piece.Length / 2)), infill.Path);
        foreach (var load in plan.Typed.LineLoads) Supported(load.From, load.To, GeometryProblems.PathOf(plan.Typed, "lineLoads", load));
        foreach (var load in plan.Typed.PointLoads) Supported([origin.Local(load.At)], GeometryProblems.PathOf(plan.Typed, "pointLoads", load));
    }

    private ModelBalcony? Place(Balcony balcony, Region enclosure)
    {
        var path = GeometryProblems.PathOf(plan.Typed, "balconies", balcony);
        var (from, to) = (origin.Local(balcony.From), origin.Local(balcony.To));
        var wall = walls.Where(wall => wall.Axis.DistanceTo(from) <= wall.Reach && wall.Axis.DistanceTo(to) <= wall.Reach)
            .MaxBy(wall => wall.Axis.Shadow(from, to).Length);
        if (wall is null || wall.Axis.Shadow(from, to).Length < LongestPiece)
        {
            problems.Add(path, "geometry.balcony.no-wall", LongestPiece);
            return null;
        }

        var root = new Interval(0, wall.Length).Clamp(wall.Axis.Shadow(from, to));
        var taken = Region.Union([enclosure, .. plan.Decks.Where(deck => deck.Typed.Slope is null).Select(deck => deck.Shape)]);
        var sides = from side in new[] { 1, -1 }
                    let face = side * wall.Thickness / 2 * wall.Axis.Direction.Left
                    let edge = side * (wall.Thickness / 2 + balcony.Projection) * wall.Axis.Direction.Left
                    let outline = new[] { wall.Axis.At(root.Start) + face, wall.Axis.At(root.End) + face, wall.Axis.At(root.End) + edge,
                        wall.Axis.At(root.Start) + edge }
                    where Region.Of(outline).Intersect(taken).Area < root.Length * balcony.Projection / 2
                    select outline;
        if (sides.ToList() is [var free])
        {
            var heldBy = building.BalconyTypes[balcony.Type].HeldBy;
            return new(plan.IdOf(balcony.Name), plan.Index, balcony.Type, wall.Id, root.Start, root.End, balcony.Projection, free)
            {
                HeldBy = heldBy == BalconyFixing.Floor ? heldBy
                    : wall is ModelBeam ? BalconyFixing.RingBeam
                    : building.WallTypes[wall.Type].RingBeam is null ? BalconyFixing.Wall
                    : heldBy,
            };
        }

        problems.Add(path, "geometry.balcony.no-side");
        return null;
    }

    private ModelParapet? Place(Parapet parapet, double top)
    {
        if (!Supported(parapet.From, parapet.To, GeometryProblems.PathOf(plan.Typed, "parapets", parapet))) return null;

        var line = new Segment(origin.Local(parapet.From), origin.Local(parapet.To));
        var middle = line.At(line.Length / 2);
        var guarded = Grouping.Nearest(plan.Decks, deck => deck.Shape.DistanceTo(middle));
        var use = guarded.Select(deck => deck.Type.Category).Where(category => category != UseCategory.H).DefaultIfEmpty(UseCategory.H).Max();
        var rise = guarded.Select(deck => deck.Rise(middle)).DefaultIfEmpty().Max();
        return new(plan.IdOf(parapet.Name), plan.Index, parapet.Type, line.From, line.To, top + rise, parapet.Height, use);
    }

    private bool Supported(Point from, Point to, string path)
    {
        var line = new Segment(origin.Local(from), origin.Local(to));
        if (line.Length > Tolerances.Snap) return Supported(Pieces(line).Select(piece => piece.At(piece.Length / 2)), path);

        problems.Add(path, "geometry.load.no-length");
        return false;
    }

    private bool Supported(IEnumerable<Point> points, string path)
    {
        foreach (var point in points)
        {
            if (walls.Any(wall => wall.Axis.DistanceTo(point) <= wall.Reach)
                || plan.Plates.Any(plate => plate.Shape.DistanceTo(point) <= Tolerances.Snap))
            {
                continue;
            }
            problems.Add(path, "geometry.load.on-nothing", problems.Typed(point));
            return false;
        }

        return true;
    }
}
