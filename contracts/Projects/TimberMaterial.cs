using System.ComponentModel;

namespace ReconstructionSuite.Contracts.Projects;

public sealed record TimberMaterial : Material
{
    [Description("Strength class, such as C24 or GL24h.")]
    public required string Class { get; init; }

    [Quantity(Dimension.KilonewtonsPerCubicMetre, 3, 10), Description("Default: the mean density of the class.")]
    public double? UnitWeight { get; init; }

    [Description("Made under continuous control, which allows the lower partial factors of NTC 2018 Tab. 4.4.III.")]
    public bool ControlledProduction { get; init; }

    [Description("Of the timber of existing floors. Default LC1.")]
    public KnowledgeLevel? KnowledgeLevel { get; init; }

    [Description("The values of its class. Default: those of the catalogue.")]
    public TimberClass? Values { get; init; }
}

/// <summary>Characteristic strengths, moduli and densities, named as in EN 338.</summary>
public sealed record TimberClass
{
    [Description("Glued laminated, which sets the partial, depth and crack factors. Otherwise solid.")]
    public bool Glulam { get; init; }

    [Quantity(Dimension.Megapascals, 8, 90)]
    public required double Fmk { get; init; }

    [Quantity(Dimension.Megapascals, 4, 70)]
    public required double Ft0k { get; init; }

    [Quantity(Dimension.Megapascals, 10, 70)]
    public required double Fc0k { get; init; }

    [Quantity(Dimension.Megapascals, 1, 15)]
    public required double Fc90k { get; init; }

    [Quantity(Dimension.Megapascals, 1, 8)]
    public required double Fvk { get; init; }

    [Quantity(Dimension.Megapascals, 5000, 25000)]
    public required double E0Mean { get; init; }

    [Quantity(Dimension.Megapascals, 3000, 22000)]
    public required double E005 { get; init; }

    [Quantity(Dimension.Megapascals, 300, 1600)]
    public required double GMean { get; init; }

    [Quantity(Dimension.Number, 250, 1000), Description("kg/m3.")]
    public required double DensityK { get; init; }

    [Quantity(Dimension.Number, 280, 1200), Description("kg/m3.")]
    public required double DensityMean { get; init; }
}
