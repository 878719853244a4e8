using System.ComponentModel;
using System.Text.Json.Serialization;

namespace ReconstructionSuite.Contracts.Projects;

/// <summary>Strips (travi di fondazione), pads (plinti), a raft (platea) or piles. The lowest walls and columns start on top of them.</summary>
public sealed record Foundation
{
    public FoundationKind Kind { get; init; } = FoundationKind.Strip;

    [Description("Concrete. Existing strips may be of masonry.")]
    public required string Material { get; init; }

    [Quantity(Dimension.Metres, 0.2, 8), Description("Of a strip, or of a pad across its column's depth.")]
    public double Width { get; init; }

    [Quantity(Dimension.Metres, 0.2, 8), Description("Of a pad, along its column's depth. Default: the width.")]
    public double? Length { get; init; }

    [Description("With kind: pads. Other sizes for the pads of some columns.")]
    public IReadOnlyList<PadSize> Pads { get; init; } = [];

    [Description("Of existing strips: other sizes under some walls.")]
    public IReadOnlyList<StripSize> Strips { get; init; } = [];

    [Description("Between pads or pile caps (travi di collegamento).")]
    public TieBeams? TieBeams { get; init; }

    [Quantity(Dimension.Metres, 0, 5), Description("Of a raft, beyond the outer faces of the lowest storey. Default 0.3 m.")]
    public double? Overhang { get; init; }

    [Quantity(Dimension.Metres, 0.15, 3)]
    public double Height { get; init; }

    [Quantity(Dimension.Metres, 0, 10), Description("Of the underside below the ground (piano di posa).")]
    public required double Depth { get; init; }

    [Quantity(Dimension.Metres, 0, 0.5), Description("Thickness of the lean concrete below (magrone).")]
    public double Blinding { get; init; } = 0.1;

    [Description("Of a strip: longitudinal bars on each of the two faces, top and bottom. Left out, they are designed; an existing strip is then plain.")]
    public CountedBars? Bars { get; init; }

    [Description("Of a strip. Left out, they are designed.")]
    public SpacedBars? Stirrups { get; init; }

    [Quantity(Dimension.Number, 2, 8), Description("Of the stirrups of existing strips. Default 2.")]
    public int? StirrupLegs { get; init; }

    [Description("Of pads or a raft: the bars each way, on each face that needs them. Left out, they are designed.")]
    public SpacedBars? Mesh { get; init; }

    [Quantity(Dimension.KilonewtonsPerCubicMetre, 1000, 1e6), Description("Winkler constant. Left out, it comes from the soil's modulus.")]
    public double? SubgradeModulus { get; init; }

    [Description("Formula for the bearing capacity. Default brinch-hansen.")]
    public BearingMethod? Method { get; init; }

    [Quantity(Dimension.Kilopascals, 20, 5000)]
    [Description("Of existing footings: the design bearing pressure of the geotechnical report, in place of the one worked out from site.ground.")]
    public double? BearingPressure { get; init; }

    [Description("False leaves the depth factors out of the bearing capacity, for a cover that is fill or may be dug away. Default true.")]
    public bool? DepthFactors { get; init; }

    [Description("False leaves the soil's own inertia out of the seismic bearing capacity, which then has the higher partial factor. Default true.")]
    public bool? SoilInertia { get; init; }

    [Quantity(Dimension.Metres, 0.002, 0.15)]
    [Description("The settlement that the building can accept (cedimento ammissibile). Default 25 mm, or 50 mm for a raft.")]
    public double? SettlementLimit { get; init; }

    [Quantity(Dimension.Ratio, 0.0002, 0.01), Description("The difference in settlement of two columns, over their distance. Default 0.002.")]
    public double? DistortionLimit { get; init; }

    [Description("Where the walls are checked by pushover: the analysis from which the footings take the earthquake. Default pushover.")]
    public FootingActions? SeismicActions { get; init; }

    [Description("With kind: piles.")]
    public Piles? Piles { get; init; }

    [Description("True stands the building on springs of subgradeModulus, in place of a fixed base.")]
    public bool Springs { get; init; }

    [Description("The foundation stands already: it is assessed and not designed, and only works on it are billed.")]
    public bool Existing { get; init; }

    [Description("Among existing foundations: the strips of new walls and the pads of new columns. What is left out is designed.")]
    public NewFootings? NewFootings { get; init; }

    public bool DesignedElsewhere { get; init; }
}

public sealed record StripSize
{
    [Description("Names of walls of the lowest storey.")]
    public required IReadOnlyList<string> Walls { get; init; }

    [Quantity(Dimension.Metres, 0.2, 8)]
    public required double Width { get; init; }

    [Quantity(Dimension.Metres, 0.15, 3), Description("Default: that of the other strips.")]
    public double? Height { get; init; }
}

/// <summary>They are founded at the depth of the old ones.</summary>
public sealed record NewFootings
{
    public required string Material { get; init; }

    [Quantity(Dimension.Metres, 0.2, 8), Description("Of a strip, or the side of a square pad.")]
    public double? Width { get; init; }

    [Quantity(Dimension.Metres, 0.15, 3), Description("Default: that of the old footings, and at least 0.5 m.")]
    public double? Height { get; init; }
}

public sealed record PadSize
{
    [Description("Names of columns of the lowest storey.")]
    public required IReadOnlyList<string> Columns { get; init; }

    [Quantity(Dimension.Metres, 0.2, 8), Description("Across the column's depth.")]
    public required double Width { get; init; }

    [Quantity(Dimension.Metres, 0.2, 8), Description("Along the column's depth. Default: the width.")]
    public double? Length { get; init; }
}

/// <summary>Their tops are level with those of the pads.</summary>
public sealed record TieBeams
{
    [Quantity(Dimension.Metres, 0.2, 2)]
    public required double Width { get; init; }

    [Quantity(Dimension.Metres, 0.2, 2)]
    public required double Height { get; init; }

    [Description("On each of the two faces, top and bottom. Left out, they are designed.")]
    public CountedBars? Bars { get; init; }

    [Description("Left out, they are designed.")]
    public SpacedBars? Stirrups { get; init; }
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
