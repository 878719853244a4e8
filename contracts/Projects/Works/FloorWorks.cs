using System.ComponentModel;

namespace ReconstructionSuite.Contracts.Projects.Works;

/// <summary>A concrete slab cast on a floor (soletta collaborante).</summary>
public sealed record FloorTopping : FloorWork
{
    public required string Material { get; init; }

    [Quantity(Dimension.Metres, 0.04, 0.12)]
    public double Thickness { get; init; } = 0.05;

    [Description("Both ways. Left out, it is designed.")]
    public SpacedBars? Mesh { get; init; }

    [Description("Along each beam or rib, or along each metre's width of a solid slab. Without them the slab is only weight.")]
    public ShearConnectors? Connectors { get; init; }
}

/// <summary>Fibre strips bonded along the underside of each beam or rib, or of each metre's width of a solid slab.</summary>
public sealed record FloorFrp : FloorWork
{
    [Quantity(Dimension.Metres, 0.02, 1)]
    public required double Width { get; init; }

    [Quantity(Dimension.Millimetres, 0.05, 3), Description("Of one ply.")]
    public required double Thickness { get; init; }

    [Quantity(Dimension.Number, 1, 5)]
    public int Plies { get; init; } = 1;

    [Quantity(Dimension.Megapascals, 20000, 650000)]
    public required double ElasticModulus { get; init; }

    [Quantity(Dimension.Megapascals, 300, 6000), Description("Characteristic, in tension.")]
    public required double Strength { get; init; }
}

/// <summary>A steel plate bonded along the underside of each beam or rib, or of each metre's width of a solid slab (beton plaqué).</summary>
public sealed record FloorPlates : FloorWork
{
    [Quantity(Dimension.Metres, 0.03, 1)]
    public required double Width { get; init; }

    [Quantity(Dimension.Millimetres, 2, 15)]
    public required double Thickness { get; init; }

    [Description("S235, S275 or S355.")]
    public string Grade { get; init; } = "S275";
}
