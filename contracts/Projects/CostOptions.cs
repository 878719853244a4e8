using System.ComponentModel;

namespace ReconstructionSuite.Contracts.Projects;

public sealed record CostOptions
{
    [Description("A CSV price list, relative to the project file. Left out, the built-in list is used.")]
    public string? PriceList { get; init; }

    [Description("For a work item, such as bars or masonry/block/300, the code in the price list that prices it.")]
    public IReadOnlyDictionary<string, string> Codes { get; init; } = new Dictionary<string, string>();

    [Description("For a work item, a price of its own (nuovo prezzo).")]
    public IReadOnlyDictionary<string, OwnPrice> Prices { get; init; } = new Dictionary<string, OwnPrice>();

    [Description("The parts of the building that the bill covers. Left out, all of them.")]
    public IReadOnlyList<CostGroup>? Scope { get; init; }

    [Description("False measures walls and insulation across their openings (vuoto per pieno).")]
    public bool DeductOpenings { get; init; } = true;

    [Quantity(Dimension.Number, 0, 20), Description("m2. An opening up to this size is not deducted from masonry or formwork.")]
    public double SmallOpening { get; init; } = 1;

    [Quantity(Dimension.Number, 0, 20), Description("m2. The same for insulation.")]
    public double SmallOpeningInInsulation { get; init; } = 2;

    [Description("False measures masonry through its ring beams, so that the band is paid twice.")]
    public bool DeductRingBeams { get; init; } = true;

    [Quantity(Dimension.Number, 10, 400), Description("kg of steel in each m3 of concrete whose bars are not designed here.")]
    public double SteelRatio { get; init; } = 100;
}

/// <summary>In the order of the bill. <see cref="Earthworks"/> is the excavation and the blinding; <see cref="Floors"/> includes the roofs.</summary>
public enum CostGroup
{
    Earthworks, Piles, Footings, CrawlSpace, Columns, Beams, Braces, Walls, Infills, RingBeams, Lintels, Insulation, Floors, Stairs, Balconies, Parapets,
    Connections, Linings, Demolition, Strengthening, SiteWorks,
}

public sealed record OwnPrice
{
    [Quantity(Dimension.Euros, 0, 1e7)]
    public required decimal Price { get; init; }

    public required string Unit { get; init; }

    [Description("Where the price comes from. Left out, it is shown as assumed.")]
    public string? Source { get; init; }

    [Description("For insulating formwork: the price covers the mesh of both faces, which is then not measured.")]
    public bool IncludesMesh { get; init; }
}
