namespace ReconstructionSuite.Contracts.Projects.Works;

public sealed record FootingWidening : FootingWork;

public sealed record Underpinning : FootingWork;

public sealed record Micropiles : FootingWork;

public sealed record ResinInjection : FootingWork;
