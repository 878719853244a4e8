namespace ReconstructionSuite.Contracts.Projects.Works;

public sealed record CloseOpening : WallWork;

public sealed record OpeningFrame : WallWork;

public sealed record NewRingBeam : WallWork;

public sealed record NewLintels : WallWork;
