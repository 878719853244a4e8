using ReconstructionSuite.Contracts.Projects;

namespace ReconstructionSuite.Engine.Structure.Existing;

public static class FloorStrengthening
{
    public static Building Apply(Building building) => building;
}
