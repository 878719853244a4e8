using System.ComponentModel;

namespace ReconstructionSuite.Contracts.Projects;

/// <summary>What the walls are asked to do for heat and sound. It never changes the structural verdict.</summary>
public sealed record EnvelopeOptions
{
    [Description("The municipality's climate zone, which sets the limit on U of the outer walls.")]
    public ClimateZone? ClimateZone { get; init; }

    [Quantity(Dimension.Number, 0, 6000), Description("Or its degree days (gradi giorno), from which the zone follows.")]
    public double? DegreeDays { get; init; }

    [Description("Which table of limits applies. Default newBuilding.")]
    public ThermalLimits? Limits { get; init; }

    [Quantity(Dimension.Number, 0.05, 5), Description("W/(m2 K). Replaces the table's limit on U of the outer walls.")]
    public double? OuterLimit { get; init; }

    [Description("Names of the walls that divide dwellings, as typed in storeys or modules. Only their stretches indoors count.")]
    public IReadOnlyList<string> PartyWalls { get; init; } = [];

    [Quantity(Dimension.Number, 0.05, 5), Description("W/(m2 K). The limit on U of the party walls. Default 0.8.")]
    public double? PartyLimit { get; init; }

    [Quantity(Dimension.Number, 20, 80), Description("dB. The apparent sound reduction index that party walls need. Default 50.")]
    public double? PartySoundIndex { get; init; }

    [Quantity(Dimension.Number, 0, 15), Description("dB by which flanking paths lower the laboratory's index on site. Default 3.")]
    public double? FlankingLoss { get; init; }

    [Description("False only reports the insulation that a wall lacks, and leaves it out of the bill.")]
    public bool AddInsulation { get; init; } = true;

    [Description("Its presence adds a ventilated crawl space (vespaio aerato) to the bill.")]
    public CrawlSpace? CrawlSpace { get; init; }
}

public enum ClimateZone { A, B, C, D, E, F }

/// <summary>The first two are those of D.M. 26/06/2015 from 2021, and the others those of D.Lgs. 311/2006.</summary>
public enum ThermalLimits { NewBuilding, Refurbishment, From2010, From2008, From2006 }

public sealed record CrawlSpace
{
    [Quantity(Dimension.Metres, 0.1, 2), Description("Of the domes. Default: the tallest that fits beside the footings, under its slab.")]
    public double? Height { get; init; }
}

public sealed record WallEnvelope
{
    [Quantity(Dimension.Number, 0.03, 5), Description("W/(m K), of the wall's material. Default: a usual value for its kind.")]
    public double? Conductivity { get; init; }

    [Quantity(Dimension.Number, 0.01, 15), Description("m2 K/W. Or the maker's resistance of the bare wall, as for hollow blocks.")]
    public double? Resistance { get; init; }

    [Description("Plasters, linings and cavities, on outer and party walls alike. They are neither weighed nor priced.")]
    public IReadOnlyList<WallLayer> Layers { get; init; } = [];

    [Quantity(Dimension.Number, 0.004, 0.2), Description("W/(m K), of the insulation and of insulating formwork. Default 0.04, and 0.038 for formwork.")]
    public double? InsulationConductivity { get; init; }

    [Quantity(Dimension.Metres, 0.02, 0.6), Description("Of insulating formwork, both faces together. Default 140 mm.")]
    public double? FormworkThickness { get; init; }

    [Quantity(Dimension.Number, 15, 90), Description("dB. The certified Rw. Left out, it is estimated for a heavy wall with no foam on it.")]
    public double? SoundIndex { get; init; }
}

/// <summary>Either <c>thickness</c> and <c>conductivity</c>, or <c>resistance</c>.</summary>
public sealed record WallLayer
{
    public required string Name { get; init; }

    [Quantity(Dimension.Metres, 0.0005, 1)]
    public double? Thickness { get; init; }

    [Quantity(Dimension.Number, 0.004, 5), Description("W/(m K).")]
    public double? Conductivity { get; init; }

    [Quantity(Dimension.Number, 0.001, 15), Description("m2 K/W.")]
    public double? Resistance { get; init; }
}
