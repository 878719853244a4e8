using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Structure.Planar;

namespace ReconstructionSuite.Engine.Structure.Geometry;

/// <summary>A typed floor or stair, in the model's coordinates and known to be a sound polygon.</summary>
internal sealed record FloorPlate(
    Floor Typed, string Path, FloorType Type, bool IsStair, IReadOnlyList<Point> Outline, IReadOnlyList<IReadOnlyList<Point>> Holes)
{
    private const double SmallestArea = 0.01;

    /// <summary>NTC 7.2.6 takes a connected slab of this thickness as rigid, m.</summary>
    private const double RigidSlab = 0.05;

    public Region Shape { get; } = Region.Of(Outline, Holes);

    public Diaphragm Diaphragm => IsStair ? Diaphragm.Flexible : DiaphragmOf(Type);

    public static Diaphragm DiaphragmOf(FloorType type) => type.Diaphragm
        ?? (type is { Timber.Slab.Thickness: >= RigidSlab - Tolerances.Rounding } or { Xlam: not null } or { Concrete: not null }
            ? Diaphragm.Rigid
            : Diaphragm.Flexible);

    /// <summary>The height of its surface above the top of the storey.</summary>
    public double Rise(Point point)
    {
        if (Typed.Slope is not { } slope) return 0;

        var uphill = PointAlgebra.Heading(slope.Direction);
        var extent = Shape.Extent(uphill);
        return slope.Offset + (extent.Clamp(point.Dot(uphill)) - extent.Start) * PointAlgebra.Tangent(slope.Angle);
    }

    public static List<FloorPlate> Of(Building building, Storey storey, PlanOrigin origin, IReadOnlyList<Point> wallPoints, GeometryProblems problems)
    {
        var plates = new List<FloorPlate>();
        foreach (var floor in storey.Floors.OrderBy(floor => floor.Name, StringComparer.Ordinal)) Add(floor, "floors");
        foreach (var stair in storey.Stairs.OrderBy(stair => stair.Name, StringComparer.Ordinal)) Add(stair, "stairs");
        return plates;

        void Add(Floor floor, string list)
        {
            var path = GeometryProblems.PathOf(storey, list, floor);
            var outline = Ring(floor.Outline);
            var holes = floor.Holes.Select(Ring).ToList();
            if (!IsSimple(outline))
            {
                problems.Add(path + ".outline", "geometry.floor.outline");
                return;
            }

            var plate = holes.All(hole => IsSimple(hole) && Region.Of(hole).Without(Region.Of(outline)).Area < SmallestArea)
                ? new FloorPlate(floor, path, building.FloorTypes[floor.Type], list == "stairs", outline, holes)
                : null;
            if (plate is not { Shape.Area: > SmallestArea })
            {
                problems.Add(path + ".holes", "geometry.floor.hole");
                return;
            }

            foreach (var other in plates.Where(other => !plate.IsStair && plate.Shape.Intersect(other.Shape).Grown(-Tolerances.Snap).Area > 0))
            {
                problems.Add(path, "geometry.floor.overlap", other.Typed.Name);
            }

            plates.Add(plate);
        }

        IReadOnlyList<Point> Ring(IReadOnlyList<Point> typed)
        {
            var corners = typed.Select(origin.Local).Select(Snap).ToList();
            return [.. corners.Where((corner, i) => corner != corners[(i + 1) % corners.Count])];
        }

        Point Snap(Point corner) =>
            wallPoints.Where(point => point.DistanceTo(corner) <= Tolerances.Snap).DefaultIfEmpty(corner).MinBy(point => point.DistanceTo(corner));
    }

    private static bool IsSimple(IReadOnlyList<Point> ring)
    {
        var sides = Segment.Sides(ring).ToList();
        return sides.Count >= 3 && Math.Abs(Region.SignedArea(ring)) > SmallestArea && !sides.Index().Any(CrossesALaterSide);

        bool CrossesALaterSide((int Index, Segment Side) first) =>
            sides.Skip(first.Index + 2).SkipLast(first.Index == 0 ? 1 : 0).Any(other => first.Side.Crossing(other) is not null);
    }
}
