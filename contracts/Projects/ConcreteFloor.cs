using System.ComponentModel;

namespace ReconstructionSuite.Contracts.Projects;

/// <summary>A floor cast in place: solid, or ribbed with clay blocks (laterocemento). Bars that are left out are designed.</summary>
public sealed record ConcreteFloor
{
    public const double DefaultEndFixity = 0.5;

    public required string Material { get; init; }

    [Quantity(Dimension.Metres, 0.08, 0.8), Description("In all.")]
    public required double Depth { get; init; }

    [Description("Left out, the slab is solid.")]
    public FloorRibs? Ribs { get; init; }

    [Description("Solid slab: the bottom bars along the span.")]
    public SpacedBars? Bottom { get; init; }

    [Description("Solid slab: the top bars along the span, over every support.")]
    public SpacedBars? Top { get; init; }

    [Description("Solid slab: the bottom bars across the span.")]
    public SpacedBars? CrossBottom { get; init; }

    [Description("Two-way solid slab: the top bars across the span, over the supports at its sides.")]
    public SpacedBars? CrossTop { get; init; }

    [Quantity(Dimension.Ratio, 0.4, 1), Description("The share of the fixed-end moment that the top bars take at every support, at the least. Default 0.5.")]
    public double? EndFixity { get; init; }
}

public sealed record FloorRibs
{
    [Quantity(Dimension.Metres, 0.06, 0.5)]
    public double Width { get; init; } = 0.12;

    [Quantity(Dimension.Metres, 0.2, 1.5)]
    public double Spacing { get; init; } = 0.5;

    [Quantity(Dimension.Metres, 0.03, 0.2), Description("The slab over the blocks (caldana).")]
    public double Topping { get; init; } = 0.05;

    [Quantity(Dimension.KilonewtonsPerCubicMetre, 0.05, 15), Description("Of the blocks (pignatte), voids included.")]
    public double BlockWeight { get; init; } = 6;

    [Description("The bottom bars of one rib.")]
    public CountedBars? Bottom { get; init; }

    [Description("The top bars of one rib, over every support.")]
    public CountedBars? Top { get; init; }

    [Description("In the topping, the same both ways.")]
    public SpacedBars? Mesh { get; init; }

    [Quantity(Dimension.Metres, 0, 1.5), Description("The width without blocks (fascia piena) from the face of every support. Left out, it is designed.")]
    public double? SolidBand { get; init; }
}
