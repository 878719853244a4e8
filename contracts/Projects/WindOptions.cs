using System.ComponentModel;

namespace ReconstructionSuite.Contracts.Projects;

/// <summary>How the wind meets the structure.</summary>
public sealed record WindOptions
{
    [Description("Exposure category (categoria di esposizione), in place of the one found from the site.")]
    public ExposureCategory? Exposure { get; init; }

    [Description("Makes the structure an open canopy (tettoia): one storey of columns, with the wind on both faces of its roof.")]
    public Canopy? Canopy { get; init; }
}

public enum ExposureCategory { I, II, III, IV, V }

public sealed record Canopy
{
    [Quantity(Dimension.Ratio, 0, 1), Description("The largest share of the section under the roof that goods or vehicles may close (grado di bloccaggio).")]
    public required double Blockage { get; init; }

    [Quantity(Dimension.Number, 0.01, 0.1), Description("Friction coefficient of each face of the roof: 0.01 if smooth. Default 0.04, for ribbed sheets.")]
    public double? Friction { get; init; }
}
