namespace ReconstructionSuite.Contracts.Projects;

public sealed record EnvelopeOptions;

public sealed record WallEnvelope;
