namespace ReconstructionSuite.Contracts.Assessment;

public sealed record LocalMechanism;
