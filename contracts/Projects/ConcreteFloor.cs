using System.ComponentModel;

namespace ReconstructionSuite.Contracts.Projects;

/// <summary>A floor cast in place: solid, or ribbed with clay blocks (laterocemento).</summary>
public sealed record ConcreteFloor
{
    public required string Material { get; init; }

    [Quantity(Dimension.Metres, 0.08, 0.8), Description("In all.")]
    public required double Depth { get; init; }

    [Description("Left out, the slab is solid.")]
    public FloorRibs? Ribs { get; init; }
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
}
