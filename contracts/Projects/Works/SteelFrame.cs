namespace ReconstructionSuite.Contracts.Projects.Works;

public sealed record SteelFrame : WallWork;
