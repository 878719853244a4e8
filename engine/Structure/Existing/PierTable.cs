using ReconstructionSuite.Contracts.Projects;

namespace ReconstructionSuite.Engine.Structure.Existing;

public static class PierTable
{
    public static Storey AsWalls(Storey storey) => storey;
}
