using System.ComponentModel;
using System.Text.Json.Serialization;

namespace ReconstructionSuite.Contracts.Projects;

/// <summary>A strip footing (trave di fondazione) under every wall of the lowest storey. The walls start on top of it.</summary>
public sealed record Foundation
{
    public FoundationKind Kind { get; init; } = FoundationKind.Strip;

    public required string Material { get; init; }

    [Quantity(Dimension.Metres, 0.2, 5)]
    public double Width { get; init; }

    [Quantity(Dimension.Metres, 0.15, 3)]
    public double Height { get; init; }

    [Quantity(Dimension.Metres, 0, 10), Description("Of the underside below the ground (piano di posa).")]
    public required double Depth { get; init; }

    [Quantity(Dimension.Metres, 0, 0.5), Description("Thickness of the lean concrete below (magrone).")]
    public double Blinding { get; init; } = 0.1;

    [Description("Longitudinal bars on each of the two faces, top and bottom. Left out, they are designed.")]
    public CountedBars? Bars { get; init; }

    [Description("Left out, they are designed.")]
    public SpacedBars? Stirrups { get; init; }

    [Quantity(Dimension.KilonewtonsPerCubicMetre, 1000, 1e6), Description("Winkler constant. Left out, it comes from the soil's modulus.")]
    public double? SubgradeModulus { get; init; }

    [Description("Formula for the bearing capacity. Default brinch-hansen.")]
    public BearingMethod? Method { get; init; }

    [Description("False leaves the depth factors out of the bearing capacity, for a cover that is fill or may be dug away. Default true.")]
    public bool? DepthFactors { get; init; }

    [Description("False leaves the soil's own inertia out of the seismic bearing capacity, which then has the higher partial factor. Default true.")]
    public bool? SoilInertia { get; init; }

    [Quantity(Dimension.Metres, 0.002, 0.15), Description("The settlement that the building can accept (cedimento ammissibile). Default 25 mm.")]
    public double? SettlementLimit { get; init; }

    [Description("Where the walls are checked by pushover: the analysis from which the footings take the earthquake. Default pushover.")]
    public FootingActions? SeismicActions { get; init; }

    [Description("With kind: piles.")]
    public Piles? Piles { get; init; }

    [Description("True stands the building on springs of subgradeModulus, in place of a fixed base.")]
    public bool Springs { get; init; }

    public bool DesignedElsewhere { get; init; }
}

public enum FootingActions { Pushover, Linear }

public enum FoundationKind { Strip, Pads, Raft, Piles }

public enum BearingMethod
{
    [JsonStringEnumMemberName("brinch-hansen")]
    BrinchHansen,
    Vesic,
    Meyerhof,
    Ec7,
}
