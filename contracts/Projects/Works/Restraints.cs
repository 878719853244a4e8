namespace ReconstructionSuite.Contracts.Projects.Works;

public sealed record TieRods : WallWork;

public sealed record FrpBelt : WallWork;

public sealed record StitchingBars : WallWork;
