namespace ReconstructionSuite.Contracts.Projects;

public sealed record FrameAssessmentOptions;

public sealed record Neighbour;
