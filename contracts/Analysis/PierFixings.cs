namespace ReconstructionSuite.Contracts.Analysis;

/// <summary>The connections of an X-LAM pier, which set its stiffness.</summary>
public sealed record PierFixings;
