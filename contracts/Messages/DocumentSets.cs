namespace ReconstructionSuite.Contracts.Messages;

/// <summary>A project, split so that a change reruns only the stages that read it.</summary>
public sealed record ProjectDocuments(DocumentId Heading, DocumentId Basis, IReadOnlyList<AlternativeDocuments> Alternatives);

/// <param name="Terms">The name, description and prices, which no structural stage reads.</param>
public sealed record AlternativeDocuments(DocumentId Building, DocumentId Terms)
{
    /// <summary>Those that not every alternative goes through: Steel, if one of its member types is of steel.</summary>
    public IReadOnlyList<Stage> ExtraStages { get; init; } = [];
}

/// <summary>What a design stage reads.</summary>
public sealed record StructureDocuments(DocumentId Basis, DocumentId Building, DocumentId Hazard, DocumentId Loads, DocumentId Analysis);

/// <summary>What the stages made of one alternative. A stage that failed or never ran has no document.</summary>
public sealed record OutcomeDocuments(
    DocumentId? Loads,
    DocumentId? Analysis,
    DocumentId? Masonry,
    DocumentId? Timber,
    DocumentId? Concrete,
    DocumentId? Pushover,
    DocumentId? Foundations,
    DocumentId? Cost,
    IReadOnlyList<DocumentId> Faults,
    DocumentId? Steel = null);

/// <param name="Outcomes">In the order of the project's alternatives.</param>
public sealed record RunDocuments(ProjectDocuments Project, DocumentId Hazard, IReadOnlyList<OutcomeDocuments> Outcomes);
