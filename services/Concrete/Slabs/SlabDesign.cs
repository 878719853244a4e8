using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Engine.Codes.Checking;

namespace ReconstructionSuite.Services.Concrete.Slabs;

internal static class SlabDesign
{
    public static void Run(AnalysedBuilding building, FindingsBuilder findings) => _ = (building, findings);

    public static void Run(ConcreteBuilding building) => _ = building;
}
