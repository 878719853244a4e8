namespace ReconstructionSuite.Engine.Codes.Concrete;

/// <param name="Depth">From the compressed edge, m.</param>
/// <param name="Area">mm².</param>
public readonly record struct BarLayer(double Depth, double Area);

/// <summary>A reinforced rectangle, in m, bent so that the edge from which depths are measured is compressed.</summary>
public sealed record RectangularSection(double Width, double Depth, IReadOnlyList<BarLayer> Bars)
{
    /// <summary>Steel spread evenly over the depth, mm² in each metre of it.</summary>
    public double SmearedSteel { get; init; }

    /// <summary>mm².</summary>
    public double SteelArea => Bars.Sum(layer => layer.Area) + SmearedSteel * Depth;

    /// <summary>Equal steel at the same distance from each edge.</summary>
    public static RectangularSection Symmetric(double width, double depth, double axisDistance, double areaOfEachLayer) =>
        new(width, depth, [new(axisDistance, areaOfEachLayer), new(depth - axisDistance, areaOfEachLayer)]);

    /// <summary>With the compressed edge at +y.</summary>
    public ConcreteSection ToSection() =>
        new(ConcreteSection.RectangleOutline(Width, Depth), Bars.Select(layer => new SectionBar(Width / 2, Depth - layer.Depth, layer.Area)))
        {
            SmearedSteel = SmearedSteel / Width,
        };

    /// <summary>For a moment of the other sign.</summary>
    public RectangularSection Flipped() => this with { Bars = [.. Bars.Select(layer => layer with { Depth = Depth - layer.Depth })] };
}
