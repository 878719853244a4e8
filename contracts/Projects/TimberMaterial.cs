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
}

public sealed record TimberClass;
