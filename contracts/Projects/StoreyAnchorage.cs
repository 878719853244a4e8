using System.ComponentModel;

namespace ReconstructionSuite.Contracts.Projects;

/// <summary>How a storey of concrete, steel, timber or X-LAM is fixed to the masonry under it. NTC 7.8.5.</summary>
public sealed record StoreyAnchorage
{
    [Quantity(Dimension.Millimetres, 12, 24), Description("Of the anchors or starter bars that take each column's shear into the ring beam.")]
    public double? AnchorDiameter { get; init; }

    [Quantity(Dimension.Millimetres, 12, 32), Description("Of the bars that are grouted down into the masonry against uplift.")]
    public double? BarDiameter { get; init; }

    [Quantity(Dimension.Metres, 0.5, 20), Description("Of those bars, from the top of the ring beam.")]
    public double? BarLength { get; init; }

    [Quantity(Dimension.Megapascals, 0.05, 4)]
    [Description("Characteristic bond of a grouted bar in the masonry, on its own surface, from tests. Default 0.5.")]
    public double? BondStrength { get; init; }

    [Description("Bars through the ring beam into the masonry, against sliding. Left out, they are designed where they are needed.")]
    public SpacedBars? Dowels { get; init; }

    [Description("Someone else designs the connection of the added storey to what it stands on.")]
    public bool DesignedElsewhere { get; init; }
}
