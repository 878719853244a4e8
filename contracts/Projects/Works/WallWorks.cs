namespace ReconstructionSuite.Contracts.Projects.Works;

public sealed record Rebuilding : WallWork;

public sealed record CrackMesh : WallWork;

public sealed record ReinforcedPlaster : WallWork;

public sealed record GroutInjection : WallWork;

public sealed record ThroughStones : WallWork;

public sealed record ReinforcedRepointing : WallWork;

public sealed record FibreMesh : WallWork;

public sealed record FrpStrips : WallWork;

public sealed record CamRibbons : WallWork;
