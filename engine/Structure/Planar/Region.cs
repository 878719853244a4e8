using Clipper2Lib;
using ReconstructionSuite.Contracts.Projects;

namespace ReconstructionSuite.Engine.Structure.Planar;

/// <summary>An area of the plan, possibly in several parts and with holes.</summary>
public sealed class Region
{
    /// <summary>Clipper works in whole numbers; these are nanometres.</summary>
    private const double Scale = 1e9;

    private readonly Paths64 _paths;

    private Region(Paths64 paths)
    {
        _paths = paths;
        Rings = [.. paths.Select(path => path.Select(point => new Point(point.X / Scale, point.Y / Scale)).ToArray())];
        Area = Rings.Sum(SignedArea);
    }

    public static Region Empty { get; } = new([]);

    /// <summary>Outlines run anticlockwise, and holes clockwise.</summary>
    public IReadOnlyList<IReadOnlyList<Point>> Rings { get; }

    public double Area { get; }

    public IEnumerable<Region> Parts => Rings.Where(ring => SignedArea(ring) > 0).Select(Of);

    public IEnumerable<Region> Holes => Rings.Where(ring => SignedArea(ring) < 0).Select(Of);

    public IEnumerable<Point> Corners => Rings.SelectMany(ring => ring);

    public IEnumerable<Segment> Sides => Rings.SelectMany(Segment.Sides);

    public Point Centroid => 1 / (6 * Area) * Sides.Aggregate(default(Point), (sum, side) => sum + side.From.Cross(side.To) * (side.From + side.To));

    /// <summary>The polar second moment about the centroid, over the area, m².</summary>
    public double GyrationSquared
    {
        get
        {
            var centre = Centroid;
            return Sides.Sum(side =>
            {
                var (a, b) = (side.From - centre, side.To - centre);
                return a.Cross(b) * (a.Dot(a) + a.Dot(b) + b.Dot(b));
            }) / (12 * Area);
        }
    }

    public static Region Of(IReadOnlyList<Point> outline) => FromRings([SignedArea(outline) < 0 ? outline.Reverse() : outline]);

    public static Region FromRings(IEnumerable<IEnumerable<Point>> rings) =>
        new([.. rings.Select(ring => new Path64(ring.Select(point => new Point64(Math.Round(point.X * Scale), Math.Round(point.Y * Scale)))))]);

    public static Region Of(IReadOnlyList<Point> outline, IReadOnlyList<IReadOnlyList<Point>> holes) =>
        holes.Count == 0 ? Of(outline) : Of(outline).Without(Union(holes.Select(Of)));

    public static Region Union(IEnumerable<Region> regions) => new(Clipper.Union([.. regions.SelectMany(region => region._paths)], FillRule.NonZero));

    public static double SignedArea(IReadOnlyList<Point> ring)
    {
        var twice = 0.0;
        for (var i = 0; i < ring.Count; i++) twice += (ring[i] - ring[0]).Cross(ring[(i + 1) % ring.Count] - ring[0]);
        return twice / 2;
    }

    public Region Intersect(Region other) => new(Clipper.Intersect(_paths, other._paths, FillRule.NonZero));

    public Region Without(Region other) => new(Clipper.Difference(_paths, other._paths, FillRule.NonZero));

    public Region Grown(double distance) => new(Clipper.InflatePaths(_paths, distance * Scale, JoinType.Miter, EndType.Polygon));

    /// <summary>Zero inside, and infinite if the region is empty.</summary>
    public double DistanceTo(Point point) =>
        Encloses(point) ? 0 : Sides.Select(side => side.DistanceTo(point)).DefaultIfEmpty(double.PositiveInfinity).Min();

    /// <summary>The parts of a line that have some of the region within a distance to either side.</summary>
    public List<Interval> Beside(Segment line, double distance) =>
        Interval.Union(Intersect(Of(line.Band(new(0, line.Length), distance))).Rings
            .Select(ring => new Interval(ring.Min(line.Along), ring.Max(line.Along))));

    /// <summary>The stretch that the region covers along a unit direction.</summary>
    public Interval Extent(Point direction) => new(Corners.Min(corner => corner.Dot(direction)), Corners.Max(corner => corner.Dot(direction)));

    public Region ConvexHull() => HullOf(Corners);

    public static Region HullOf(IEnumerable<Point> corners)
    {
        var sorted = corners.Distinct().OrderBy(point => point.X).ThenBy(point => point.Y).ToList();
        return Of([.. Chain(sorted), .. Chain(Enumerable.Reverse(sorted))]);

        static IEnumerable<Point> Chain(IEnumerable<Point> points)
        {
            var chain = new List<Point>();
            foreach (var point in points)
            {
                while (chain.Count > 1 && (chain[^1] - chain[^2]).Cross(point - chain[^2]) <= 0) chain.RemoveAt(chain.Count - 1);
                chain.Add(point);
            }

            return chain.SkipLast(1);
        }
    }

    private bool Encloses(Point point) =>
        Sides.Count(side => side.From.Y > point.Y != side.To.Y > point.Y && side.Offset(point) > 0 == side.To.Y > side.From.Y) % 2 == 1;
}
