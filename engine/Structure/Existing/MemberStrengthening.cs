using ReconstructionSuite.Contracts.Projects;

namespace ReconstructionSuite.Engine.Structure.Existing;

public static class MemberStrengthening
{
    public static Building Apply(Building building) => building;
}
