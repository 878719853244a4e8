using ReconstructionSuite.Contracts.Projects;
using ReconstructionSuite.Engine.Codes.Concrete;
using ReconstructionSuite.Engine.Text;

namespace ReconstructionSuite.Engine.Procedures.Concrete;

/// <summary>A rectangle, a circle or a polygon, m.</summary>
public sealed record SectionShape
{
    private const int MostCorners = 500;

    public double? Width { get; init; }

    public double? Depth { get; init; }

    public double? Diameter { get; init; }

    public IReadOnlyList<IReadOnlyList<double>>? Polygon { get; init; }

    internal static bool Contains(Point[] outline, double x, double y) =>
        Edges(outline).Count(edge => edge.From.Y > y != edge.To.Y > y && Side(edge.From, edge.To, new(x, y)) * (edge.To.Y - edge.From.Y) > 0) % 2 == 1;

    /// <summary>Anticlockwise.</summary>
    internal Point[] Outline() => (Width ?? Depth, Diameter, Polygon) switch
    {
        (not null, null, null) => ConcreteSection.RectangleOutline(Size(Width, "section.width"), Size(Depth, "section.depth")),
        (null, not null, null) => ConcreteSection.CircleOutline(Size(Diameter, "section.diameter")),
        (null, null, { } corners) => Simple(corners),
        _ => throw new BadInputException("section", Messages.Get("rc.input.one-shape")),
    };

    private static double Size(double? size, string path) => Require.Between(Require.Given(size, path), 0.01, 50, path);

    private static Point[] Simple(IReadOnlyList<IReadOnlyList<double>> corners)
    {
        if (corners.Count is < 3 or > MostCorners || corners.Any(corner => corner is not { Count: 2 })) throw NotAPolygon();

        Point[] outline = [.. corners.Select((corner, i) => new Point(
            Require.Between(corner[0], -100, 100, $"section.polygon[{i}][0]"), Require.Between(corner[1], -100, 100, $"section.polygon[{i}][1]")))];
        var edges = Edges(outline).ToList();
        var area = edges.Sum(edge => Side(outline[0], edge.From, edge.To)) / 2;
        if (Math.Abs(area) < 1e-4 || edges.Any(a => edges.Any(b => Straddles(a, b) && Straddles(b, a)))) throw NotAPolygon();

        if (area < 0) Array.Reverse(outline);
        return outline;
    }

    private static BadInputException NotAPolygon() => new("section.polygon", Messages.Get("rc.input.polygon", MostCorners));

    private static IEnumerable<Edge> Edges(Point[] outline) => outline.Select((corner, i) => new Edge(corner, outline[(i + 1) % outline.Length]));

    private static bool Straddles(Edge line, Edge edge) => Side(line.From, line.To, edge.From) * Side(line.From, line.To, edge.To) < -1e-18;

    private static double Side(Point from, Point to, Point point) => (to.X - from.X) * (point.Y - from.Y) - (to.Y - from.Y) * (point.X - from.X);

    private readonly record struct Edge(Point From, Point To);
}
