using System.ComponentModel;

namespace ReconstructionSuite.Contracts.Projects.Works;

/// <summary>Rods across a vault at its springing.</summary>
public sealed record VaultTies : FloorWork
{
    [Quantity(Dimension.Metres, 0.5, 6), Description("The greatest distance between two rods.")]
    public double Spacing { get; init; } = 2;

    [Quantity(Dimension.Millimetres, 10, 60), Description("Left out, it is designed.")]
    public double? Diameter { get; init; }

    [Description("Of the rods, whose ends are threaded, and of the plates: S235, S275 or S355.")]
    public string Grade { get; init; } = "S275";

    [Description("At each end of each rod. Left out, it is designed.")]
    public AnchorPlate? Plate { get; init; }
}

/// <summary>Strips bonded along the curve of a vault. They keep hinges from opening on their face, and leave the thrust as it is.</summary>
public sealed record VaultFrp : FloorWork
{
    public VaultFace Face { get; init; } = VaultFace.Extrados;

    [Quantity(Dimension.Metres, 0.05, 1.5), Description("Of a strip.")]
    public required double Width { get; init; }

    [Quantity(Dimension.Metres, 0.05, 3), Description("Between the axes of the strips.")]
    public required double Spacing { get; init; }

    [Quantity(Dimension.Number, 1, 5)]
    public int Plies { get; init; } = 1;
}

public enum VaultFace { Extrados, Intrados }
