namespace ReconstructionSuite.Contracts.Projects;

/// <summary>The project's own products, by name. One with the name of a built-in entry replaces it.</summary>
public sealed record Catalogue
{
    public IReadOnlyDictionary<string, SteelProfile> Profiles { get; init; } = new Dictionary<string, SteelProfile>();

    public IReadOnlyDictionary<string, TimberClass> TimberClasses { get; init; } = new Dictionary<string, TimberClass>();

    public IReadOnlyDictionary<string, Layup> Layups { get; init; } = new Dictionary<string, Layup>();

    public IReadOnlyDictionary<string, NailedConnector> Connectors { get; init; } = new Dictionary<string, NailedConnector>();

    public IReadOnlyDictionary<string, TimberScrew> Screws { get; init; } = new Dictionary<string, TimberScrew>();
}
