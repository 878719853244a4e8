namespace ReconstructionSuite.Contracts.Messages;

/// <summary>Tells the orchestrator that a run is queued. It starts once its tenant has room.</summary>
public sealed record StartRun(RunId Run);

/// <summary>Asks for one stage. All its fields but the step are the stage's inputs, and so make its cache key.</summary>
public abstract record StageCommand(StepId Step);

public sealed record AssessHazard(StepId Step, DocumentId Basis) : StageCommand(Step);

public sealed record TakeDownLoads(StepId Step, DocumentId Basis, DocumentId Building, DocumentId Hazard) : StageCommand(Step);

public sealed record AnalyseStructure(StepId Step, DocumentId Basis, DocumentId Building, DocumentId Hazard, DocumentId Loads) : StageCommand(Step);

public sealed record CheckMasonry(StepId Step, StructureDocuments Structure) : StageCommand(Step);

public sealed record CheckTimber(StepId Step, StructureDocuments Structure, DocumentId Pushover) : StageCommand(Step);

public sealed record DesignConcrete(StepId Step, StructureDocuments Structure) : StageCommand(Step);

public sealed record DesignSteel(StepId Step, StructureDocuments Structure) : StageCommand(Step);

/// <param name="Masonry">The findings of that stage, as are the next, for their reinforcement.</param>
public sealed record PushStructure(StepId Step, StructureDocuments Structure, DocumentId Masonry, DocumentId Concrete) : StageCommand(Step);

public sealed record DesignFoundations(StepId Step, StructureDocuments Structure, DocumentId Pushover) : StageCommand(Step);

/// <param name="Designs">The findings of the design stages, for their reinforcement and supplies.</param>
public sealed record EstimateCost(StepId Step, AlternativeDocuments Alternative, DocumentId Loads, IReadOnlyList<DocumentId> Designs) : StageCommand(Step);

public sealed record CompareAlternatives(StepId Step, RunDocuments Documents) : StageCommand(Step);

public sealed record WriteReport(StepId Step, RunDocuments Documents) : StageCommand(Step);
