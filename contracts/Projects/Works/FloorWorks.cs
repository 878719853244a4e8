namespace ReconstructionSuite.Contracts.Projects.Works;

public sealed record FloorTopping : FloorWork;

public sealed record FloorFrp : FloorWork;

public sealed record FloorPlates : FloorWork;
