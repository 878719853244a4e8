using ReconstructionSuite.Contracts.Cost;
using ReconstructionSuite.Contracts.Projects.Works;

namespace ReconstructionSuite.Contracts.Projects;

/// <summary>A project file with its overrides, <c>like</c>, modules and attached files resolved. It has at least one alternative.</summary>
public sealed record Project(string Name, string? Description, DesignBasis Basis, IReadOnlyList<Alternative> Alternatives);

/// <summary>What all the alternatives of a project share.</summary>
public sealed record DesignBasis(CodeEdition Code, Site Site, BuildingUse Use);

/// <param name="PriceList">The list that <see cref="CostOptions.PriceList"/> names; null for the built-in one.</param>
public sealed record Alternative(string Name, string? Description, Building Building, CostOptions Cost, PriceList? PriceList);

/// <summary>One way of building the house. Every element has a name, and every name that it refers to exists.</summary>
public sealed record Building
{
    public required IReadOnlyDictionary<string, Material> Materials { get; init; }

    public Catalogue Catalogue { get; init; } = new();

    public IReadOnlyDictionary<string, WallType> WallTypes { get; init; } = new Dictionary<string, WallType>();

    public IReadOnlyDictionary<string, MemberType> MemberTypes { get; init; } = new Dictionary<string, MemberType>();

    public required IReadOnlyDictionary<string, FloorType> FloorTypes { get; init; }

    public IReadOnlyDictionary<string, BalconyType> BalconyTypes { get; init; } = new Dictionary<string, BalconyType>();

    public required IReadOnlyList<Storey> Storeys { get; init; }

    public required Foundation Foundations { get; init; }

    public AnalysisOptions Analysis { get; init; } = new();

    public WindOptions Wind { get; init; } = new();

    public EnvelopeOptions Envelope { get; init; } = new();

    public AssessmentOptions Assessment { get; init; } = new();

    /// <summary>Already applied to the types and the storeys.</summary>
    public IReadOnlyList<Work> Works { get; init; } = [];

    /// <summary>By the id of an old floor: how much more lasting load lies on it than before the works, kPa. Null if none has more.</summary>
    public IReadOnlyDictionary<string, double>? HeavierFloors { get; init; }
}
