using System.ComponentModel;

namespace ReconstructionSuite.Contracts.Projects.Works;

/// <summary>
/// Catene. They run along the top of each of the work's walls, and hold the walls that cross at its two ends.
/// In a table of piers they pass through the pier, and hold that.
/// </summary>
public sealed record TieRods : WallWork
{
    [Quantity(Dimension.Number, 1, 4), Description("Along each wall. Left out, it is designed: one, or one on each face.")]
    public int? Count { get; init; }

    [Quantity(Dimension.Millimetres, 10, 60), Description("Left out, it is designed.")]
    public double? Diameter { get; init; }

    [Description("Of the rods, whose ends are threaded, and of the plates: S235, S275 or S355.")]
    public string Grade { get; init; } = "S275";

    [Description("At each end of each rod. Left out, it is designed.")]
    public AnchorPlate? Plate { get; init; }
}

/// <summary>Capochiave: flat, with no ribs.</summary>
public sealed record AnchorPlate
{
    [Quantity(Dimension.Metres, 0.03, 1.5)]
    public required double Width { get; init; }

    [Quantity(Dimension.Metres, 0.03, 1.5)]
    public required double Height { get; init; }

    [Quantity(Dimension.Millimetres, 5, 80)]
    public required double Thickness { get; init; }
}

/// <summary>Rods that are in place already. Nothing of them is designed or billed.</summary>
public sealed record ExistingTies
{
    [Quantity(Dimension.Number, 1, 4), Description("Along each wall, or across each vault at every spacing.")]
    public int Count { get; init; } = 1;

    [Quantity(Dimension.Millimetres, 10, 60), Description("Of a round bar of the same area.")]
    public required double Diameter { get; init; }

    [Quantity(Dimension.Megapascals, 100, 500), Description("Of the rod and the plate. The confidence factor of 1.35 divides it.")]
    public required double YieldStrength { get; init; }

    public required AnchorPlate Plate { get; init; }
}

/// <summary>Cerchiatura in FRP, on the outer face at the top of the walls. It counts only where it closes round the building.</summary>
public sealed record FrpBelt : WallWork
{
    [Quantity(Dimension.Metres, 0.05, 1.5)]
    public required double Width { get; init; }

    [Quantity(Dimension.Millimetres, 0.03, 3), Description("Of the dry fibre of one ply.")]
    public required double Thickness { get; init; }

    [Quantity(Dimension.Number, 1, 5)]
    public int Plies { get; init; } = 1;

    [Quantity(Dimension.Megapascals, 20_000, 700_000)]
    public required double ElasticModulus { get; init; }

    [Quantity(Dimension.Ratio, 0.002, 0.05), Description("Characteristic, at rupture.")]
    public required double UltimateStrain { get; init; }
}

/// <summary>Perforazioni armate: grouted bars, up the whole height of each junction of the work's walls.</summary>
public sealed record StitchingBars : WallWork
{
    [Quantity(Dimension.Millimetres, 8, 32), Description("Of B450C.")]
    public double Diameter { get; init; } = 16;

    [Quantity(Dimension.Metres, 0.2, 1.5), Description("Up the junction.")]
    public double Spacing { get; init; } = 0.5;

    [Quantity(Dimension.Metres, 0.5, 4), Description("Of one bar, from the outer face. The mean, if they are staggered.")]
    public double Length { get; init; } = 1.2;

    [Quantity(Dimension.Kilonewtons, 0.5, 150), Description("The design resistance of one bar to pulling out, from tests on site.")]
    public required double PullOut { get; init; }
}
