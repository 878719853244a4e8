namespace ReconstructionSuite.Contracts.Projects.Works;

public sealed record ConcreteJacket : MemberWork;

public sealed record SteelCage : MemberWork;

public sealed record FrpWrap : MemberWork;
