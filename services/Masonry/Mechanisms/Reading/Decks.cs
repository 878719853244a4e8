using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Structure.Geometry;
using ReconstructionSuite.Engine.Structure.Planar;

namespace ReconstructionSuite.Services.Masonry.Mechanisms.Reading;

/// <summary>The floors and roofs round the top of each wall: where they lie, whether they hold it, and how high it rises under them.</summary>
internal sealed class Decks(OldBuilding building)
{
    /// <summary>Floors are looked for at points this far apart along a wall, and this far from its face, m.</summary>
    private const double Step = 0.5, Probe = 0.1;

    /// <summary>The longest stretch that may lack a floor, as beside a stairwell, m.</summary>
    private const double LongestGap = 3;

    private readonly ILookup<int, (ModelFloor Floor, Region Shape)> _floors =
        building.Model.Floors.ToLookup(floor => floor.Storey, floor => (floor, floor.Shape));
    private readonly Region[] _indoors = [.. building.Model.Storeys.Select(storey => Region.FromRings(storey.Outline))];

    public FloorType TypeOf(ModelFloor floor) => building.Typed.FloorTypes[floor.Type];

    /// <summary>Unless the file says otherwise, only a floor that is designed here is known to be anchored.</summary>
    public bool IsTied(ModelFloor floor) =>
        !floor.IsStair && TypeOf(floor) is { Connection: FloorConnection.Tied } or { Connection: null, Existing: false, DesignedElsewhere: false };

    /// <param name="side">1 for the left, and -1 for the right.</param>
    public bool IsOutdoors(ModelWall wall, double position, int side) => _indoors[wall.Storey].DistanceTo(Beside(wall, position, side)) > 0;

    /// <summary>A floor is anchored to it, or it is an inner wall with floors that butt against both its faces.</summary>
    public bool Hold(ModelWall wall, Interval part)
    {
        var count = (int)Math.Ceiling(part.Length / Step);
        var (gap, longest, bare) = (0, 0, 0);
        foreach (var position in Samples(part, count))
        {
            var (left, right) = (At(wall, position, 1), At(wall, position, -1));
            var held = (left is not null && IsTied(left)) || (right is not null && IsTied(right)) || (left is not null && right is not null);
            (gap, bare) = held ? (0, bare) : (gap + 1, bare + 1);
            longest = Math.Max(longest, gap);
        }

        return 2 * bare <= count && longest * part.Length / count <= LongestGap + Tolerances.Rounding;
    }

    /// <summary>Those on its indoor faces.</summary>
    public IEnumerable<ModelFloor> Along(ModelWall wall, Interval part) =>
        Samples(part, 4).SelectMany(position => new[] { At(wall, position, 1), At(wall, position, -1) }).OfType<ModelFloor>().Distinct();

    public IEnumerable<(ModelFloor Floor, Region Shape)> Over(int storey, Point point, double reach) =>
        _floors[storey].Where(deck => !deck.Floor.IsStair && deck.Shape.DistanceTo(point) <= reach);

    /// <summary>Up to the sloping roof, where no wall stands on it.</summary>
    public double HeightAt(ModelWall wall, double position)
    {
        if (!_floors[wall.Storey].Any(deck => deck.Floor is { Slope: not null, IsStair: false })) return wall.Height;

        var (point, level) = (wall.Axis.At(position), building.Typed.Storeys[wall.Storey].Height);
        if (building.Above(wall, position) is not null) return level;

        var nearest = Grouping.Nearest(Over(wall.Storey, point, wall.Reach), deck => deck.Shape.DistanceTo(point));
        return level + nearest.Select(deck => Rise(deck.Floor.Slope, deck.Shape, point)).DefaultIfEmpty().Max();
    }

    /// <summary>The ends of a stretch, and the places in it where the roof line may bend, in order.</summary>
    public List<double> Kinks(ModelWall wall, Interval part)
    {
        var edges = _floors[wall.Storey].Where(deck => deck.Floor.Slope is not null).SelectMany(deck => deck.Shape.Sides);
        return [.. part.Split(edges.Select(wall.Axis.Crossing).OfType<Point>().Select(wall.Axis.Along)).Select(piece => piece.Start), part.End];
    }

    /// <summary>The middles of equal pieces.</summary>
    public static IEnumerable<double> Samples(Interval part, int count) =>
        Enumerable.Range(0, count).Select(i => part.Start + (i + 0.5) * part.Length / count);

    private static double Rise(FloorSlope? slope, Region shape, Point point)
    {
        if (slope is null) return 0;

        var uphill = PointAlgebra.Heading(slope.Direction);
        var run = shape.Extent(uphill);
        return slope.Offset + PointAlgebra.Tangent(slope.Angle) * (run.Clamp(point.Dot(uphill)) - run.Start);
    }

    private static Point Beside(ModelWall wall, double position, int side) =>
        wall.Axis.At(position) + side * (wall.Thickness / 2 + Probe) * wall.Axis.Direction.Left;

    /// <summary>Eaves and porches hold nothing.</summary>
    private ModelFloor? At(ModelWall wall, double position, int side) => IsOutdoors(wall, position, side) ? null
        : _floors[wall.Storey].Where(deck => deck.Shape.DistanceTo(Beside(wall, position, side)) == 0).Select(deck => deck.Floor)
            .OrderBy(floor => floor.IsStair).FirstOrDefault();
}
