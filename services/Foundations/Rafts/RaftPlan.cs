using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Foundations;
using ReconstructionSuite.Engine.Structure.Geometry;
using ReconstructionSuite.Engine.Structure.Planar;
using ReconstructionSuite.Services.Foundations.Layout;

namespace ReconstructionSuite.Services.Foundations.Rafts;

/// <summary>The outline of a raft, and the grid of cells over it. The grid's X lies along the raft's length.</summary>
internal sealed class RaftPlan
{
    public const string Id = "raft";

    /// <summary>m. Between them, a cell is as wide as the raft is high.</summary>
    private const double LeastCell = 0.3, LargestCell = 0.8;

    private const int MostCells = 20_000;

    /// <summary>A cell with less of the raft than this is left out.</summary>
    private const double Sliver = 0.02;

    /// <summary>Of its hull. Recesses that leave it this much are not worth forming.</summary>
    private const double NearlyConvex = 0.97;

    private readonly FootingPlan box;

    public RaftPlan(FootingDesign design)
    {
        var model = design.Model;
        FootingPlan[] standing =
        [
            .. model.WallsOf(0).Select(wall => FootingPlan.Along(wall.Axis, new(0, wall.Length), wall.Thickness)),
            .. model.Infills.Where(infill => infill.Storey == 0)
                .Select(infill => FootingPlan.Along(new(infill.From, infill.To), new(0, infill.Length), infill.Thickness)),
            .. design.Feet.Select(foot => foot.Plan),
        ];
        var feet = Region.Union(standing.Select(plan => Region.Of(plan.Outline)));

        // The storey may stand out beyond all that carries it, and the raft need not. Walls run on here, to fill their corners.
        var storey = Region.Union(Region.FromRings(model.Storeys[0].Outline).Parts);
        var corners = model.WallsOf(0).Select(wall => wall.Axis.Band(new(-wall.Thickness / 2, wall.Length + wall.Thickness / 2), wall.Thickness / 2));
        var hull = Region.FromRings([.. feet.Rings, .. corners]).ConvexHull();
        var joined = Region.Union([feet, storey.Intersect(hull)]).Grown(design.Footing.Overhang ?? FootingSizes.UsualRaftOverhang);
        Shape = joined.Parts.ToList() is [var only] && only.Area < NearlyConvex * only.ConvexHull().Area ? only : joined.ConvexHull();

        box = Shape.ConvexHull().Sides.Select(side => Box(side.Direction)).MinBy(trial => Math.Round(trial.Area, 4));
        var cell = Math.Max(Math.Clamp(design.Footing.Height, LeastCell, LargestCell), Math.Sqrt(box.Area / MostCells));
        Coverage = new double[Math.Max(4, (int)Math.Ceiling(box.Length / cell - 1e-6)), Math.Max(4, (int)Math.Ceiling(box.Width / cell - 1e-6))];
        Cell = new Point(box.Length / Coverage.GetLength(0), box.Width / Coverage.GetLength(1));
        Equivalent = Cover();
    }

    public Region Shape { get; }

    /// <summary>The share of each cell that the raft covers.</summary>
    public double[,] Coverage { get; }

    /// <summary>Its sides, m.</summary>
    public Point Cell { get; }

    /// <summary>The rectangle with the same area and centre, and the same ratio of its radii of gyration.</summary>
    public FootingPlan Equivalent { get; }

    public Point InGrid(Point point) => box.Turn(point - box.Centre) + new Point(box.Length / 2, box.Width / 2);

    public Point InPlan(double x, double y) => box.Centre + (x - box.Length / 2) * box.Heading + (y - box.Width / 2) * box.Heading.Left;

    /// <summary>From a point inside the raft to its edge, along a unit direction.</summary>
    public double ToEdge(Point from, Point direction)
    {
        var ray = new Segment(from, from + (box.Length + box.Width) * direction);
        return Shape.Sides.Select(ray.Crossing).OfType<Point>().Select(ray.Along).DefaultIfEmpty().Min();
    }

    private FootingPlan Box(Point direction)
    {
        var (along, across) = (Shape.Extent(direction), Shape.Extent(direction.Left));
        var centre = along.Middle * direction + across.Middle * direction.Left;
        return along.Length >= across.Length ? new(centre, direction, along.Length, across.Length) : new(centre, direction.Left, across.Length, along.Length);
    }

    private FootingPlan Cover()
    {
        var (centre, area) = (InGrid(Shape.Centroid), Cell.X * Cell.Y);
        double spreadX = 0, spreadY = 0;
        for (var i = 0; i < Coverage.GetLength(0); i++)
        {
            for (var j = 0; j < Coverage.GetLength(1); j++)
            {
                var (x, y) = ((i + 0.5) * Cell.X, (j + 0.5) * Cell.Y);
                var share = Shape.Intersect(Region.Of(new FootingPlan(InPlan(x, y), box.Heading, Cell.X, Cell.Y).Outline)).Area / area;
                Coverage[i, j] = share < Sliver ? 0 : share;
                spreadX += share * (Math.Pow(x - centre.X, 2) + Cell.X * Cell.X / 12);
                spreadY += share * (Math.Pow(y - centre.Y, 2) + Cell.Y * Cell.Y / 12);
            }
        }

        var length = Math.Sqrt(Shape.Area * Math.Sqrt(spreadX / spreadY));
        return new FootingPlan(Shape.Centroid, box.Heading, length, Shape.Area / length);
    }
}
