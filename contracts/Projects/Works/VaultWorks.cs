namespace ReconstructionSuite.Contracts.Projects.Works;

public sealed record VaultTies : FloorWork;

public sealed record VaultFrp : FloorWork;
