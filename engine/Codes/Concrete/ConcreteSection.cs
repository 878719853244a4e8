using ReconstructionSuite.Contracts.Projects;

namespace ReconstructionSuite.Engine.Codes.Concrete;

/// <param name="X">m.</param>
/// <param name="Area">mm².</param>
public readonly record struct SectionBar(double X, double Y, double Area);

/// <summary>A reinforced section of any shape, in m. It is held with its origin at the centroid of the gross concrete.</summary>
public sealed class ConcreteSection
{
    /// <summary>A polygon of this many sides and of the same area has a circle's resistance within 0.05 %.</summary>
    private const int CircleSides = 96;

    /// <param name="outline">Anticlockwise.</param>
    public ConcreteSection(IReadOnlyList<Point> outline, IEnumerable<SectionBar> bars)
    {
        var gross = AreaMoments.Of([.. outline], StressPlane.Uniform);
        var (x, y) = (gross.X / gross.Area, gross.Y / gross.Area);
        Area = gross.Area;
        Corners = [.. outline.Select(corner => new Point(corner.X - x, corner.Y - y))];
        Steel = [.. bars.Select(bar => new SectionBar(bar.X - x, bar.Y - y, bar.Area))];
    }

    /// <summary>m², gross.</summary>
    public double Area { get; }

    /// <summary>Steel spread evenly over the concrete, mm² in each m² of it.</summary>
    public double SmearedSteel { get; init; }

    /// <summary>mm².</summary>
    public double SteelArea => Steel.Sum(bar => bar.Area) + SmearedSteel * Area;

    internal Point[] Corners { get; }

    internal SectionBar[] Steel { get; }

    /// <summary>The width lies along x, and the bars are placed from the bottom left corner.</summary>
    public static ConcreteSection Rectangle(double width, double depth, IEnumerable<SectionBar> bars) => new(RectangleOutline(width, depth), bars);

    /// <summary>The bars are placed from the centre.</summary>
    public static ConcreteSection Circle(double diameter, IEnumerable<SectionBar> bars) => new(CircleOutline(diameter), bars);

    public static Point[] RectangleOutline(double width, double depth) => [new(0, 0), new(width, 0), new(width, depth), new(0, depth)];

    public static Point[] CircleOutline(double diameter)
    {
        const double Step = 2 * Math.PI / CircleSides;
        var radius = diameter / 2 * Math.Sqrt(Step / Math.Sin(Step));
        return [.. Enumerable.Range(0, CircleSides).Select(i => new Point(radius * Math.Cos((i + 0.5) * Step), radius * Math.Sin((i + 0.5) * Step)))];
    }

    /// <summary>The farthest fibres and bar along a unit vector that points to the compressed side.</summary>
    internal SectionExtent Extent(double towardsX, double towardsY)
    {
        var (top, bottom, lowestBar) = (double.NegativeInfinity, double.PositiveInfinity, double.PositiveInfinity);
        foreach (var corner in Corners)
        {
            var height = corner.X * towardsX + corner.Y * towardsY;
            (top, bottom) = (Math.Max(top, height), Math.Min(bottom, height));
        }

        foreach (var bar in Steel) lowestBar = bar.Area > 0 ? Math.Min(lowestBar, bar.X * towardsX + bar.Y * towardsY) : lowestBar;
        return new(top, top - bottom, SmearedSteel > 0 ? top - bottom : Math.Max(0, top - lowestBar));
    }
}

/// <param name="Top">The most compressed fibre, from the centroid.</param>
/// <param name="OuterBar">The depth of the bar farthest from that fibre; 0 if there is none.</param>
internal readonly record struct SectionExtent(double Top, double Depth, double OuterBar);
