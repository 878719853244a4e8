using ReconstructionSuite.Contracts.Projects;

namespace ReconstructionSuite.Contracts.Findings;

/// <summary>Something that a design stage chose for an element, and that the bill must count. Its quantity is the product of its factors.</summary>
/// <param name="Description">What it is and does, for the schedule.</param>
public sealed record Supply(string Element, SupplyKind Kind, Message Description)
{
    /// <summary>Of a product or a material, where the price depends on it.</summary>
    public string? Name { get; init; }

    /// <summary>A diameter or a thickness, mm, where the price depends on it.</summary>
    public int? Size { get; init; }

    public double? Count { get; init; }

    public double? Length { get; init; }

    public double? Width { get; init; }

    /// <summary>m, or kg for one piece.</summary>
    public double? HeightOrWeight { get; init; }
}

public enum SupplyKind
{
    // Counted by the piece.
    HoldDown, AngleBracket, Strap, Screw, Bolt, Anchor,

    // By the metre.
    Sill, Spline, Weld, BoredPile, DrivenPile, AugerPile, Micropile,

    // By the square metre.
    FootingFormwork, Plasterboard, InfillMesh,

    // By the cubic metre.
    Excavation, Blinding, FootingConcrete,

    // By the kilogram.
    SteelPlate, MicropileTube,

    // In works on existing buildings: by the kilogram (two), by the metre (two), by the cubic metre (two), and by the piece.
    TieRod, Resin, Drilling, GroutedBar, HandExcavation, Backfill, Jack,
}

public sealed record FootingShape(string Id, IReadOnlyList<Point> Outline);
