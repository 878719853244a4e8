namespace ReconstructionSuite.Contracts.Assessment;

public sealed record StoreyMethodResult;
