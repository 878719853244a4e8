using ReconstructionSuite.Contracts.Model;
using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Structure.Geometry;
using ReconstructionSuite.Engine.Structure.Planar;

namespace ReconstructionSuite.Engine.Structure.Idealisation;

/// <summary>Rigid floors that touch, and so move as one body in plan.</summary>
internal sealed class RigidFloors
{
    /// <summary>Floors that share less of an edge than this, such as a corner, can turn about it, m.</summary>
    private const double ShortestContact = 1;

    private readonly Dictionary<string, List<Interval>> _alongWalls;

    private readonly Region _reached;

    private RigidFloors(List<ModelFloor> floors, List<ModelLine> walls, double reach)
    {
        Floors = floors;
        var shape = Region.Union(floors.Select(floor => floor.Shape));
        _reached = shape.Grown(reach);
        _alongWalls = walls.ToDictionary(
            wall => wall.Id, wall => shape.Beside(wall.Axis, wall.Reach).FindAll(part => part.Length > Math.Min(wall.Thickness, wall.Length / 2)));
    }

    public IReadOnlyList<ModelFloor> Floors { get; }

    public int Storey => Floors[0].Storey;

    public static List<RigidFloors> Of(BuildingModel model) =>
    [
        .. from storey in Enumerable.Range(0, model.Storeys.Count)
           let walls = model.LinesOf(storey)
           let reach = walls.Select(wall => wall.Reach).DefaultIfEmpty().Max()
           let rigid = model.DecksOf(storey).FindAll(floor => floor.Diaphragm == Diaphragm.Rigid)
           let grown = rigid.ToDictionary(floor => floor.Id, floor => floor.Shape.Grown(reach))
           from floors in Grouping.Connected(rigid, (a, b) => Touch(grown[a.Id], grown[b.Id], reach))
           select new RigidFloors(floors, walls, reach),
    ];

    /// <summary>The stretches of a wall's top that it holds.</summary>
    public IReadOnlyList<Interval> Along(ModelLine wall) => _alongWalls.GetValueOrDefault(wall.Id, []);

    public bool Holds(int storey, Point point) => storey == Storey && _reached.DistanceTo(point) == 0;

    public bool Holds(ModelWall wall, Interval part) => Along(wall).Sum(part.Overlap) > Math.Min(wall.Thickness, part.Length) / 2 + Tolerances.Snap;

    /// <summary>Grown by half a wall, so that floors drawn to the two faces of one wall touch through its ring beam.</summary>
    private static bool Touch(Region a, Region b, double grown)
    {
        var corners = a.Intersect(b).Corners.ToList();
        return corners.Any(first => corners.Any(second => first.DistanceTo(second) > ShortestContact + 3 * grown));
    }
}
