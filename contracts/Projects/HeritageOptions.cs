using System.ComponentModel;

namespace ReconstructionSuite.Contracts.Projects;

/// <summary>The LV1 model of a palace, of the Directive of 9 February 2011 on listed buildings.</summary>
public sealed record HeritageOptions
{
    [Quantity(Dimension.Number, 1, 3.6), Description("Behaviour factor. Default 3 if the building is regular in height, and otherwise 2.25.")]
    public double? Q { get; init; }

    [Quantity(Dimension.Number, 0.8, 1), Description("1 if the piers fail in shear; 0.8, the default, if they are slender or lightly loaded.")]
    public double? FailureFactor { get; init; }

    [Quantity(Dimension.Number, 0.8, 1), Description("From 1 for strong spandrels down to 0.8, the default, for weak ones.")]
    public double? SpandrelFactor { get; init; }

    [Quantity(Dimension.Number, 1, 1.35), Description("The Directive's own, for the screening alone. Default: that of each masonry.")]
    public double? ConfidenceFactor { get; init; }
}
