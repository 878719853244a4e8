using System.ComponentModel;
using ReconstructionSuite.Contracts.Projects.Works;

namespace ReconstructionSuite.Contracts.Projects;

/// <summary>The project file as it is typed. The JSON Schema is generated from it.</summary>
public sealed record ProjectFile
{
    [Description("Version of the file format: 1.")]
    public required int Format { get; init; }

    public required string Name { get; init; }

    public string? Description { get; init; }

    [Description("Edition of the Norme Tecniche per le Costruzioni.")]
    public CodeEdition Code { get; init; } = CodeEdition.NTC2018;

    public required Site Site { get; init; }

    public BuildingUse Use { get; init; } = new();

    public required IReadOnlyDictionary<string, Material> Materials { get; init; }

    public Catalogue Catalogue { get; init; } = new();

    public IReadOnlyDictionary<string, WallType> WallTypes { get; init; } = new Dictionary<string, WallType>();

    public IReadOnlyDictionary<string, MemberType> MemberTypes { get; init; } = new Dictionary<string, MemberType>();

    public required IReadOnlyDictionary<string, FloorType> FloorTypes { get; init; }

    public IReadOnlyDictionary<string, BalconyType> BalconyTypes { get; init; } = new Dictionary<string, BalconyType>();

    public Grids Grids { get; init; } = new();

    [Description("Pieces of a storey that are typed once and placed many times.")]
    public IReadOnlyDictionary<string, Module> Modules { get; init; } = new Dictionary<string, Module>();

    [Description("From the bottom up. A storey's floors are at its top.")]
    public required IReadOnlyList<Storey> Storeys { get; init; }

    public required Foundation Foundations { get; init; }

    public AnalysisOptions Analysis { get; init; } = new();

    public WindOptions Wind { get; init; } = new();

    public EnvelopeOptions Envelope { get; init; } = new();

    public AssessmentOptions Assessment { get; init; } = new();

    [Description("What is done to the existing elements.")]
    public IReadOnlyList<Work> Works { get; init; } = [];

    public CostOptions Cost { get; init; } = new();
}

public enum CodeEdition
{
    NTC2018,
    NTC2008,
}
