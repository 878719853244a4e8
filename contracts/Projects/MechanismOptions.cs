namespace ReconstructionSuite.Contracts.Projects;

public sealed record MechanismOptions;
