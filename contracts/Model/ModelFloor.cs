using ReconstructionSuite.Contracts.Projects;

namespace ReconstructionSuite.Contracts.Model;

/// <summary>A floor, a roof slope or a stair, at the top of its storey.</summary>
public sealed record ModelFloor
{
    /// <summary><c>ground/floor-1</c>.</summary>
    public required string Id { get; init; }

    public required int Storey { get; init; }

    /// <summary>A key of <see cref="Building.FloorTypes"/>.</summary>
    public required string Type { get; init; }

    public required bool IsStair { get; init; }

    public required IReadOnlyList<Point> Outline { get; init; }

    public required IReadOnlyList<IReadOnlyList<Point>> Holes { get; init; }

    /// <summary>Degrees anticlockwise from X.</summary>
    public required double Span { get; init; }

    public FloorSlope? Slope { get; init; }

    public required Diaphragm Diaphragm { get; init; }

    /// <summary>m², in plan, as outlined.</summary>
    public required double Area { get; init; }

    /// <summary>m², in plan, between the faces of the walls.</summary>
    public required double ClearArea { get; init; }

    public required IReadOnlyList<FloorBay> Bays { get; init; }
}

/// <summary>
/// A part of a floor that spans between the same two walls, or overhangs one, and that no wall along the span divides. Sizes are in plan.
/// </summary>
public sealed record FloorBay
{
    /// <summary><c>ground/floor-1/bay-3</c>.</summary>
    public required string Id { get; init; }

    /// <summary>Two walls or beams, or one for an overhang.</summary>
    public required IReadOnlyList<string> Supports { get; init; }

    /// <summary>The walls or beams along its two sides, parallel to the span: none, one or two.</summary>
    public required IReadOnlyList<string> SideWalls { get; init; }

    /// <summary>The longest span, between axes.</summary>
    public required double Length { get; init; }

    /// <summary>The longest span, between faces.</summary>
    public required double ClearLength { get; init; }

    /// <summary>Across the span.</summary>
    public required double Width { get; init; }

    public required double Area { get; init; }

    /// <summary>For an overhang, the shortest span behind it; 0 if some of it has none.</summary>
    public double BackSpan { get; init; }

    public required IReadOnlyList<Point> Outline { get; init; }
}
