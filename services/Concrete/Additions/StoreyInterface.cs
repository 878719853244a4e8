using ReconstructionSuite.Contracts.Analysis;
using ReconstructionSuite.Engine.Codes.Checking;

namespace ReconstructionSuite.Services.Concrete.Additions;

internal static class StoreyInterface
{
    public static void Run(AnalysedBuilding building, FindingsBuilder findings) => _ = (building, findings);
}
