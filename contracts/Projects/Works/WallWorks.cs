using System.ComponentModel;

namespace ReconstructionSuite.Contracts.Projects.Works;

/// <summary>It gives a cracked wall back what it had, and no more.</summary>
public abstract record WallRepair : WallWork
{
    [Quantity(Dimension.Ratio, 0.005, 1), Description("The share of each wall that is treated, for the bill. It must take in every crack.")]
    public required double Share { get; init; }
}

/// <summary>Cuci-scuci.</summary>
public sealed record Rebuilding : WallRepair;

/// <summary>A fibre mesh over the cracks, on both faces.</summary>
public sealed record CrackMesh : WallRepair;

/// <summary>It multiplies the masonry's properties by a coefficient of Circolare Tab. C8.5.II.</summary>
public abstract record WallTreatment : WallWork
{
    [Quantity(Dimension.Number, 1, 10), Description("The coefficient that trials have shown. Default, and at most: the one from the code's table.")]
    public double? Factor { get; init; }
}

/// <summary>A treatment of the faces, which works only if it is tied through the wall.</summary>
public abstract record FaceTreatment : WallTreatment
{
    [Quantity(Dimension.Number, 1, 2), Description("Default 2.")]
    public int Faces { get; init; } = 2;

    [Quantity(Dimension.Number, 0, 16), Description("Connectors through the wall, per m2. With fewer than 4 the work gains nothing.")]
    public double Connectors { get; init; }
}

/// <summary>Intonaco armato.</summary>
public sealed record ReinforcedPlaster : FaceTreatment
{
    [Quantity(Dimension.Metres, 0.03, 0.1), Description("On each face. Default 0.04.")]
    public double Thickness { get; init; } = 0.04;

    [Description("The welded mesh on each face, both ways. Default 6 mm at 0.1 m.")]
    public SpacedBars Mesh { get; init; } = new() { Diameter = 6, Spacing = 0.1 };
}

/// <summary>A fibre mesh in mortar over the whole wall (CRM).</summary>
public sealed record FibreMesh : FaceTreatment
{
    [Quantity(Dimension.Metres, 0.01, 0.06), Description("Of the mortar on each face. Default 0.03.")]
    public double Thickness { get; init; } = 0.03;
}

/// <summary>Ristilatura armata.</summary>
public sealed record ReinforcedRepointing : FaceTreatment;

/// <summary>Iniezioni di miscele leganti.</summary>
public sealed record GroutInjection : WallTreatment
{
    [Description("Trials have shown that the wall takes the grout. If not, the work gains nothing.")]
    public required bool Injectable { get; init; }

    [Quantity(Dimension.Ratio, 0.02, 0.3), Description("Volume of grout over volume of wall. Default 0.1.")]
    public double Intake { get; init; } = 0.1;
}

/// <summary>Diatoni artificiali.</summary>
public sealed record ThroughStones : WallTreatment
{
    [Quantity(Dimension.Number, 0.1, 9), Description("With fewer than 1 the work gains nothing.")]
    public required double PerSquareMetre { get; init; }

    [Description("They are thin ties with no stiffness in shear (tirantini antiespulsivi), and raise the compressive strength alone.")]
    public bool TensionOnly { get; init; }
}

/// <summary>Tension reinforcement on the faces of a wall.</summary>
public abstract record WallStrapping : WallWork
{
    [Description("The upright ones run on through the floors and are anchored at the footing and the top. If not, they add no in-plane bending strength.")]
    public bool Anchored { get; init; }
}

/// <summary>Bonded strips of fibre-reinforced polymer.</summary>
public sealed record FrpStrips : WallStrapping
{
    [Quantity(Dimension.Metres, 0.1, 2), Description("Between the axes of the upright strips. Default: there are none.")]
    public double? VerticalSpacing { get; init; }

    [Quantity(Dimension.Metres, 0.1, 1), Description("Between the axes of the level strips. Default: there are none.")]
    public double? HorizontalSpacing { get; init; }

    [Quantity(Dimension.Metres, 0.05, 1), Description("Of one strip.")]
    public required double Width { get; init; }

    [Quantity(Dimension.Megapascals, 1, 150), Description("Mean compressive strength of the bricks or stones, which sets the bond.")]
    public required double UnitStrength { get; init; }

    [Quantity(Dimension.Number, 1, 2), Description("Default 2.")]
    public int Faces { get; init; } = 2;

    [Quantity(Dimension.Number, 1, 5), Description("Default 1.")]
    public int Plies { get; init; } = 1;

    [Quantity(Dimension.Millimetres, 0.03, 2), Description("Of the dry fibre in one ply. Default 0.165.")]
    public double Thickness { get; init; } = 0.165;

    [Quantity(Dimension.Megapascals, 20000, 650000), Description("Of the fibre. Default 230000, carbon.")]
    public double ElasticModulus { get; init; } = 230000;

    [Quantity(Dimension.Ratio, 0.003, 0.05), Description("Characteristic. Default 0.012.")]
    public double RuptureStrain { get; init; } = 0.012;
}

/// <summary>Pretensioned loops of steel ribbon through the wall, both ways (cuciture attive).</summary>
public sealed record CamRibbons : WallStrapping
{
    [Quantity(Dimension.Metres, 0.3, 1), Description("Between the holes, both ways.")]
    public required double Pitch { get; init; }

    [Quantity(Dimension.Number, 1, 8), Description("Laid over each other in each loop. Default 1.")]
    public int Ribbons { get; init; } = 1;

    [Quantity(Dimension.Millimetres, 10, 40), Description("Default 19.")]
    public double Width { get; init; } = 19;

    [Quantity(Dimension.Millimetres, 0.5, 2), Description("Default 0.9.")]
    public double Thickness { get; init; } = 0.9;

    [Quantity(Dimension.Megapascals, 150, 900), Description("Characteristic: the lesser of the ribbon's yield and what its seal holds. Default 220.")]
    public double Strength { get; init; } = 220;
}
